"""Parse many different sentences, and print the engine's counts before and after, as JSON.

    python long_run.py SENTENCES SETTINGS...

Each SETTINGS is a JSON object of arguments for `Parser`.
"""

# ruff: noqa: SIM905
import json
import random
import sys
from contextlib import suppress

import pyparser

NOUNS = "姉 先生 犬 会社 町 荷物 手紙 雨 規則 三人 彼女 去年 駅 料理 事業者 問題 足 こと".split()
PARTICLES = "が を に は も で と の から には について だけ しか".split()
#: The stems for ない, for ます and for た, and the plain form.
VERBS = [
    line.split()
    for line in (
        "書か 書き 書い 書く", "待た 待ち 待っ 待つ", "話さ 話し 話し 話す", "送ら 送り 送っ 送る",
        "見 見 見 見る", "教え 教え 教え 教える", "壊れ 壊れ 壊れ 壊れる", "思わ 思い 思っ 思う",
        "降ら 降り 降っ 降る", "忘れ 忘れ 忘れ 忘れる", "なら なり なっ なる",
    )
]  # fmt: skip
ENDINGS = [
    "ない なかった なければ ないので ないで ず、 なくても".split(),
    "、 ながら たいが、 ます そうで、 やすく つつ".split(),
    "て て、 た たら たのに ていると てしまい、 てもらって てから たので、 たと たのは".split(),
    "と と、 が、 ために し、 なら ように ことを とき、 から、 前に かどうか".split(),
]
OTHER_PREDICATES = "高く、 静かで 少ないので 学生だが、 必要な 読まれた 行かせられて 新しい".split()
LAST = "決めた。 分からない。 休むだろう。 来てください。 本当ですか。 認められる。".split()


def noun(chance):
    if chance.random() < 0.2:  # a word that was never seen before
        return "".join(chance.choices("カキクケコサシスタテトナニマミムラリルロ", k=6))
    return chance.choice(NOUNS)


def clause(chance):
    phrases = "".join(noun(chance) + chance.choice(PARTICLES) for _ in range(chance.randrange(4)))
    form = chance.randrange(4)
    if chance.random() < 0.2:
        return phrases + chance.choice(OTHER_PREDICATES)
    if chance.random() < 0.1:
        return f"「{phrases}{noun(chance)}する」と"
    return phrases + chance.choice(VERBS)[form] + chance.choice(ENDINGS[form])


def sentence(chance):
    clauses = chance.choice([1, 1, 2, 2, 3, 4, 8])
    return "".join(clause(chance) for _ in range(clauses)) + chance.choice(LAST)


def work(parser, chance, count):
    """Parse, and now and then ask each other kind of question."""
    for number, analysis in enumerate(parser.parse_many(sentence(chance) for _ in range(count))):
        if number % 20 == 0 and isinstance(analysis, pyparser.Analysis):
            last = len(analysis.bunsetsu) - 1
            with suppress(pyparser.SentenceError, pyparser.UsageError):  # over budget; one bunsetsu
                analysis.to_dict(3)
                analysis.choices()
                analysis.explain(0, last)
                analysis.constrain(forbid=[(0, last)]).to_dict()
                analysis.explain_event(last)


def counts():
    """`frames` is the size of the one cache of clauses, which is emptied at a fixed size."""
    from pyswip import Prolog

    query = """statistics(clauses, Clauses), statistics(atoms, Atoms),
        aggregate_all(count, current_blob(_, trie), Tries),
        predicate_property(pyparser_case_voice:cached(_, _, _), number_of_clauses(Frames))"""
    (found,) = list(Prolog.query(query))
    found["Clauses"] -= found["Frames"]
    return {name.lower(): number for name, number in found.items()}


def collected():
    from pyswip import Prolog

    list(Prolog.query("garbage_collect_clauses, garbage_collect_atoms"))
    return counts()


def main(count, *settings):
    chance = random.Random(0)
    for options in settings:
        parser = pyparser.Parser(**json.loads(options))
        work(parser, chance, 60)  # libraries load, and each table is read
        counts()
        before = collected()
        work(parser, chance, int(count))
        print(json.dumps([before, counts(), collected()]))


if __name__ == "__main__":
    main(*sys.argv[1:])
