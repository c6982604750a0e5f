"""The example above a Prolog rule is true: the rule succeeds on it, and it has the value stated.

docs/development/architecture.md says how an example is written.
"""

import re
import subprocess
import sys
from itertools import accumulate
from pathlib import Path
from typing import NamedTuple

import pytest

from pyparser import GRAMMARS, Parser
from pyparser.bridge.terms import atom

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="examples.pl forks")

PROLOG = Path(__file__).resolve().parents[2] / "prolog"
#: Japanese, with digits and brackets. A Latin letter or an ASCII stop makes it prose.
_WORDS = r"(?=[^a-z(]*[ぁ-んァ-ヶ一-龠])[^\x00-\x1f!-/:-Z\\^-~]+"
EXAMPLE = re.compile(rf"(not )?({_WORDS})(?:\(([a-z_]+(?:, [a-z_]+)*)\))?")

#: After a stop that is in no quotation, and that more text follows.
SENTENCE_END = re.compile("(?<=[。？！])(?![^「]*」)(?=[^。？！])")


class Example(NamedTuple):
    path: Path
    line: int
    written: str
    #: The characters of the file that hold the rule.
    rule: tuple[int, int]
    text: str
    #: The characters of `text` that were in brackets.
    marked: tuple[int, int] | None
    succeeds: bool
    values: list[str]
    #: The sentences before `text`.
    before: list[str]


def examples_of(path):
    lines = path.read_bytes().decode().splitlines(keepends=True)
    starts = [0, *accumulate(map(len, lines))]
    for number, line in enumerate(lines):
        code, _, comment = line.rstrip().partition("%")
        tail = comment.strip() if code.strip() else ("", *comment.split("   ")[1:])[-1].strip()
        matches = [EXAMPLE.fullmatch(part) for part in tail.split(" / ")]
        if all(matches):
            first, end = (number, number + 1) if code.strip() else rule_under(lines, number)
            for match in matches:
                *before, words = SENTENCE_END.split(match[2].replace(" ", ""))
                marked = (words.index("["), words.index("]") - 1) if "[" in words else None
                text = re.sub(r"[][]", "", words).removesuffix("。") + "。"
                values = match[3].split(", ") if match[3] else []
                rule = starts[first], starts[end]
                place = path, number + 1, match[0], rule
                yield Example(*place, text, marked, not match[1], values, before)


def rule_under(lines, number):
    """The lines from a comment to the next comment or blank line. In a body, just the next line."""
    first = number
    while first < len(lines) and lines[first].strip()[:1] in ("%", ""):
        first += 1
    if lines[number][0] != "%":
        return first, first + 1
    end = first
    while end < len(lines) and lines[end].strip() and lines[end][0] != "%":
        end += 1
    return first, end


def marked_bunsetsu(example, analysis):
    start, end = example.marked or (0, len(example.text))
    return [i for i, own in enumerate(analysis.bunsetsu) if own.start < end and start < own.end]


def successes(examples, analyses, folder, prolog):
    """For each example, whether its rule succeeds while the grammar parses it."""
    rules = list(dict.fromkeys((own.path, own.rule) for own in examples))
    jobs = [f"watch({atom(str(p))},{n},{a},{b})." for n, (p, (a, b)) in enumerate(rules)]
    parsers = [*map(Parser, GRAMMARS), Parser(ambiguity="phrases")]
    jobs += [f"grammar({own.grammar},{own._grammar.options()})." for own in parsers]
    for number, (own, analysis) in enumerate(zip(examples, analyses, strict=True)):
        heads = marked_bunsetsu(own, analysis) if own.marked else []
        wishes = ["[]", *(f"[require({i},{head},any)]" for head in heads for i in range(head))]
        facts, rule = ",".join(analysis._sentence.all_facts()), rules.index((own.path, own.rule))
        jobs.append(f"example({number},{rule},[{facts}],[{','.join(wishes)}]).")
    (folder / "jobs.pl").write_text("\n".join(jobs) + "\n", encoding="utf-8")
    script = Path(__file__).with_name("examples.pl")
    command = ["swipl", "-f", "none", script, "--", prolog / "pyparser.pl", folder / "jobs.pl"]
    done = subprocess.run(command, capture_output=True, encoding="utf-8", timeout=120)
    assert (done.returncode, done.stderr) == (0, "")
    return [line.endswith("yes") for line in done.stdout.splitlines()]


def values_of(example, analysis):
    """What the first reading says of the predicate in brackets, or else of the first predicate."""
    best, places = analysis.best, marked_bunsetsu(example, analysis)
    own = next((p for p in best.predicates if p.bunsetsu in places), None)
    stated = [
        value
        for found in getattr(best, "relations", ())
        for value in (f"{found.kind}_{found.relation}", f"holds_{found.holds}")
    ]
    if own is None:
        return stated
    relations = [link.relation for link in best.links if link.predicate == own.bunsetsu]
    relative = [own.relative.type] if own.relative else []
    plain = [own.happened, own.factuality, own.clause, own.polarity, own.tense]
    referents = [argument.referent for argument in getattr(own, "omitted", ())]
    return [*relations, *plain, *own.voice, *own.modality, *relative, *referents, *stated]


def analyses_of(examples, parser):
    """The analysis of each example's last sentence, read against the others."""
    lines = [text for own in examples for text in (*own.before, own.text, "")]
    results = list(parser.parse_many(lines, progress=False, context="document"))
    return [results[i - 1] for i, text in enumerate(lines) if not text]


def faults(examples, folder, prolog=PROLOG):
    """Each false example, with what is wrong."""
    analyses = analyses_of(examples, Parser())
    with_all_scores = analyses_of(examples, Parser(ambiguity="phrases"))
    found = successes(examples, with_all_scores, folder, prolog)
    for own, analysis, succeeds in zip(examples, analyses, found, strict=True):
        if succeeds != own.succeeds:
            yield own, f"the rule {'succeeds' if succeeds else 'does not succeed'}"
        elif not set(own.values) <= set(values := values_of(own, analysis)):
            yield own, f"the first reading has {', '.join(values) or 'no predicate there'}"


EXAMPLES = [own for path in sorted(PROLOG.rglob("*.pl")) for own in examples_of(path)]
#: Examples that are right, but on which the parser goes wrong before it reaches the rule.
KNOWN_FAILURES = {"詳細は調べてから行く": "a hanging topic is given a case in the main clause"}
FILES = list(dict.fromkeys(own.path for own in EXAMPLES))


@pytest.fixture(scope="module")
def false_examples(request, tmp_path_factory):
    """One process checks the examples of all the files that were selected."""
    items = [own for own in request.session.items if "false_examples" in own.fixturenames]
    paths = {item.callspec.params["path"] for item in items}
    chosen = [own for own in EXAMPLES if own.path in paths]
    return list(faults(chosen, tmp_path_factory.mktemp("examples")))


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.relative_to(PROLOG).as_posix())
def test_the_examples_of_a_file(path, false_examples):
    unexpected = [(own, why) for own, why in false_examples if own.written not in KNOWN_FAILURES]
    found = [f"{e.line}: {e.written}: {why}" for e, why in unexpected if e.path == path]
    assert not found, "\n".join([str(path), *found])
    mended = {own.written for own in EXAMPLES if own.path == path} & set(KNOWN_FAILURES)
    assert mended - {own.written for own, _ in false_examples} == set(), "no longer a failure"


def test_the_examples_are_found():
    assert len(EXAMPLES) > 350


RULES = """
% A rule that wants a past clause.
%   雨が降ったので帰る (cause, yes) / 雨が降るので帰る
%   not 雨がやむので帰る / not 雨がやんだので帰る
%   雨が降ったので [帰った] (main) / 雨が降ったので帰る (purpose)
%   Xので is prose.
pyparser_constraints:cannot_attach(sentence_end, _, _, []) :-
    predicate(1, _, _, [ta]).

pyparser_constraints:cannot_attach(sentence_end, _, _, []) :-
    (   bunsetsu(0, "風が")                      % 風が吹いて帰る / 雪が降って帰る
    ->  fail
    ;   bunsetsu(0, "雪が"), fail                % 雪がやんで帰る
    ).

%   雪だ。電車が止まるので待つ / 電車が止まるので待つ / not 「雪だ。寒い」と言って待つ
pyparser_constraints:cannot_attach(sentence_end, _, _, []) :-
    pyparser_sentence:earlier_clause(-1, _, _, _).
"""


def test_each_kind_of_false_example_is_told(checkout, tmp_path):
    path = checkout / "prolog/grammar/types.pl"
    header = ":- discontiguous pyparser_constraints:cannot_attach/4.\n"
    source = path.read_text(encoding="utf-8")
    path.write_text(source + header + RULES, encoding="utf-8")
    examples = [own for own in examples_of(path) if own.line > source.count("\n")]
    assert len(examples) == 12
    assert [own.written for own, _ in faults(examples, tmp_path, checkout / "prolog")] == [
        "雨が降るので帰る",
        "not 雨がやんだので帰る",
        "雨が降ったので帰る (purpose)",
        "雪が降って帰る",
        "雪がやんで帰る",
        "電車が止まるので待つ",
    ]
