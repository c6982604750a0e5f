"""A tree has one verdict, whoever attached its phrases and whatever the scores are."""

import random
import subprocess
import sys
from contextlib import suppress
from itertools import islice

import numpy as np
import pytest

from pyparser import GRAMMARS, Parser, UsageError, parse
from pyparser.model.weights import Weights
from pyparser.resources import FAST_WEIGHTS

PARTS = [
    "兄は", "手紙を", "昨日", "駅で", "母の", "赤い", "とても", "この", "早く", "医者で、",
    "雨が降ったので、", "走って", "書いた", "本を", "三時に", "行くと", "静かでも", "店を開店、",
    "降る場合も", "普通の", "見るのに", "褒められて", "声が高く", "東京まで", "行くについて",
]  # fmt: skip
ENDS = ["読んだ。", "本だ。", "寒そうです。", "言った。"]


def jumbles(seed, count):
    """Many of these are no Japanese, so that the likeliest tree often breaks a constraint."""
    chance = random.Random(seed)
    return [
        "".join(chance.sample(PARTS, chance.randint(2, 6))) + chance.choice(ENDS)
        for _ in range(count)
    ]


def is_admissible(reading):
    return all(violation.kind != "constraint" for violation in reading.violations)


def with_its_heads(analysis, reading):
    return analysis.constrain(require=list(enumerate(reading.heads[:-1])))


@pytest.mark.parametrize("ambiguity", ["clauses", "phrases"])
@pytest.mark.parametrize("grammar", GRAMMARS)
def test_an_admissible_reading_is_admitted_when_its_heads_are_required(grammar, ambiguity):
    counts = []
    for analysis in Parser(grammar, ambiguity=ambiguity).parse_many(jumbles(2003, 50)):
        counts.append(analysis.count)
        assert is_admissible(analysis.best) == (analysis.count > 0), analysis.text
        for reading in filter(is_admissible, islice(analysis.readings(), 3)):
            wished = with_its_heads(analysis, reading)
            assert (wished.count, wished.best.heads) == (1, reading.heads), analysis.text
    assert min(counts) == 0 and max(counts) > 1


def test_readings_differ_in_their_clauses_even_where_phrases_were_attached_again():
    texts = [
        "どこにも救いのない、哀しいお話。",
        "数字の書かれた、画面上の箱が消える。",
        *jumbles(1969, 150),
    ]
    for analysis in Parser().parse_many(texts):
        links = [tuple((x.dependent, x.head) for x in r.links) for r in analysis.readings()]
        assert len(set(links)) == len(links), analysis.text


def test_an_earlier_object_does_not_make_two_objects_a_case_of_gapping():
    assert parse("本を読んで、手紙を葉書を書いた。").count == 0


def test_a_phrase_leaves_its_likeliest_head_if_a_constraint_forbids_it(tmp_path):
    rules = tmp_path / "rules.pl"
    rules.write_text(
        "cannot_attach(not_there, Phrase, Head, []) :-\n"
        "    _{bunsetsu:0} :< Phrase, _{bunsetsu:1} :< Head.\n"
    )
    text = "駅で買った本を読んだ。"
    assert parse(text).best.heads[0] == 1
    analysis = parse(text, rules=rules)
    assert (analysis.count, analysis.best.heads[0], analysis.best.violations) == (1, 3, ())


@pytest.mark.parametrize("ambiguity", ["clauses", "phrases"])
def test_a_sentence_whose_phrases_fit_nowhere_has_no_reading_and_says_why(ambiguity):
    analysis = parse("姉が手紙を葉書を書いた。", ambiguity=ambiguity)
    broken = [(v.rule, v.bunsetsu) for v in analysis.best.violations if v.kind == "constraint"]
    assert (analysis.count, broken) == (0, [("object_twice", (2, 3))])


@pytest.mark.parametrize(
    "text",
    [
        "冬に１枚は少し寒そうです。",
        "次に、会期を十日間とするについてお諮りします。",
        "色の白い、背の高い、よく笑って、しかも礼儀正しい青年で、これが長男らしい。",
    ],
)
def test_our_own_first_reading_is_never_refused(text):
    analysis = parse(text)
    assert with_its_heads(analysis, analysis.best).count == 1


@pytest.mark.parametrize(
    ("text", "link"),
    [
        ("とても大きな家だ。", (0, 1)),
        ("家でも外でも使える。", (0, 1)),
        ("週に二度は走る。", (0, 1)),
        ("東には海が、西には山がある。", (0, 1)),
        ("その話は聞いたことある。", (2, 3)),
        ("荷物のお届けに伺った。", (0, 1)),
        ("気の済むまで遊んだ。", (0, 1)),
        ("何が原因か調べた。", (0, 1)),
    ],
)
def test_natural_links_of_phrases_are_admissible(text, link):
    assert parse(text, ambiguity="phrases").constrain(require=[link]).count > 0


@pytest.fixture(scope="module")
def other_weights(tmp_path_factory):
    """The shipped bunsetsu, with the opposite opinion of each で and other scores for the rest."""
    weights = Weights.load(FAST_WEIGHTS)
    chance = np.random.default_rng(7)
    for name in ("link", "second_link", "argument", "meaning"):
        weights.arrays[name] = chance.permuted(weights.arrays[name], axis=1)
    weights.arrays["tags.scale"][1] *= -1
    weights.arrays["tags.bias"][1] *= -1
    path = tmp_path_factory.mktemp("weights") / "other.npz"
    weights.save(path)
    return path


def counts(texts, *arguments, **settings):
    analyses = Parser(*arguments, ambiguity="phrases", **settings).parse_many(texts)
    return [analysis.count for analysis in analyses]


@pytest.mark.parametrize("grammar", GRAMMARS)
def test_with_no_pruning_the_weights_have_no_say_in_what_is_admissible(grammar, other_weights):
    texts = jumbles(1991, 80)
    assert counts(texts, grammar) != counts(texts, grammar, weights=other_weights)
    assert counts(texts, grammar, prune=0) == counts(texts, grammar, prune=0, weights=other_weights)


def test_with_no_pruning_a_wish_only_picks_among_the_readings():
    for analysis in Parser(ambiguity="phrases", prune=0).parse_many(jumbles(1977, 12)):
        total = 0
        for head in range(1, len(analysis.bunsetsu)):
            with suppress(UsageError):  # no structure has the link
                total += analysis.constrain(require=[(0, head)]).count
        assert total == analysis.count, analysis.text


def test_a_higher_threshold_leaves_fewer_types():
    text = "兄は帰ると、驚いた。"
    assert "quoted" in parse(text).best.predicates[0].other_clauses
    assert parse(text, prune=0.9).best.predicates[0].other_clauses == ()


@pytest.mark.parametrize("prune", [-0.1, 2, "0", True, float("nan")])
def test_the_threshold_must_be_a_probability(prune):
    with pytest.raises(UsageError, match="prune must be a probability"):
        Parser(prune=prune)


def test_the_command_takes_the_threshold(cli):
    flags = "facts", "--text", "町の医者で休んだ。"
    assert "unpruned" in cli(*flags, "--prune", "0").stdout
    assert "unpruned" not in cli(*flags).stdout


@pytest.mark.heavy
def test_no_first_reading_of_a_corpus_is_refused(shared):
    gold = shared / "corpora" / "kwdlc-dev.knp.gz"
    texts = subprocess.check_output([sys.executable, shared / "score.py", "text", gold]).decode()
    for analysis in Parser().parse_many(texts.splitlines()):
        if analysis.count:
            assert with_its_heads(analysis, analysis.best).count == 1, analysis.text
