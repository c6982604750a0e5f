"""Count lexicon/frames.tsv from corpora in KNP format with predicate-argument annotation.

    python scripts/count_frames.py kwdlc-train.knp.gz wac-train.knp.gz

Give it training files only. The same inputs always give the same bytes.
"""

from __future__ import annotations

import argparse
import gzip
import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any

import fugashi
from rhoknp import BasePhrase, Sentence

from pyparser.writing import write_file

LEXICON = Path(__file__).resolve().parent.parent / "lexicon"
CASES = {"ガ": "が", "ヲ": "を", "ニ": "に", "ト": "と", "カラ": "から"}
SORTS = ("animate", "concrete", "place", "abstract")
SORT_ROOTS = {"agent": "animate", "animal": "animate", "place": "place", "concrete": "concrete"}
NAMED = {"人名": "animate", "組織名": "animate", "地名": "place"}
EXOPHORS = {
    "著者": "animate",
    "読者": "animate",
    "不特定:人": "animate",
    "不特定:物": "concrete",
    "不特定:状況": "abstract",
}
# The corpora give surface cases, so only a predicate in the plain voice shows its own frame.
VOICE = re.compile(
    "ら?れる|さ?せる|たい|(ほ|欲)しい|もら(う|える)|(いただ|頂)(く|ける)|ある|(でき|出来)る"
    "|やすい|にくい|づらい"
)
HEADER = """\
# How often each case of a predicate is filled, and by what, in the plain voice.
# Columns: predicate (the dictionary form that the tokenizer gives); uses; then for each case the
# number of animate, concrete, place and abstract fillers, or - for none. Omitted arguments that
# the corpora resolve are counted. Words seen once are left out.
# Origin: counted from the training splits of the Kyoto University Web Document Leads Corpus
# (Hangyo, Kawahara and Kurohashi) and the Wikipedia Annotated Corpus (Kyoto University).
# Terms: CC BY-SA 4.0.
# Generated: do not edit. To regenerate, see `python scripts/count_frames.py --help`.
"""


def table(name: str) -> list[list[str]]:
    lines = (LEXICON / name).read_text(encoding="utf-8").splitlines()
    return [line.split("\t") for line in lines if line and not line.startswith("#")][1:]


def noun_sorts() -> dict[str, str]:
    """The sort of each noun's likeliest category."""
    parents = {row[0]: row[1] for row in table("categories.tsv")}

    def sort(category: str) -> str:
        if category == "-":
            return "abstract"
        return SORT_ROOTS.get(category) or sort(parents[category])

    return {row[0]: sort(row[1].split(",")[0]) for row in table("nouns.tsv")}


def sentences(path: Path) -> Iterator[Sentence]:
    opener = gzip.open if path.suffix == ".gz" else open
    with opener(path, "rt", encoding="utf-8") as lines:
        block = ""
        for line in lines:
            block += line
            if line.rstrip() == "EOS":
                yield Sentence.from_knp(block, post_init=False)
                block = ""


def phrase_sort(phrase: BasePhrase, nouns: dict[str, str]) -> str | None:
    """The sort of a base phrase's last noun, `clause` if it has none, or None if unknown."""
    for word in reversed(phrase.morphemes):
        if word.subpos in NAMED:
            return NAMED[word.subpos]
        if word.pos == "名詞" or word.subpos.startswith("名詞性"):
            return nouns.get(unicodedata.normalize("NFKC", word.lemma))
        if word.pos in ("動詞", "形容詞"):
            return "clause"
    return None


def lemmas(text: str, tagger: Any) -> dict[int, str]:
    """The dictionary form of the verb or adjective that starts at each offset."""
    words = [(word.white_space, word.surface, word.feature) for word in tagger(text)]
    found, offset = {}, 0
    for index, (space, surface, feature) in enumerate(words):
        offset += len(space)
        base = feature.orthBase or surface
        following = words[index + 1][2].lemma if index + 1 < len(words) else None
        if feature.pos1 == "名詞" and following == "為る":
            found[offset] = surface + "する"
        elif feature.pos1 == "形状詞" or (feature.pos1 == "名詞" and "形状詞" in feature.pos3):
            found[offset] = base + "だ"
        elif feature.pos1 in ("動詞", "形容詞"):
            potential = "下一段" in feature.cType and feature.lForm[-2:] != feature.kanaBase[-2:]
            if not potential:
                found[offset] = base
        offset += len(surface)
    return found


def predicates(sentence: Sentence, tagger: Any) -> Iterator[tuple[str, BasePhrase]]:
    """Each base phrase that is a predicate in the plain voice, with its dictionary form."""
    forms = lemmas("".join(word.text for word in sentence.morphemes), tagger)
    offset = 0
    for phrase in sentence.base_phrases:
        words = phrase.morphemes
        opening = next((i for i, w in enumerate(words) if w.pos not in ("接頭辞", "特殊")), 0)
        lemma = forms.get(offset + sum(len(word.text) for word in words[:opening]))
        offset += sum(len(word.text) for word in words)
        inflects = any(word.pos in ("動詞", "形容詞") for word in words)
        plain = not any(VOICE.fullmatch(word.lemma) for word in words[opening + 1 :])
        if lemma and inflects and plain and phrase.rel_tags:
            yield lemma, phrase


def count(corpus: Iterable[Sentence]) -> tuple[Counter[str], dict[str, Counter[tuple[str, str]]]]:
    nouns, tagger = noun_sorts(), fugashi.Tagger()
    sorts: dict[tuple[str | None, int | None], str | None] = {}
    uses: Counter[str] = Counter()
    fillers: dict[str, Counter[tuple[str, str]]] = defaultdict(Counter)
    for sentence in corpus:
        for index, phrase in enumerate(sentence.base_phrases):
            sorts[sentence.sid, index] = phrase_sort(phrase, nouns)
        for lemma, phrase in predicates(sentence, tagger):
            uses[lemma] += 1
            for tag in phrase.rel_tags:
                if tag.type not in CASES or tag.mode is not None:
                    continue
                case = CASES[tag.type]
                exophor = EXOPHORS.get(tag.target.rstrip("0123456789０１２３４５６７８９"))
                sort = sorts.get((tag.sid, tag.base_phrase_index)) or exophor
                if sort == "clause":  # a quotation with と is no slot
                    sort = None if case == "と" else "abstract"
                if sort:
                    fillers[lemma][case, sort] += 1
    return uses, fillers


def rows(uses: Counter[str], fillers: dict[str, Counter[tuple[str, str]]]) -> Iterator[str]:
    yield "\t".join(["predicate", "uses", *CASES.values()])
    for lemma in sorted(lemma for lemma in uses if uses[lemma] > 1):
        counts = [[fillers[lemma][case, sort] for sort in SORTS] for case in CASES.values()]
        cells = [",".join(map(str, numbers)) if any(numbers) else "-" for numbers in counts]
        yield "\t".join([lemma, str(uses[lemma]), *cells])


def main(argv: Sequence[str] | None = None) -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("corpora", nargs="+", type=Path, help="KNP files, plain or gzipped")
    parser.add_argument("--output", type=Path, default=LEXICON / "frames.tsv")
    args = parser.parse_args(argv)
    if missing := [str(path) for path in args.corpora if not path.is_file()]:
        parser.error(f"no such file: {', '.join(missing)}")
    counted = count(sentence for path in args.corpora for sentence in sentences(path))
    write_file(args.output, HEADER + "\n".join(rows(*counted)) + "\n")


if __name__ == "__main__":
    main()
