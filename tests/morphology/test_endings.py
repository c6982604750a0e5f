"""The table of endings: each row's example, the matcher, and rows that are added to it."""

import json
import re

import pytest

from pyparser import LexiconError, Parser
from pyparser.formats.rows import link_rows
from pyparser.morphology import endings
from pyparser.morphology.matcher import Matcher
from pyparser.resources import LEXICON
from pyparser.tables.endings import Ending, shipped_rows
from pyparser.tables.format import read_table
from pyparser.tables.user_lexicon import read_additions

ROWS = [cells for _, cells in read_table(LEXICON / "endings.tsv")]


@pytest.fixture(scope="module")
def parser():
    return Parser()


@pytest.fixture
def matched(monkeypatch):
    """The rows that the matcher finds from now on."""
    rows, read = set(), Matcher.read

    def spy(*arguments, **options):
        for match in read(*arguments, **options):
            rows.add(match.row)
            yield match

    monkeypatch.setattr(Matcher, "read", spy)
    endings._read.cache_clear()
    endings._own_operators.cache_clear()
    return rows


@pytest.mark.parametrize("cells", ROWS, ids=lambda cells: cells[-2])
def test_the_example_of_each_row(cells, parser, matched):
    *_, example, happened = cells
    analysis, start = parser.parse(re.sub(r"[][]", "", example)), example.index("[")
    spans = analysis.bunsetsu
    (own,) = [
        p
        for p in analysis.best.predicates
        if spans[p.bunsetsu].start <= start < spans[p.bunsetsu].end
    ]
    assert Ending.from_cells(cells) in matched
    assert own.happened == happened
    if Ending.from_cells(cells).is_idiom:
        assert own == analysis.best.predicates[-1]


REPORTED = "由(だ|です|である)\tplain\tany\t-\tevidential\thearsay\tyes\t[届いた]由だ。\tprobably\n"


def test_one_row_adds_a_modal_expression(checkout, cli):
    def read():
        options = {"cwd": checkout, "env": {"PYTHONPATH": str(checkout)}}
        text = "--text", "雪が降ったので、便は遅れた由だ。"
        reading = json.loads(cli("parse", "--format", "json", *text, **options).stdout)["readings"][
            0
        ]
        query = "sign(3, S), get_dict(mood, S, M), format('mood ~w~n', [M]).\n"
        mood = re.search(r"mood (\w+)\n", cli("repl", *text, stdin=query, **options).stdout)[1]
        return mood, [(p["lemma"], p["happened"]) for p in reading["predicates"]]

    assert read() == ("plain", [("降る", "yes"), ("遅れる", "yes"), ("由", "yes")])
    with (checkout / "lexicon/endings.tsv").open("a", encoding="utf-8") as table:
        table.write(REPORTED)
    assert read() == ("evidential", [("降る", "yes"), ("遅れる", "probably")])


@pytest.mark.parametrize("options", [{}, {"ambiguity": "phrases"}, {"prune": 0}])
@pytest.mark.parametrize("head", [3, 4])
def test_a_clause_may_modify_either_bunsetsu_of_an_idiom(options, head):
    analysis = Parser(**options).parse("雨が降ったので計画を見直さざるを得なかった。")
    analysis = analysis.constrain(require=[(1, head)])
    reading = analysis.best
    assert analysis.count > 0
    assert [(link.head, link.relation) for link in reading.links] == [(head, "cause")]
    assert (reading.heads[1], reading.links[0].head_predicate) == (head, 3)
    assert [(p.lemma, p.end, p.happened) for p in reading.predicates] == [
        ("降る", 1, "yes"),
        ("見直す", 4, "yes"),
    ]
    assert ("arg", "s3") in reading.semantics[-1].arguments
    assert [row["head_lemma"] for row in link_rows(analysis)] == ["見直す"]


def test_the_shipped_rows_pass_the_checks_that_users_rows_do():
    assert list(read_additions([LEXICON / "endings.tsv"]).endings) == shipped_rows()


def test_a_tag_has_one_mood():
    """A `facts` file with no ending_mood/2 gets each mood from the tags."""
    pairs = {(row.tag, row.mood) for row in shipped_rows() if row.tag and row.mood}
    assert len(pairs) == len(dict(pairs))


def operators(parser, text):
    steps = parser.parse(text).explain_event(0).steps
    return [step.rule for step in reversed(steps)]


@pytest.mark.parametrize(
    ("text", "names"),
    [
        ("読まないで。", ["prohibition"]),
        ("読まないでください。", ["nai", "imperative"]),
        ("読まないでいる。", ["nai", "iru"]),
        ("読んでいる。", ["iru"]),
        ("読まないではいられない。", ["compelled"]),
        ("読んだ筈が無い。", ["ta", "cannot_be"]),
    ],
)
def test_a_word_matches_as_it_is_written_and_as_the_table_spells_it(parser, text, names):
    assert operators(parser, text)[: len(names)] == names


@pytest.mark.parametrize(
    ("row", "says"),
    [
        ("由だ\t-\t-\tno", "needs an operator, a mood or a tag"),
        ("由だ\tevidential\t-\tyes", "an idiom needs an operator"),
        ("由だ\tevidential\thersay\tyes", "operator is 'hersay'.*hearsay"),
        ("由だ\thearsay\thearsay\tyes", "mood is 'hearsay'"),
        ("由(だ\t-\thearsay\tyes", "is no spelling"),
        ("(由だ)?\t-\thearsay\tyes", "is optional"),
    ],
)
def test_a_mistake_in_a_users_ending_has_its_line(tmp_path, row, says):
    path = tmp_path / "endings.tsv"
    path.write_text(f"ending\tmood\toperator\tidiom\n{row}\n", encoding="utf-8")
    with pytest.raises(LexiconError, match=f":2: .*{says}"):
        Parser(lexicon=path)


def test_a_users_row_wins_over_a_shipped_one_in_that_parser_alone(tmp_path, parser):
    path = tmp_path / "endings.tsv"
    path.write_text("ending\toperator\n〜はず\tkamoshirenai\n", encoding="utf-8")
    values = [
        own.parse("荷物は届いたはずだ。").best.predicates[0].happened
        for own in (Parser(lexicon=path), parser)
    ]
    assert values == ["unknown", "probably"]


def test_the_words_of_an_idiom_give_no_voice(tmp_path):
    path = tmp_path / "endings.tsv"
    path.write_text("ending\toperator\tidiom\n気がする\trashii\tyes\n", encoding="utf-8")
    (own,) = Parser(lexicon=path).parse("今朝は寒い気がした。").best.predicates
    assert (own.lemma, own.voice, own.tense) == ("寒い", (), "past")


def test_ending_can_still_be_a_users_noun(tmp_path):
    path = tmp_path / "words.tsv"
    path.write_text("noun\tcategory\nending\tabstract\n", encoding="utf-8")
    assert len(read_additions([path]).nouns) == 1


@pytest.mark.parametrize(
    "ending",
    ["ざるを得なかった", "ざるをえませんでした", "ざるを得んかった", "ざるを得へんかった"],
)
def test_a_row_matches_each_variant_of_its_negation(parser, ending):
    (own,) = parser.parse(f"計画を見直さ{ending}。").best.predicates
    assert (own.lemma, own.happened, own.modality) == ("見直す", "yes", ("obligation",))


@pytest.mark.parametrize("copula", ["だ", "です", "である", "でございます", "だった", "でした"])
def test_a_row_matches_each_variant_of_its_copula(parser, copula):
    (own,) = parser.parse(f"物価は上がる一方{copula}。").best.predicates
    assert (own.lemma, own.happened) == ("上がる", "yes")


@pytest.mark.parametrize(
    ("row", "text", "expected"),
    [
        ("方がない\tstem\tno_way", "もう直し方がない。", ("直す", "no")),
        ("に極まる\tnoun\tdarou", "あの人は医者に極まる。", ("医者", "probably")),
    ],
)
def test_a_users_row_finds_the_predicate_in_a_noun(tmp_path, row, text, expected):
    path = tmp_path / "endings.tsv"
    path.write_text(f"ending\tafter\toperator\tidiom\n{row}\tyes\n", encoding="utf-8")
    (own,) = Parser(lexicon=path).parse(text).best.predicates
    assert (own.lemma, own.happened) == expected
