import json
import os
import pickle
import signal
from concurrent.futures import ThreadPoolExecutor
from multiprocessing import active_children

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import pyparser
from pyparser import Parser, SentenceError, UsageError, parse
from pyparser.limits import MAX_BUNSETSU, MAX_CHARACTERS

TEXTS = [
    "雨に降られたので帰った。",
    "資料を集め、分析して報告する。",
    "母が焼いたパンを食べながら、弟は本を読んでいた。",
    "道は遠いが、急げば間に合うと思う。",
    "はい",
]


def records(results):
    return [result.to_dict() for result in results]


def test_the_record():
    record = parse(TEXTS[0]).to_dict()
    assert (record["schema"], record["text"], record["count"]) == (1, TEXTS[0], 1)
    assert [(b["start"], b["end"], b["text"]) for b in record["bunsetsu"]] == [
        (0, 2, "雨に"),
        (2, 8, "降られたので"),
        (8, 12, "帰った。"),
    ]
    (reading,) = record["readings"]
    assert (reading["heads"], reading["violations"]) == ([1, 2, -1], [])
    assert reading["links"] == [
        {
            "from": 1,
            "to": 2,
            "relation": "cause",
            "alternatives": [],
            "rule": "head_modifier",
            "predicate": 1,
            "connective": "ので",
            "connective_text": "ので",
            "confidence": 1.0,
            "head_predicate": 2,
            "holds": "yes",
        }
    ]
    rained = reading["predicates"][0]
    assert (rained["lemma"], rained["factuality"]) == ("降る", "fact")
    assert rained["voice"] == ["passive_adversity"]
    assert rained["arguments"] == [
        {"bunsetsu": 0, "case": "に", "base_case": "が", "kind": "overt"}
        | {"text": "雨", "lemma": "雨"}
    ]


def test_the_event_tree_and_the_flat_semantics():
    reading = parse("雨が降れば、試合は延びる。", "marion").best
    leaves = pyparser.Event(1, "prop"), pyparser.Event(3, "prop")
    assert reading.events == (pyparser.ComplexEvent("condition", "fact", *leaves),)
    assert [(r.kind, r.name, r.variable, r.arguments) for r in reading.semantics] == [
        ("entity", "雨", "x0", ()),
        ("entity", "試合", "x2", ()),
        ("event", "降る", "s1", (("が", "x0"),)),
        ("event", "延びる", "s3", (("が", "x2"),)),
        ("link", "condition", "s1", (("arg", "s3"),)),
    ]


def test_with_nothing_admissible_the_least_bad_reading_names_its_faults():
    analysis = parse("帰る前に本がある。", "marion")
    assert analysis.count == 0
    assert [v.rule for v in analysis.best.violations] == ["aspect"]
    assert list(analysis.readings()) == [analysis.best]


def test_a_few_choices_leave_one_reading():
    analysis = parse("米を研ぎ、水を量り、火をつけて、しばらく待つ。")
    assert analysis.count == 5
    while choices := analysis.choices():
        analysis = analysis.constrain(require=[(choices[0].dependent, choices[0].options[-1].head)])
    assert analysis.count == 1


def test_a_sense_can_be_required_or_forbidden():
    analysis = parse("車を買うために働く。")
    assert analysis.best.links[0].relation == "purpose"
    assert analysis.constrain(require=[(2, "cause")]).best.links[0].relation == "cause"
    assert analysis.constrain(forbid=[(2, 3, "purpose")]).best.links[0].relation == "cause"
    with pytest.raises(UsageError, match="no structure"):
        analysis.constrain(require=[(2, "concession")])


def test_explanations_give_the_constraint_the_values_and_the_source():
    analysis = parse("道は遠いが、急げば間に合う。", "shirai")
    (reason,) = analysis.explain(1, 2).reasons
    assert (reason.kind, reason.name, reason.source) == ("constraint", "rank_class", "Shirai §3.1")
    assert reason.values == (("higher", "C、"), ("lower", "B"))
    assert [r.name for r in analysis.explain(2, 3).reasons] == ["head_modifier", "condition"]
    assert analysis.explain(0, 1).status == "phrase"


def test_an_outranked_link_comes_with_its_reading_and_what_weighed_against_it():
    explanation = parse("米を研ぎ、水を量り、火をつける。", "shirai").explain(1, 5)
    assert (explanation.status, explanation.reading.heads[1]) == ("outranked", 5)
    assert (explanation.reasons[0].name, explanation.reasons[0].cost) == ("bare_continuative", 4)


@pytest.mark.parametrize(
    "call",
    [
        lambda: parse(b"bytes"),
        lambda: parse("雨だ。", "chomsky"),
        lambda: Parser(budget=0),
        lambda: Parser(strengths={"no_such_rule": "hard"}),
        lambda: Parser().parse_many("一つの文。"),
        lambda: Parser().parse_many([], jobs=0),
        lambda: parse(TEXTS[0]).to_dict(0),
        lambda: parse(TEXTS[0]).explain(2, 1),
        lambda: parse(TEXTS[0]).explain(1, 9),
        lambda: parse(TEXTS[0]).render("pdf"),
        lambda: parse(TEXTS[0]).constrain(require=(1, 2)),
    ],
)
def test_bad_arguments(call):
    with pytest.raises(UsageError):
        call()


def test_a_refused_sentence_costs_no_other():
    texts = ["雨だ。", " ", "あ" * (MAX_CHARACTERS + 1), "猫が、" * (MAX_BUNSETSU + 1), "雪だ。"]
    kinds = [r.get("error", {}).get("kind") for r in records(pyparser.parse_many(texts))]
    assert kinds == [None, "empty", "too_long", "too_many_bunsetsu", None]


def test_the_budget_is_for_each_sentence():
    hard, easy = Parser(budget=20_000).parse_many(["本を読んで、" * 30 + "寝た。", "雨だ。"])
    assert (hard.kind, easy.count) == ("budget", 1)


def test_sentences_before_a_bad_item_are_not_lost():
    results = pyparser.parse_many(["雨だ。", None])
    assert next(results).text == "雨だ。"
    with pytest.raises(UsageError):
        next(results)


def test_no_state_passes_between_sentences_or_through_a_batch():
    alone = [parse(text).to_dict(None) for text in TEXTS]
    together = list(pyparser.parse_many(TEXTS[::-1] * 3))
    assert [analysis.to_dict(None) for analysis in together] == alone[::-1] * 3


def test_lazy_readings_can_be_interleaved():
    first, second = (parse("本を読んで、" * 5 + end) for end in ("寝た。", "静かだ。"))
    pairs = list(zip(first.readings(), second.readings(), strict=True))
    assert pairs == list(zip(list(first.readings()), list(second.readings()), strict=True))
    assert len(pairs) == 42


def test_eight_threads_give_what_one_does():
    jobs = [(text, grammar) for text in TEXTS for grammar in pyparser.GRAMMARS] * 4

    def work(job):
        return parse(*job).to_dict(None)

    with ThreadPoolExecutor(8) as pool:
        assert list(pool.map(work, jobs)) == list(map(work, jobs))


def test_parsers_results_and_errors_pickle():
    parser = Parser("shirai")
    analysis = parser.parse(TEXTS[1])
    error = SentenceError("empty", "nothing", " ")
    copies = pickle.loads(pickle.dumps([parser, analysis, analysis.best, error]))
    assert (
        copies[0].parse(TEXTS[1]).to_dict(None) == copies[1].to_dict(None) == analysis.to_dict(None)
    )
    assert (copies[2], copies[3].to_dict()) == (analysis.best, error.to_dict())


def test_jobs_keep_the_order():
    texts = [f"{i}人が来たので、{TEXTS[i % 5]}" for i in range(500)]
    assert records(pyparser.parse_many(texts, jobs=2)) == records(pyparser.parse_many(texts))
    assert not active_children()


def test_a_dead_worker_is_reported():
    results = pyparser.parse_many(TEXTS * 4000, jobs=2)
    next(results)
    os.kill(active_children()[0].pid, signal.SIGKILL)
    with pytest.raises(pyparser.WorkerError):
        list(results)


def test_dask_on_two_worker_processes():
    from dask import bag
    from distributed import Client, LocalCluster

    texts, parser = [*TEXTS * 4, " "], Parser("shirai")
    options = {"host": "127.0.0.1", "dashboard_address": None, "threads_per_worker": 1}
    with LocalCluster(n_workers=2, processes=True, **options) as cluster, Client(cluster):
        parts = bag.from_sequence(texts, npartitions=4)
        found = parts.map_partitions(pyparser.parse_partition, parser=parser).compute()
    assert found == records(parser.parse_many(texts))


PIECES = st.one_of(
    st.text(st.characters(exclude_categories=()), max_size=6),
    st.sampled_from(
        [*TEXTS, *"「」（）()、。'\"\\%\0\ud800 \u3000\nｶﾞ゛㍿て", "ので", "ため", "[1]"]
    ),
)


@settings(max_examples=400)
@given(st.lists(PIECES, max_size=8).map("".join), st.sampled_from(pyparser.GRAMMARS))
def test_any_text_gives_a_valid_record_or_our_error(text, grammar):
    try:
        analysis = parse(text, grammar)
    except SentenceError as error:
        assert (error.kind, error.text) == ("empty", text)
        return
    record = json.loads(analysis.render("json", 3))
    spans = [(b.start, b.end) for b in analysis.bunsetsu]
    assert all(start < end for start, end in spans)
    assert [edge for span in spans for edge in span] == sorted(e for span in spans for e in span)
    assert "".join("".join(b.text for b in analysis.bunsetsu).split()) == "".join(text.split())
    for reading in record["readings"]:
        *links, root = enumerate(reading["heads"])
        assert root == (len(spans) - 1, -1)
        assert all(i < head < len(spans) for i, head in links)
        assert not any(a < c < b < d for a, b in links for c, d in links)
        assert all(reading["heads"][link["from"]] == link["to"] for link in reading["links"])
    for name in ("tree", "cabocha", "knp", "html"):
        assert "\x1b" not in analysis.render(name).encode().decode()
