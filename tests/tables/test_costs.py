"""Named costs: every way to override one, and what a slip is told."""

import pickle
import subprocess

import pytest

from pyparser import InputError, Parser, UsageError
from pyparser.parser import constraint_names
from pyparser.regression.suite import read_suite
from pyparser.resources import FAST_WEIGHTS
from pyparser.tables.costs import Costs, cost_table, read_costs

TEXT = "窓を開けて寝た。"
#: It makes a cause of any clause that can be one.
CAUSAL = {"sense_implied_cause": 20000}


def relation(parser):
    return parser.parse(TEXT).best.links[0].relation


def test_no_cost_has_the_name_of_a_constraint():
    assert not set(cost_table()) & set(constraint_names())


def test_two_parsers_keep_their_own_costs():
    plain, causal = Parser(), Parser(costs=CAUSAL)
    found = [relation(parser) == "cause" for parser in (plain, causal, plain, causal)]
    assert found == [False, True, False, True]


def test_a_pickled_parser_keeps_its_costs():
    assert relation(pickle.loads(pickle.dumps(Parser(costs=CAUSAL)))) == "cause"


def test_the_user_outranks_the_weights_and_the_weights_the_table(tmp_path):
    from pyparser.model.weights import Weights

    weights, path = Weights.load(FAST_WEIGHTS), tmp_path / "causal.npz"
    weights.preferences |= CAUSAL | {"a_cost_of_another_release": 5}
    weights.save(path)
    assert relation(Parser(weights=path)) == "cause"
    assert relation(Parser(weights=path, costs={"sense_implied_cause": 0})) != "cause"


@pytest.mark.parametrize(
    "text",
    [
        "sense_misfit\t-300\n",
        "# mine\n\nsense_misfit = -300  # was 200\n",
        'Name,Value\r\n"sense_misfit",-300\r\n,\r\n',
        "name\tvalue\tunit\tsays\nsense_misfit\t-300\tcost\tA row, copied\n",
        "\ufeffsense_misfit：\u3000−３００",
    ],
)
def test_the_layouts_of_a_file(text, tmp_path):
    path = tmp_path / "mine.tsv"
    path.write_text(text, encoding="utf-8", newline="")
    assert read_costs(path) == {"sense_misfit": -300}


def test_the_last_source_counts(tmp_path):
    path = tmp_path / "mine.tsv"
    path.write_text("sense_misfit 1\nsense_required 2\n")
    assert read_costs([path, {"sense_misfit": 3}]) == {"sense_misfit": 3, "sense_required": 2}


def test_the_front_end_gets_plain_numbers():
    assert Costs({"sense_pattern_weight": 250})["sense_pattern_weight"] == 0.25


@pytest.mark.parametrize(
    ("costs", "message"),
    [
        ({"sense_misift": 1}, "no cost. Did you mean sense_misfit"),
        ({"zzz": 1}, "costs.tsv has the names"),
        ({"rank_class": 1}, "is a constraint"),
        ({"sense_misfit": 0.3}, "whole number .* in thousandths"),
        ({"sense_misfit": True}, "whole number"),
        ({"sense_misfit": "1),halt"}, "whole number"),
        ({"sense_pattern_weight": -1}, "from 0 to"),
        (7, "a mapping or a file"),
    ],
)
def test_a_slip_in_a_mapping(costs, message):
    with pytest.raises(UsageError, match=message):
        Parser(costs=costs)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("\nsense_misift 1", "line 2: .* Did you mean sense_misfit"),
        ("sense_misfit", "line 1: .* whole number"),
        ("sense_misfit 1,500", "not '1,500'"),
        ("sense_misfit 1\nsense_misfit 2", "line 2: .* twice"),
    ],
)
def test_a_slip_in_a_file(text, message, tmp_path):
    (tmp_path / "mine.tsv").write_text(text)
    with pytest.raises(InputError, match=message):
        Parser(costs=tmp_path / "mine.tsv")


def test_a_facts_file_has_the_costs_of_the_command_line(cli, tmp_path):
    (tmp_path / "mine.tsv").write_text("sense_misfit 7")
    flags = "--costs", tmp_path / "mine.tsv", "--costs", "sense_implied_cause=20000"
    path = tmp_path / "sentence.pl"
    path.write_text(cli("facts", *flags, "--text", TEXT).stdout, encoding="utf-8")
    goal = "cost(sense_misfit, 7), reading(R), get_dict(links, R, [link(_, _, cause)])"
    command = ["swipl", "-f", "none", "--on-warning=status", "-g", goal, "-t", "halt", path]
    assert subprocess.run(command, stdin=subprocess.DEVNULL).returncode == 0


def test_the_toplevel_sets_a_cost_and_names_a_slip(cli):
    queries = (
        "set_cost(sense_implied_cause, 20000), use_grammar(combined), show_reading(1).\n"
        "show_costs(sense_implied).\nset_cost(sense_misift, 1).\n"
    )
    done = cli("repl", "--text", TEXT, stdin=queries)
    assert "寝た。: cause" in done.stdout
    assert "sense_implied_cause: score 20000 (300 in the table)" in done.stdout
    assert "did you mean sense_misfit?" in done.stderr


def test_make_takes_in_an_edited_table_and_keeps_the_overrides(cli, checkout):
    edit = "perl -pi -e 's/^(sense_implied_cause|sense_misfit)(.)[0-9]+/$1${2}20000/'"
    queries = (
        f'shell("sleep 1; {edit} lexicon/costs.tsv"), make.\n'
        "cost(sense_misfit, C), show_reading(1).\n"
    )
    done = cli("repl", "--costs=sense_misfit=7", "--text", TEXT, stdin=queries, cwd=checkout)
    assert done.stderr == ""
    assert "寝た。: cause" in done.stdout and done.stdout.endswith("C = 7.\n\n")


def test_a_rule_that_cites_no_row_does_not_load(cli, checkout, edit):
    edit(checkout / "prolog/search/candidates.pl", "cost(sense_required,", "cost(sense_requierd,")
    done = cli("parse", "--text", TEXT, cwd=checkout)
    assert done.returncode != 0 and "sense_requierd" in done.stderr


def test_cached_frames_follow_each_parsers_costs():
    plain, polite = Parser(), Parser(costs={"rareru_honorific": -9000})
    voices = [p.parse("弟が褒められた。").best.predicates[0].voice for p in (plain, polite) * 2]
    assert [tuple(voice) for voice in voices] == [("passive_wo",), ("honorific",)] * 2


@pytest.mark.parametrize(
    ("name", "value", "text"),
    [
        ("actor_concrete", 100, "水を飲む。"),
        ("quotation_before_head", 100, "行くと決めた。"),
        ("genitive_subject_link", -20000, "髪の長い少女が来た。"),
    ],
)
def test_the_front_end_follows_each_parsers_costs(name, value, text):
    def facts(parser):
        return parser.facts(text).partition("load_sentence")[2]

    before = facts(Parser())
    assert facts(Parser(costs={name: value})) != before == facts(Parser())


def test_the_toplevel_gives_its_costs_to_the_front_end(cli):
    queries = 'set_cost(subject_place, 77).\nparse("これは猫だ。"), case_frame(1, Slots, _).\n'
    assert "place:77" in cli("repl", stdin=queries).stdout


def test_a_cases_costs_override_its_files_and_those_the_commands(cli, tmp_path):
    case = '[[case]]\ntext = "窓を開けて寝た。"\nbest = "開けて → 寝た: {}"\n{}\n'
    usual = relation(Parser())
    (tmp_path / "suite.toml").write_text(
        "costs = { sense_implied_cause = 20000 }\n"
        + case.format("cause", "costs = { sense_misfit = 1 }")
        + case.format(usual, "costs = { sense_implied_cause = 500 }"),
        encoding="utf-8",
    )
    for flag in ("--save=run.jsonl", "--against=run.jsonl"):
        done = cli("regress", "suite.toml", flag, "--costs=sense_implied_cause=0", cwd=tmp_path)
        assert done.stdout == "2 passed\n"


@pytest.mark.parametrize(
    ("costs", "message"),
    [("{ sense_misift = 1 }", "Did you mean sense_misfit"), ('"mine.tsv"', "must be a table")],
)
def test_a_slip_in_a_suite(costs, message, tmp_path):
    path = tmp_path / "suite.toml"
    path.write_text(f'[[case]]\ntext = "走る"\ncosts = {costs}\n', encoding="utf-8")
    with pytest.raises(InputError, match=f"case 1 .*{message}"):
        read_suite(path)


def test_no_output_overwrites_a_file_of_costs(cli, tmp_path):
    (tmp_path / "mine.tsv").write_text("sense_misfit 7")
    done = cli("parse", "--costs=mine.tsv", "--output=mine.tsv", "--text", TEXT, cwd=tmp_path)
    assert (done.returncode, (tmp_path / "mine.tsv").read_text()) == (2, "sense_misfit 7")
