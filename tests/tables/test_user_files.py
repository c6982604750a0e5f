"""Users' lexicons and rules."""

import pickle
import re

import pytest

from pyparser import GrammarError, LexiconError, Parser, parse

CHAIN = "米を研ぎ、水を量り、火をつける。"


@pytest.fixture
def write(tmp_path):
    def to_file(text, name="mine.tsv", encoding="utf-8"):
        (tmp_path / name).write_bytes(text.encode(encoding))
        return tmp_path / name

    return to_file


def relations(parser, text):
    return [link.relation for link in parser.parse(text).best.links]


def test_a_new_connective_stays_in_its_parser(write):
    text = "試験に落ちた日には、旅に出る。"
    parser = Parser(lexicon=write("connective\tafter\trelation\n日には\tpast\tcondition\n"))
    assert relations(parser, text) == ["condition"]
    assert relations(pickle.loads(pickle.dumps(parser)), text) == ["condition"]
    assert relations(Parser(), text) == []


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("predicate\tclass\n洗う\tposture\n", "utf-8"),
        ('# mine\r\n\r\nPredicate,class,cases\r\n洗う,posture,"が,を"\r\n,,\r\n', "cp932"),
        ("predicate  class\n洗う\u3000posture", "utf-16"),
        ("class\tnotes\tpredicate\nposture\tnot a noun\t洗う\n", "euc_jp"),
        ("predicate;aspect;class\n洗う;;posture\n", "utf-8-sig"),
    ],
)
def test_a_word_is_overridden_in_the_columns_given(write, text, encoding):
    sentence = "手を洗って、食べた。"
    parser = Parser("mukainaka", lexicon=write(text, encoding=encoding))
    assert relations(parser, sentence) == ["circumstance"]
    assert relations(Parser("mukainaka"), sentence) == ["sequence"]


def test_a_compound_noun_and_two_tables_in_one_file(write):
    path = write("noun\tcategory\n自動応答システム\tperson\n\npredicate\tvolition\n来る\tno\n")
    facts = Parser(lexicon=path).facts("自動応答システムが来た。")
    assert '"自動応答システム",[person],[' in facts and "animate]" in facts
    assert "lexical(1,no," in facts


@pytest.mark.parametrize(
    ("text", "line", "says"),
    [
        ("走る\tyes\n", 1, "header"),
        ("predicate\tvolume\n", 1, "no column 'volume'"),
        ("# a\npredicate\tvolition\n走る\tmaybe\n", 3, "yes, no, either"),
        ("predicate\tvolition\n走る\tyes\tno\n", 2, "3 cells"),
        ("predicate\tvolition\n検索\tyes\n", 2, "dictionary form"),
        ("predicate\tcases\n走る\tが),halt,(\n", 2, "cases"),
        ("noun\tcategory\n猫\tpet\n", 2, "animal"),
        ("connective\tclass\nなり\tB\n", 2, "needs a relation"),
        ("connective\trelation\n(なり\ttime\n", 2, "no spelling"),
        ("connective\trelation\tdemands\nなり\ttime\tsoon\n", 2, "occasion"),
    ],
)
def test_a_mistake_gets_its_file_and_line(write, text, line, says):
    path = write(text)
    with pytest.raises(LexiconError, match=re.escape(f"{path}:{line}: ") + f".*{says}"):
        Parser(lexicon=path)


def test_a_users_constraint_prunes_and_explains(write):
    rules = write(
        "cannot_pass(stay_near, _, Passed, [lemma=Lemma]) :- get_dict(lemma, Passed, Lemma).\n"
        'says(stay_near, "近くに係る").\n',
        "mine.pl",
    )
    analysis = parse(CHAIN, rules=rules)
    (reason,) = analysis.explain(1, 5).reasons
    assert (analysis.count, reason.name, reason.says) == (1, "stay_near", "近くに係る")
    assert ("lemma", "量る") in reason.values
    assert parse(CHAIN).count == 2


def test_a_constraint_can_be_switched_off_or_made_hard(write):
    text = "道は遠いが、急げば間に合う。"
    rules = write("set_strength(rank_class, off).\n", "mine.pl")
    assert (parse(text, "shirai").count, parse(text, "shirai", rules=rules).count) == (1, 2)
    assert Parser(strengths={"bare_continuative": "hard"}).parse(CHAIN).count == 1


@pytest.mark.parametrize(
    ("text", "says"),
    [
        ("\ncannot_pass(a, _, _, []) :- oops(.\n", "line 2: syntax error"),
        ("set_strength(rank_clas, off).\n", "no constraint"),
        ("set_strength(rank_class, soft).\n", "hard, off or an integer"),
        ("cannot_pass(a, _, _).\n", "takes 4 arguments"),
        ("cannot_pass(_, _, _, []).\n", "its name"),
        ("cannot_pass(a, C, _, []) :- undefined_helper(C).\n", "undefined_helper"),
    ],
)
def test_a_mistake_in_rules_is_reported_and_harms_no_other_parser(write, text, says):
    with pytest.raises(GrammarError, match=says):
        parse(CHAIN, rules=write(text, "mine.pl"))
    assert parse(CHAIN).count == 2


def test_a_rule_that_loops_runs_out_of_budget(write):
    rules = write("cannot_pass(a, _, _, []) :- repeat, fail.\n", "mine.pl")
    (result,) = Parser(rules=rules, budget=1_000_000).parse_many([CHAIN])
    assert result.kind == "budget"
