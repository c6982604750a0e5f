"""Derive lexicon/nouns.tsv and lexicon/transitivity.tsv from the JUMAN dictionary.

Get and unpack the dictionary on Debian or Ubuntu (nothing is installed):

    apt-get download juman-dic
    dpkg -x juman-dic_*.deb juman
    python scripts/derive_lexicon.py juman

The shipped tables come from juman-dic 7.0-3.5 and unidic-lite 1.0.8.
The same inputs always give the same bytes.
"""

from __future__ import annotations

import argparse
import csv
import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

import fugashi

from pyparser.writing import write_file

LEXICON = Path(__file__).resolve().parent.parent / "lexicon"
JUMAN_FILES = ("ContentW.dic", "Suffix.dic", "Noun.koyuu.dic")

CATEGORIES = {
    "人": "person",
    "組織・団体": "organization",
    "動物": "animal",
    "植物": "plant",
    "動物-部位": "body_part",
    "植物-部位": "plant_part",
    "人工物-食べ物": "food",
    "人工物-衣類": "clothing",
    "人工物-乗り物": "vehicle",
    "人工物-金銭": "money",
    "人工物-その他": "artifact",
    "自然物": "natural",
    "場所-施設": "facility",
    "場所-施設部位": "facility_part",
    "場所-自然": "terrain",
    "場所-その他": "region",
    "場所-機能": "position",
    "抽象物": "abstract",
    "形・模様": "shape",
    "色": "color",
    "数量": "quantity",
    "時間": "time",
}
DOMAINS = {
    "文化・芸術": "culture",
    "レクリエーション": "recreation",
    "スポーツ": "sports",
    "健康・医学": "health",
    "家庭・暮らし": "home",
    "料理・食事": "cooking",
    "交通": "transport",
    "教育・学習": "education",
    "科学・技術": "science",
    "ビジネス": "business",
    "メディア": "media",
    "政治": "politics",
}
# The last kana of a verb and of its continuative form, for consonant stems.
CONTINUATIVE = dict(zip("うくぐすつぬぶむる", "いきぎしちにびみり", strict=True))

# Model-labelled rows that replace JUMAN's categories: words that it lacks, and words whose
# commonest sense it omits or, since it lists categories in a fixed order, does not put first.
CORRECTIONS = {
    "person": """
        皆 みな みんな 皆様 皆さん 一人 ひとり 二人 ふたり 一人一人 方々 さん 様 さま ちゃん くん
        君 氏 殿 たち 達 ら ども 同士 自ら 我々 彼ら 書士 教皇 教職員 太子 主教 成員 教徒 徒 官
        両者 主 専門家 政治家 作曲家 芸術家 音楽家 建築家 評論家 小説家 漫画家 写真家 実業家
        投資家 起業家 研究家 活動家 愛好家 思想家 運転手 警察官
    """,
    "person,abstract": "方 かた 世代",
    "organization": "同社 本学 ホールディングス 教派 外局",
    "organization,facility": "当院 当店 当校 カレッジ",
    "organization,region": "合衆国 民国 公国 同国",
    "facility,organization": "店 学校 大学 病院 ホテル 校 院",
    "facility,organization,person": "家",
    "facility,person": "屋",
    "facility": "道 居城 ショールーム アウトレット インターチェンジ ガーデン 藩庁",
    "facility_part": "クローゼット シンク 内湯",
    "region": """
        ここ そこ あそこ どこ 国内 国外 国内外 都内 県内 市内 町内 店内 室内 館内 社内 体内 体外
        管内 欧米 全米 省都 県都 同州 準州 城下 属領 ウェブサイト ランド
    """,
    "region,organization": "国 市 県 州 区 都 町 府 村 郡",
    "position": "東側 西側 南側 北側 東端 西端 南端 北端 中部 中西部 そちら あちら",
    "position,abstract": "ほう 面 表 冒頭",
    "body_part": "体 身体 頭 髪の毛 腺 口蓋 ネイル ニキビ 美肌",
    "body_part,abstract": "手",
    "animal,plant": "生物",
    "animal": "ドッグ 爬虫類 哺乳類",
    "plant,food": "ベリー",
    "food": "食材 ドリンク サプリ サプリメント ティー",
    "food,plant": "野菜 米",
    "natural": "ウォーター ストーン メタル エステル ポリマー ポリフェノール",
    "artifact": """
        テレビジョン ボトル カート パッド キャビネット ナビ オーボエ イルミネーション フォト
    """,
    "artifact,abstract": "ウェブ テンプレート バナー エディタ",
    "money": "コイン 国税 費 額",
    "money,natural": "金",
    "money,time,quantity": "代",
    "quantity": "つ 全て すべて 全部 多く ほとんど 殆ど 数々 多少 若干 割合 いくら ピクセル ミリ",
    "quantity,abstract": "以上 以下",
    "time": "年末 週末 夏休み 冬休み 春休み 土日 一日 同年 半ば 古く 氷期 最後 途中",
    "time,quantity": "分",
    "time,natural": "月 日",
    "time,position": "後 末",
    "abstract": """
        さ 質 保護 話題 史 一種 事実 実際 狭義 同義 まま せい おかげ つもり 都合 こだわり 語派
        語族 語群 母語 諸語 旧称 別称 俗称 国号 位階 爵位 宗 オリンピック クリケット リフォーム
        ベクトル ワード ワーク ライフスタイル インデックス エステ セラピー コンサルティング
        コーティング コーディネート トリートメント ガーデニング クオリティ モチベーション
        アカウント ログ バリエーション ニックネーム ジェンダー インターンシップ 特化 来院 食感
        甘み 慣性 電荷 偏差 音韻
    """,
    "abstract,person": "名",
    "abstract,artifact": "もの 広告 種 一覧 インターネット ネット",
}
# Verbs whose place in a JUMAN pair is not their transitivity: 被る pairs with 被せる but takes を.
MISLEADING_PAIRS = "被る 悟る 添う 添える 勤める 抜け出す 浴びる 着る 見る 預かる 授かる 教わる"

NOUNS_HEADER = """\
Nouns and noun-forming suffixes, one row a spelling.
Columns: noun; category (leaves of categories.tsv, likeliest first); animate (yes, no, or
either if the categories disagree); domain (JUMAN's first subject field, or -).
Origin: the JUMAN 7.0 dictionary (Kurohashi and others), with the spellings that UniDic yields.
Nouns made from verbs and adjectives are abstract by default. The additions and reorderings
under CORRECTIONS in the script are model-labelled; otherwise the order is JUMAN's.
Terms: BSD 3-clause, Copyright (c) 2003 University of Tokyo; see licenses/juman.txt.
Generated: do not edit. To regenerate, see `python scripts/derive_lexicon.py --help`."""
TRANSITIVITY_HEADER = """\
Transitivity, as a fallback for verbs that have no labels of their own.
Columns: verb (dictionary form); transitivity (transitive or intransitive). Spellings that
JUMAN uses both ways are left out.
Origin: the transitive-intransitive pairs (自他動詞) of the JUMAN 7.0 dictionary.
Terms: BSD 3-clause, Copyright (c) 2003 University of Tokyo; see licenses/juman.txt.
Generated: do not edit. To regenerate, see `python scripts/derive_lexicon.py --help`."""


@dataclass(frozen=True)
class Entry:
    """One line of a JUMAN dictionary."""

    pos: str
    subpos: str
    reading: str
    spellings: tuple[str, ...]
    rare_spellings: tuple[str, ...]  # those that JUMAN penalises
    inflection: str
    notes: str

    def note(self, name: str) -> list[str]:
        """The values of a note such as カテゴリ:植物;人工物-食べ物."""
        return re.split("[;:]", capture(rf"(?:^| ){name}:(\S+)", self.notes))

    @property
    def standard(self) -> str:
        return self.note("代表表記")[0].partition("/")[0]


class Token(NamedTuple):
    """What UniDic makes of a word."""

    nominal: bool
    proper: bool
    lemma: str
    reading: str


class Sense(NamedTuple):
    """One meaning of a spelling. The lowest rank is the likeliest."""

    rank: int
    categories: tuple[str, ...]
    domain: str = "-"


def capture(pattern: str, text: str) -> str:
    match = re.search(pattern, text)
    return match[1] if match else ""


def is_hiragana(word: str) -> bool:
    return re.fullmatch("[ぁ-ゖー]+", word) is not None


def to_hiragana(word: str) -> str:
    return re.sub("[ァ-ヶ]", lambda kana: chr(ord(kana[0]) - 0x60), word)


def read_juman(path: Path) -> Iterator[Entry]:
    """Yield the single-word entries; comments and multi-word entries (連語) are skipped."""
    for line in path.read_text(encoding="utf-8").splitlines():
        head = re.match(r"\((名詞|動詞|形容詞|接尾辞) \(([^ (]*)", line)
        written = capture(r"\(見出し語 ((?:[^()]|\([^()]*\))*)\)", line)
        if not head or not written:
            continue
        costs = [
            (plain or weighted, float(cost or 1))
            for weighted, cost, plain in re.findall(r"\((\S+) ([\d.]+)\)|(\S+)", written)
        ]
        yield Entry(
            pos=head[1],
            subpos=head[2],
            reading=capture(r"\(読み ([^)]*)\)", line),
            spellings=tuple(word for word, cost in costs if cost <= 1),
            rare_spellings=tuple(word for word, cost in costs if cost > 1),
            inflection=capture(r"\(活用型 ([^)]*)\)", line),
            notes=capture(r'\(意味情報 "([^"]*)"', line),
        )


@cache
def tagger() -> Any:
    return fugashi.Tagger()


@cache
def tokenize(word: str) -> tuple[Token, ...]:
    """Tokenize a word where only a noun fits; empty if it merges with that context."""
    nodes = tagger()(f"その{word}が")
    if nodes[0].surface != "その" or nodes[-1].surface != "が":
        return ()
    return tuple(
        Token(
            nominal=node.feature.pos1 in ("名詞", "代名詞") or node.feature.pos2 == "名詞的",
            proper=node.feature.pos2 == "固有名詞",
            lemma=(node.feature.lemma or node.surface).partition("-")[0],
            reading=to_hiragana(node.feature.kanaBase or ""),
        )
        for node in nodes[1:-1]
    )


def single_noun(word: str) -> Token | None:
    tokens = tokenize(word)
    return tokens[0] if len(tokens) == 1 and tokens[0].nominal else None


def usable_spellings(entry: Entry) -> Iterator[str]:
    """Drop spellings such as しょう突, and hiragana unless that is the standard spelling.

    Hiragana hides homophones (あめ is 雨 or 飴), so the token's lemma is the better key.
    """
    for word in entry.spellings + entry.rare_spellings:
        if word == entry.standard:
            yield word
        elif not is_hiragana(word):
            short = word in entry.spellings and len(tokenize(word)) <= 2
            if short or single_noun(word):
                yield word


def common_senses(entries: Sequence[Entry]) -> Iterator[tuple[str, Sense]]:
    """Categorised nouns and suffixes. Among homographs, UniDic's reading comes first."""
    for entry in entries:
        categories = tuple(CATEGORIES[name] for name in entry.note("カテゴリ") if name)
        if not categories:
            continue
        domain = DOMAINS.get(entry.note("ドメイン")[0], "-")
        for word in usable_spellings(entry):
            reading = "".join(token.reading for token in tokenize(word))
            rank = 2 * (reading != entry.reading) + (word != entry.standard)
            yield word, Sense(rank, categories, domain)


def counter_senses(entries: Sequence[Entry]) -> Iterator[tuple[str, Sense]]:
    """Counters and units of measure, which JUMAN leaves without a category."""
    for entry in entries:
        if entry.subpos == "名詞性名詞助数辞":
            for word in usable_spellings(entry):
                yield word, Sense(0, ("quantity",))


def derived_senses(entries: Sequence[Entry]) -> Iterator[tuple[str, Sense]]:
    """Verb and adjective stems that UniDic knows as nouns: 眺め, 疲れ, 健康."""
    for entry in entries:
        for word in entry.spellings:
            if entry.pos == "形容詞" and word.endswith("だ"):
                stem = word[:-1]
            elif entry.pos != "動詞" or "可能動詞" in entry.notes:
                continue
            elif entry.inflection == "母音動詞":
                stem = word[:-1]
            else:
                stem = word[:-1] + CONTINUATIVE.get(word[-1], "")
            token = single_noun(stem)
            if token and not token.proper and (word == entry.standard or not is_hiragana(stem)):
                yield stem, Sense(0, ("abstract",))


def name_senses(entries: Sequence[Entry]) -> Iterator[tuple[str, Sense]]:
    """Countries, prefectures and organisations. UniDic itself marks other names well enough."""
    for entry in entries:
        if entry.subpos == "組織名":
            sense = Sense(1, ("organization",))
        elif entry.subpos == "地名" and entry.note("地名")[-1] in ("国", "都", "道", "府", "県"):
            sense = Sense(0, ("region", "organization"))
        else:
            continue
        for word in entry.spellings:
            if len(word) > 1 and not is_hiragana(word) and len(tokenize(word)) <= 2:
                yield word, sense


def lemma_senses(nouns: dict[str, Sense]) -> Iterator[tuple[str, Sense]]:
    """UniDic's lemmas of the known nouns, through which their other spellings are found."""
    for word, sense in nouns.items():
        token = single_noun(word)
        if token and not token.proper and len(token.lemma) > 1 and not is_hiragana(word):
            yield token.lemma, sense


def merge(senses: Iterable[tuple[str, Sense]]) -> dict[str, Sense]:
    """Join the senses of each spelling, likeliest first."""
    grouped: dict[str, list[Sense]] = defaultdict(list)
    for word, sense in senses:
        grouped[word].append(sense)
    merged = {}
    for word, group in grouped.items():
        group.sort(key=lambda sense: sense.rank)
        categories = dict.fromkeys(name for sense in group for name in sense.categories)
        merged[word] = group[0]._replace(categories=tuple(categories))
    return merged


def derive_nouns(entries: Sequence[Entry]) -> dict[str, Sense]:
    """Each source fills only the gaps that the sources before it leave."""
    nouns = merge(common_senses(entries))
    for categories, words in CORRECTIONS.items():
        for word in words.split():
            domain = nouns[word].domain if word in nouns else "-"
            nouns[word] = Sense(0, tuple(categories.split(",")), domain)
    nouns = merge(lemma_senses(nouns)) | nouns
    for source in (counter_senses, derived_senses, name_senses):
        nouns = merge(source(entries)) | nouns
    return {unicodedata.normalize("NFKC", word): sense for word, sense in nouns.items()} | nouns


def noun_rows(nouns: dict[str, Sense]) -> Iterator[tuple[str, ...]]:
    with (LEXICON / "categories.tsv").open(encoding="utf-8") as file:
        table = csv.DictReader((line for line in file if line[0] != "#"), delimiter="\t")
        animacy = {row["category"]: row["animate"] for row in table}
    for word, sense in nouns.items():
        values = {animacy[name] for name in sense.categories}
        animate = values.pop() if len(values) == 1 else "either"
        yield word, ",".join(sense.categories), animate, sense.domain


def transitivity_rows(entries: Sequence[Entry]) -> list[tuple[str, str]]:
    """JUMAN names a verb's partner: a verb with a transitive (他) partner is intransitive."""
    by_partner = {"他": "intransitive", "自": "transitive", "同形": "both"}
    values: dict[str, set[str]] = defaultdict(set)
    for entry in entries:
        value = by_partner.get(entry.note("自他動詞")[0])
        if value and entry.standard not in MISLEADING_PAIRS.split():
            for word in entry.spellings:
                if word == entry.standard or not is_hiragana(word):
                    values[word].add(value)
    return [
        (word, value)
        for value in ("transitive", "intransitive")
        for word, found in values.items()
        if found == {value}
    ]


def write_table(path: Path, comment: str, columns: str, rows: Iterable[Sequence[str]]) -> None:
    body = sorted("\t".join(row) for row in rows)
    head = [f"# {line}" for line in comment.splitlines()] + ["\t".join(columns.split())]
    write_file(path, "\n".join(head + body) + "\n")
    print(f"{path}: {len(body)} rows")


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("juman", type=Path, help="where the juman-dic package is unpacked")
    parser.add_argument(
        "--output", type=Path, default=LEXICON, help="directory to write to (default: lexicon/)"
    )
    args = parser.parse_args()
    juman = [args.juman / "usr/share/juman/dic" / name for name in JUMAN_FILES]
    for path in juman:
        if not path.is_file():
            parser.error(f"{path} is missing; --help says how to get the dictionary")

    entries = [entry for path in juman for entry in read_juman(path)]
    nouns = list(noun_rows(derive_nouns(entries)))
    verbs = transitivity_rows(entries)
    args.output.mkdir(parents=True, exist_ok=True)
    write_table(args.output / "nouns.tsv", NOUNS_HEADER, "noun category animate domain", nouns)
    write_table(args.output / "transitivity.tsv", TRANSITIVITY_HEADER, "verb transitivity", verbs)


if __name__ == "__main__":
    main()
