"""What the release stored opens whole, and can be put to its use."""

import dataclasses
import json
import pickle

import pytest

import pyparser
from pyparser import Parser, Reading

PASSING = "歌いながら皿を洗って、棚に戻した。"


def words(record):
    return [bunsetsu["text"] for bunsetsu in record["bunsetsu"]]


def shape(record):
    return words(record), record["readings"][0]["heads"]


def cut_to(new, old):
    """`new` without the fields that were added after `old` was written."""
    if isinstance(new, dict) and isinstance(old, dict):
        return {key: cut_to(new[key], old[key]) for key in old if key in new}
    if isinstance(new, list) and isinstance(old, list) and len(new) == len(old):
        return list(map(cut_to, new, old))
    return new


def check_rules(analysis):
    explanation = analysis.explain(0, 4)
    assert explanation.status == "inadmissible"
    assert "A clause in ながら modifies the nearest verb" in [r.says for r in explanation.reasons]


def check_lexicon(parser):
    assert parser.parse("立った拍子に、帽子が落ちた。").best.links[0].relation == "concession"
    facts = parser.facts("ゾルバが眠る。")
    assert '"ゾルバ",[agent]' in facts
    assert "lexical(1,yes,instant,intransitive,operation" in facts


def test_a_record_gives_the_reading_that_was_pickled(stored):
    records, readings = stored("records.jsonl"), stored("readings.pickle")
    assert [Reading.from_dict(record["readings"][0]) for record in records] == readings
    assert readings[2].links[0].relation == "cause"


@pytest.mark.parametrize("name", ["readings", "explanation", "choices"])
def test_pickled_results_have_every_field(stored, name):
    results = stored(f"{name}.pickle")
    for result in results if isinstance(results, list | tuple) else [results]:
        assert type(result) is getattr(pyparser, type(result).__name__)
        assert dataclasses.asdict(result)  # reads each field, at any depth
        copy = pickle.loads(pickle.dumps(result))
        assert (copy, hash(copy), repr(copy)) == (result, hash(result), repr(result))


def test_a_pickled_refusal_gives_its_record(stored):
    assert stored("refusal.pickle").to_dict()["error"]["kind"] == "empty"


def test_a_pickled_analysis_has_its_record(stored, surface):
    analysis, old = stored("analysis.pickle"), stored("analysis.json")
    assert isinstance(analysis, pyparser.Analysis)
    assert (analysis.text, analysis.count) == (old["text"], old["count"])
    assert analysis.best == Reading.from_dict(old["readings"][0])
    assert shape(analysis.to_dict()) == shape(old)
    assert surface.fields(old) - surface.fields(analysis.to_dict()) == set()


def test_a_pickled_analysis_pages(stored):
    analysis = stored("analysis.pickle")
    heads = [reading.heads for reading in analysis.readings()]
    assert len(set(heads)) == len(heads) == analysis.count == 14
    assert len(pickle.loads(pickle.dumps(analysis)).to_dict(None)["readings"]) == 14


def test_a_pickled_analysis_explains(stored):
    analysis = stored("analysis.pickle")
    assert analysis.explain(1, 3).status == "best"
    assert analysis.explain(1, 9).status == stored("explanation.pickle").status == "outranked"
    assert [bool(reasons) for reasons in analysis.reasons(2)] == [True, True]
    assert set(analysis.choices()) == set(stored("choices.pickle"))


def test_a_pickled_analysis_constrains(stored):
    fresh = stored("analysis.pickle").constrain(require=[(1, 5)])
    old = stored("analysis_constrained.pickle")
    assert {reading.heads[1] for reading in old.readings()} == {5}
    assert {r.heads for r in fresh.readings()} == {r.heads for r in old.readings()}
    assert 0 < old.constrain(forbid=[(5, 7)]).count < old.count


@pytest.mark.parametrize("name", ["tree", "json", "cabocha", "knp", "html"])
def test_a_pickled_analysis_renders(stored, name):
    assert "迎え" in stored("analysis.pickle").render(name, readings=3)


def test_a_pickled_analysis_has_a_relation_for_each_link(stored):
    analysis = stored("analysis.pickle")
    rows = analysis.relation_rows(3)
    links = [link for own in analysis.to_dict(3)["readings"] for link in own["links"]]
    assert [row["relation"] for row in rows if row["kind"] == "clause"] == [
        link["relation"] for link in links
    ]
    assert all(row["from_lemma"] and row["to_lemma"] for row in rows)


def test_a_pickled_analysis_keeps_its_rules(stored):
    check_rules(stored("analysis_with_rules.pickle"))


@pytest.mark.needs("constructions.pickle")
def test_pickled_analyses_give_every_value_of_their_records(stored):
    records = stored("constructions.jsonl")
    for analysis, old in zip(stored("constructions.pickle"), records, strict=True):
        assert cut_to(analysis.to_dict(), old) == old
        assert analysis.best.predicates[-1].lemma in analysis.render("csv-predicates")
        assert analysis.render("conllu").count("\troot\t") == 1


@pytest.mark.needs("constructions.pickle")
def test_the_grammar_reads_the_facts_of_pickled_analyses(stored):
    """A wish makes the grammar parse again, from the facts that the release wrote."""
    for analysis in stored("constructions.pickle"):
        old = analysis.best
        new = analysis.constrain(require=[(k.dependent, k.head) for k in old.links]).best
        was, now = old.predicates[0], new.predicates[0]
        assert new.heads == old.heads, analysis.text
        assert (now.lemma, now.voice, now.happened) == (was.lemma, was.voice, was.happened)
        assert analysis.explain_event(was.bunsetsu).happened == was.happened


@pytest.mark.needs("analysis_of_phrases.pickle")
def test_a_pickled_analysis_keeps_its_ambiguity(stored):
    analysis = stored("analysis_of_phrases.pickle")
    assert analysis.ambiguity == "phrases"
    assert {reading.heads[0] for reading in analysis.readings()} >= {1, 3}


@pytest.mark.needs("documents.pickle")
def test_pickled_documents_give_their_records(stored):
    sentences = stored("documents.pickle")
    assert {type(own) for own in sentences} == {pyparser.DocumentSentence}
    records = [own.to_dict() for own in sentences]
    assert [(r["document"], r["sentence"]) for r in records] == [("a", 0), ("a", 1), ("b", 0)]
    assert (records[0]["text"], records[2]["error"]["kind"]) == (PASSING, "empty")


@pytest.mark.needs("tokens.pickle")
def test_pickled_tokens_and_an_events_explanation(stored):
    assert stored("tokens.pickle") == stored("analysis.pickle").tokens
    explanation = stored("event_explanation.pickle")
    assert dataclasses.asdict(explanation)["steps"][-1]["value"] == "probably"


@pytest.mark.needs("functions.pickle")
def test_pickled_functions_and_classes_are_todays(stored):
    """A stored Dask graph names `parse_partition` by the module in which the release had it."""
    things = stored("functions.pickle")
    assert things == [getattr(pyparser, thing.__name__) for thing in things]
    assert pyparser.parse_partition in things


def test_a_pickled_parser_parses(stored):
    parser = stored("parser.pickle")
    analysis = pickle.loads(pickle.dumps(parser)).parse("風が強かったので、船は港に戻った。")
    assert (analysis.grammar, analysis.best.links[0].relation) == ("marion", "cause")


def test_a_pickled_parser_keeps_its_files(stored):
    parser = stored("parser_with_files.pickle")
    check_lexicon(parser)
    check_rules(parser.parse(PASSING))


def test_a_pickled_parser_keeps_its_weights_and_strengths(stored, fixtures):
    parser = stored("parser_with_weights.pickle")
    same = Parser(weights=fixtures / "weights.npz", strengths={"rank_class": "off"})
    assert parser.parse(PASSING).to_dict(None) == same.parse(PASSING).to_dict(None)
    assert "strengths([rank_class- off])" in parser.facts()


def test_a_lexicon_takes_effect(fixtures):
    check_lexicon(Parser(lexicon=fixtures / "lexicon.tsv"))


@pytest.mark.needs("lexicon.csv")
def test_a_lexicon_from_a_spreadsheet_takes_effect(fixtures):
    check_lexicon(Parser(lexicon=fixtures / "lexicon.csv"))


@pytest.mark.needs("lexicon.csv")
def test_every_column_of_a_lexicon_takes_effect(fixtures, cli):
    goals = [
        'noun(0, "ポチョム", [vehicle, artifact], T), subset([force, attribute, animate], T)',
        "lexical(2, yes, instant, transitive, thought, T), subset([factive, able], T)",
        "lexical(4, yes, instant, transitive, transfer, T), memberchk(result, T)",
        "connective(2, や否や, 'B+', [sense(purpose, purpose_state, default), "
        "sense(cause, te_cause, involuntary_cause)])",
        "once(voice_steps(4, [step(_, F)|_])), get_dict(trans, F, trans(を, が, に, -))",
        "once(voice_steps(4, [step(_, F)|_])), get_dict(op, F, op(が, を(f), -, -))",
        "once(voice_steps(4, [step(_, F)|_])), sub_term(へ, F)",
    ]
    text = "ポチョムがゾルバをぞるばるやいなやに、デプロイした。"
    queries = "".join(f"\\+ \\+ ({goal}).\n" for goal in goals)
    done = cli("repl", "--lexicon", fixtures / "lexicon.tsv", "--text", text, stdin=queries)
    assert done.stdout.split()[-len(goals) :] == ["true."] * len(goals)


@pytest.mark.needs("analysis_of_phrases.pickle")
def test_a_rule_about_phrases_takes_effect(fixtures):
    parser = Parser(rules=fixtures / "rules.pl", ambiguity="phrases")
    explanation = parser.parse("京都へ送る荷物を運んだ。").explain(0, 1)
    assert explanation.status == "inadmissible"
    assert "nothing_is_sent_there" in [reason.name for reason in explanation.reasons]


def test_each_kind_of_rule_takes_effect(fixtures):
    parser = Parser(rules=fixtures / "rules.pl")
    check_rules(parser.parse(PASSING))
    costly = parser.parse("走ったから、暑い。")
    assert costly.count == 1
    assert ("kara_needs_action", 2.5) in [(r.name, r.cost) for r in costly.reasons()[0]]
    text = "もし風がやんだら、船を出そう。"
    assert pyparser.parse(text).best.links[0].relation == "condition"
    best = parser.parse(text).best
    assert best.links[0].relation != "condition" or best.violations


def test_a_suite_runs(cli, fixtures):
    done = cli("regress", fixtures / "suite.toml")
    passed = {"dd4de30": 3, "beecf68": 5}[fixtures.name]
    assert (done.returncode, done.stdout) == (0, f"{passed} passed, 1 known to fail\n")


def test_a_saved_run_is_compared(cli, fixtures, stored, tmp_path):
    """Results may have been corrected since, so one difference is planted."""
    run = tmp_path / "run.jsonl"
    records = stored("run.jsonl")
    (planted,) = (own for own in records if own.get("text") == "風がやんだので、船を出した。")
    planted["readings"][0][0][2] = "purpose"
    with run.open("w", encoding="utf-8") as file:
        file.writelines(json.dumps(record, ensure_ascii=False) + "\n" for record in records)
    done = cli("regress", fixtures / "suite.toml", "--against", run)
    assert done.returncode == 1
    assert "relabelled: 1→3 purpose is now 1→3 cause" in done.stdout
    assert "海は遠いが" not in done.stdout
    assert "not in the saved run" not in done.stdout
