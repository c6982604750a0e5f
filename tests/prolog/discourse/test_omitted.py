"""Omitted arguments and their explanations. The right values for text are in suite/omitted.toml."""

import itertools
import json
import math
import subprocess
from dataclasses import replace

import pytest

from pyparser import Parser, UsageError, parse
from pyparser.model.weights import Weights
from pyparser.resources import FAST_WEIGHTS
from pyparser.tables.lexicon import Additions

#: Each sentence, a case of its last predicate, and the referent and the rule that its form gives.
FORMS = [
    ("窓を閉めてください。", "が", "reader", "request"),
    ("窓を閉めてほしい。", "が", "writer", "asked_favour"),
    ("窓を閉めてほしい。", "に", "reader", "asked_favour"),
    ("全品お試しいただけます。", "が", "reader", "offer"),
    ("手を洗いましょう。", "が", "reader", "invitation"),
    ("いつお戻りになりますか。", "が", "reader", "honorific"),
    ("資料をお送りします。", "が", "writer", "humble"),
    ("資料をお送りします。", "に", "reader", "humble"),
    ("席を譲ってあげた。", "が", "writer", "outward"),
    ("髪を切ってもらった。", "が", "writer", "receiving"),
    ("早く帰りたい。", "が", "writer", "own_mind"),
    ("何を食べたいですか。", "が", "reader", "asked_mind"),
    ("宿題は済ませましたか。", "が", "reader", "question"),
]


@pytest.fixture(scope="module")
def by_rules():
    """A parser with the shipped weights, which it takes to have no scores for documents."""
    weights = Weights.load(FAST_WEIGHTS)
    kept = {k: v for k, v in weights.arrays.items() if k.partition(".")[0] != "referent"}
    older = replace(weights, arrays=kept)
    assert not older.reads_documents
    return Parser._of(older, Additions())


def omitted(analysis, case="が", place=-1):
    return next((own for own in analysis.best.predicates[place].omitted if own.case == case), None)


@pytest.mark.parametrize(("text", "case", "referent", "rule"), FORMS)
def test_a_form_needs_no_scores(by_rules, text, case, referent, rule):
    found = omitted(by_rules.parse(text), case)
    assert (found.referent, found.rule) == (referent, rule)


def test_a_subject_passes_along_a_chain_in_either_direction(by_rules):
    asked, promised = (
        by_rules.parse(f"蓋を開けて、湯を{end}。") for end in ("注いでください", "お入れします")
    )
    found = [omitted(own, place=0) for own in (asked, promised)]
    assert [own.referent for own in found] == ["reader", "writer"]
    assert {own.rule for own in found} == {"same_subject"}


def test_a_topic_lasts_until_another_follows(by_rules):
    before = ["兄は医者だ。", "毎日忙しい。"]
    assert omitted(by_rules.parse("よく働く。", before=before)).lemma == "兄"
    assert omitted(by_rules.parse("よく働く。", before=[*before, "姉は教師だ。"])).lemma == "姉"


def test_one_referent_has_one_case(by_rules):
    subject, *others = (
        by_rules.parse("よく褒める。", before=["兄は医者だ。"]).best.predicates[0].omitted
    )
    assert subject.lemma == "兄" and "兄" not in [own.lemma for own in others]


def test_a_pronoun_agrees_with_its_antecedent(by_rules):
    analysis = by_rules.parse("彼は若かった。", before=["その本は医師が書いた。"])
    assert analysis.best.predicates[0].arguments[0].antecedent.lemma == "医師"


def test_the_document_never_changes_the_stated_arguments():
    def stated(**context):
        predicates = parse("手紙を書いて、すぐに送った。", **context).best.predicates
        return [[(a.bunsetsu, a.case) for a in own.arguments] for own in predicates]

    assert stated() == stated(before=["姉は小包を作った。"])


def test_a_threshold_hides_a_referent_and_the_explanation_keeps_it():
    analysis = Parser(costs={"least_confidence_subject": 999}).parse("早く帰りたい。")
    assert omitted(analysis) is None
    step = analysis.explain_arguments(1).steps[0]
    assert (step.kind, step.words) == ("doubtful", "the writer")


def test_a_chain_gets_the_exact_probabilities(root):
    """Two passes give what a sum over every joint choice gives."""
    names, own = ("writer", "reader"), [(0.7, 0.3), (0.5, 0.5), (0.1, 0.9), (0.6, 0.4)]
    ties = [(0, 2, 4), (1, 2, 0.25), (2, 3, 9)]
    subjects = ",".join(
        f"subject({b},s,[candidate(writer,writer,{p},none),candidate(reader,reader,{q},none)])"
        for b, (p, q) in enumerate(own)
    )
    goal = (
        f"decide_together([{','.join(f'tie({a},{b},t,{k})' for a, b, k in ties)}],[{subjects}],S),"
        "msort(S,T),forall(member(subject(_,_,[candidate(_,_,P,_)|_]),T),writeln(P))"
    )
    file = root / "prolog/discourse/subject_chains.pl"
    command = ["swipl", "-f", "none", "-g", goal, "-t", "halt", file]
    done = subprocess.run(command, capture_output=True, encoding="utf-8", check=True)
    joint = {
        choice: math.prod(own[b][i] for b, i in enumerate(choice))
        * math.prod(k for a, b, k in ties if choice[a] == choice[b])
        for choice in itertools.product(range(len(names)), repeat=len(own))
    }
    sums = [sum(w for choice, w in joint.items() if choice[b] == 0) for b in range(len(own))]
    exact = [own / sum(joint.values()) for own in sums]
    assert list(map(float, done.stdout.split())) == pytest.approx(exact)


def test_an_explanation_names_the_filler_and_what_was_ruled_out():
    explanation = parse("先生がいらっしゃって、お茶をお出しした。").explain_arguments(3)
    steps = {(step.case, step.kind, step.rule, step.words) for step in explanation.steps}
    assert steps >= {
        ("が", "omitted", "humble", "the writer"),
        ("が", "ruled_out", "humble", "the reader"),
        ("が", "ruled_out", "viewpoint", "先生が"),
        ("を", "stated", "marked", "お茶を"),
    }
    assert "お出しした is a humble form" in str(explanation)


@pytest.mark.parametrize(
    "text",
    [
        *dict.fromkeys(row[0] for row in FORMS),
        "実物を見ていただければ納得できます。",
        "芝生に入ってはいけません。",
        "傘を貸してくれたので、それを差して帰りたがった。",
        "早く寝ろと言われたが、もう少し起きていたいと言った。",
        "歌いながら、母の焼いたパンを弟に食べさせた。",
        "窓を割ったのは弟で、鶴は首が長い。",
    ],
)
def test_every_argument_has_its_step(text):
    analysis = parse(text, before=["姉は駅で傘を買った。"])
    for predicate in analysis.best.predicates:
        steps = analysis.explain_arguments(predicate.bunsetsu).steps
        for kind, entries in (("stated", predicate.arguments), ("omitted", predicate.omitted)):
            cases = [step.case for step in steps if step.kind == kind and step.says]
            assert sorted(cases) == sorted(own.case for own in entries)


@pytest.mark.parametrize("bunsetsu", [0, 9, "1", True])
def test_only_a_predicate_is_explained(bunsetsu):
    with pytest.raises(UsageError, match=r"no predicate: use one of \[1\]"):
        parse("資料をお送りします。").explain_arguments(bunsetsu)


def test_the_command_explains_who(cli):
    text = "--text", "資料をお送りします。"
    steps = json.loads(cli("explain", *text, "--who", "1", "--json").stdout)["steps"]
    assert (steps[0]["case"], steps[0]["words"]) == ("が", "the writer")
    assert "1 お送りします。 omits が: the writer." in cli("explain", *text).stdout
    assert "but not both" in cli("explain", *text, "--who", "1", "--event", "1").stderr


def test_the_toplevel_shows_and_explains_who(cli):
    queries = "show_reading(1).\nwhy_who(1).\nwhy_who(0).\n"
    done = cli("repl", "--text", "資料をお送りします。", stdin=queries)
    assert "を=0 が=(writer)" in done.stdout and "Ruled out: the reader." in done.stdout
    assert done.stdout.rstrip().endswith("false.")
