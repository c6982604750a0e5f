"""Rules files that would load and never fire."""

import pickle
import unicodedata

import pytest

from pyparser import GrammarError, Parser
from pyparser.grammar_client.questions import Grammar, Rules
from pyparser.limits import DEFAULT_BUDGET

pytestmark = pytest.mark.filterwarnings("error::UserWarning")

TEXT = "歌いながら皿を洗って、棚に戻した。"
NEAR = "% mine\ncannot_pass(near, Clause, _, []) :-\n    _{connective:ながら} :< Clause.\n"


@pytest.fixture
def load(tmp_path):
    def parser(text, encoding="utf-8", **settings):
        (tmp_path / "mine.pl").write_bytes(text.encode(encoding))
        return Parser(rules=tmp_path / "mine.pl", **settings)

    return parser


def body(goals):
    return NEAR.replace("_{connective:ながら} :< Clause", goals)


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        (NEAR, "cp932"),
        (":- encoding(utf8).\r\n" + NEAR, "utf-8-sig"),
        (unicodedata.normalize("NFD", NEAR), "utf-8"),
        (body('Clause.connective == ながら, Clause.lemma == "歌う"'), "utf-8"),
        (body("forall(member(F, [ながら]), has(Clause, F))") + "has(S, S.connective).", "utf-8"),
        (body("call(cannot_pas, Clause)") + "cannot_pas(S) :- _{class:'A'} :< S.", "utf-8"),
        (body('X = _{mine:"a"}, _{mine:"a"} :< X, _{rank:1} :< Clause'), "utf-8"),
    ],
)
def test_a_sound_rule_fires_without_a_word(load, text, encoding):
    reasons = load(text, encoding).parse(TEXT).explain(0, 4).reasons
    assert "near" in [reason.name for reason in reasons]


@pytest.mark.parametrize(
    ("text", "says"),
    [
        (
            NEAR.replace("_pass", "_pas"),
            "line 2: nothing asks cannot_pas/4. Did you mean cannot_pass",
        ),
        ("set_strenght(rank_class, off).", "Did you mean set_strength"),
        (NEAR.replace("connective", "conective"), "no feature conective. Did you mean connective"),
        (NEAR.replace("ながら", '"ながら"'), "write ながら, without double quotes"),
        (body('get_dict(connective, Clause, C), memberchk(C, [つつ, "ながら"])'), "double quotes"),
        (body('Clause.kind == "verb"'), "write verb, without"),
        (body("_{lemma:歌う} :< Clause"), 'write "歌う", in double quotes'),
        (body("_{kind:vreb} :< Clause"), "kind is never vreb. Did you mean verb"),
        (body("_{class:a} :< Clause"), "Did you mean 'A'"),
        (body("_{relation:cause} :< Clause"), "relation is a feature of a sense"),
        (body("mine(Clause)") + "mine(S) :- _{tens:past} :< S.", "line 4: .* mean tense"),
        (body("Clause = _{connective:ながら}"), ":< Variable"),
        ("cannot_pass(near, _{kind:verb}, _, []).", ":< Variable"),
        (
            "cannot_link(a, _, S, _, []) :- _{relation:reason} :< S.",
            "never reason: use adversative",
        ),
        (body("_{connective：ながら} :< Clause"), "syntax error.* full-width ：: type ':'"),
        (NEAR.replace("Clause.", "Clause。"), "full-width 。"),
    ],
)
def test_a_clause_that_cannot_work_is_refused(load, text, says):
    with pytest.raises(GrammarError, match=f"mine.pl: .*{says}"):
        load(text)


@pytest.mark.parametrize(
    ("text", "says"),
    [
        ("never(near, _, _, []).", "nothing asks never/4"),
        (NEAR + 'says(naer, "…").', "line 4: says/2 names naer"),
        (NEAR.replace("ながら", "ながろ"), "the lexicon has no connective ながろ"),
        (NEAR.replace("ながら", "だら"), "the connective だら goes by the name たら"),
    ],
)
def test_a_doubtful_clause_is_a_warning(load, text, says):
    with pytest.warns(UserWarning, match=says):
        assert load(text).parse(TEXT).count > 0


def test_a_users_own_connective_is_known(load, tmp_path):
    (tmp_path / "mine.tsv").write_text("connective relation\nながろ time\n", encoding="utf-8")
    parser = load(NEAR.replace("ながら", "ながろ"), lexicon=tmp_path / "mine.tsv")
    assert parser.parse(TEXT).count == Parser().parse(TEXT).count


def test_a_parser_that_was_stored_with_a_slip_still_parses():
    parser, rules = Parser("shirai"), Rules("old.pl", NEAR.replace("_pass", "_pas"))
    parser._grammar = Grammar("shirai", {}, [rules], {}, DEFAULT_BUDGET)
    assert pickle.loads(pickle.dumps(parser)).parse(TEXT).count > 0


def test_a_rule_can_constrain_phrases(tmp_path):
    path = tmp_path / "near.pl"
    path.write_text(
        "cannot_attach(de_is_near, Phrase, Head, []) :-\n"
        "    _{particles:[で], end:End} :< Phrase, _{bunsetsu:B} :< Head, B > End + 1.\n",
        encoding="utf-8",
    )
    analysis = Parser(rules=path, ambiguity="phrases").parse("兄は車で帰る友人を見送った。")
    assert {reading.heads[1] for reading in analysis.readings()} == {2}
