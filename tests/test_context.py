"""Documents: however their sentences reach the parser, they get the same records."""

import json
import pickle
import random
import subprocess

import pytest

import pyparser
from pyparser import Parser, SentenceError, UsageError
from pyparser.batch import parallel
from pyparser.clauses.pipeline import FrontEnd
from pyparser.limits import MAX_CHARACTERS, REACH, WINDOW
from pyparser.model.accurate.cascade import Cascade
from pyparser.model.ranker import Chunked
from pyparser.windows import Window

SENTENCES = [
    "姉は駅前の店で傘を買った。",
    "雨がやんだので、家まで歩いた。",
    "そのため靴が濡れた。",
    "先月、新しい冷蔵庫が届いた。",
    "それを台所に置いた。",
    "すぐに壊れてしまった。",
    "配線が緩んでいたからだ。",
    "課長は報告書を読んで、部下に渡して、帰った。",
    "早く直してください。",
    "しかし返事は来なかった。",
    "強風で看板が倒れた。",
]
#: It is over the budget of `parser`, which the sentences above are not.
COSTLY = "弟が本を読んで、" * 25 + "寝た。"
REFUSED = ["", " \u3000", "あ" * (MAX_CHARACTERS + 1), "猫、" * 300, COSTLY]
BUDGET = 400_000
STORY = SENTENCES[:2]


@pytest.fixture(scope="module")
def parser():
    return Parser(budget=BUDGET)


def lines_of(seed, size=36):
    chance = random.Random(seed)
    lines = chance.choices(SENTENCES, k=size)
    for text in REFUSED:
        lines.insert(chance.randrange(size // 2), text)
    return lines


def records(results, readings=1):
    return [
        own.to_dict() if isinstance(own, SentenceError) else own.to_dict(readings)
        for own in results
    ]


@pytest.fixture(scope="module", params=[1, 2])
def document(request, parser):
    lines = lines_of(request.param)
    return lines, records(parser.parse_many(lines, context="document"))


def mentions(value):
    """Each part of a record that points into an earlier sentence."""
    if isinstance(value, dict):
        yield from [value] if value.get("sentence") else ()
        value = list(value.values())
    for own in value if isinstance(value, list) else ():
        yield from mentions(own)


def without_context(value):
    if isinstance(value, dict):
        own = value.keys() - {"relations", "omitted", "antecedent"}
        return {key: without_context(value[key]) for key in own}
    return list(map(without_context, value)) if isinstance(value, list) else value


def test_context_changes_only_its_own_fields(parser, document):
    lines, found = document
    alone = records(parser.parse_many(lines))
    assert not list(mentions(alone))
    assert found != alone and without_context(found) == without_context(alone)


def test_each_offset_points_at_the_record_that_has_the_words(document):
    _, found = document
    kinds = [own.get("error", {}).get("kind") for own in found]
    assert sorted(filter(None, kinds)) == [
        "budget",
        "empty",
        "empty",
        "too_long",
        "too_many_bunsetsu",
    ]
    pointers = [(i, own) for i, record in enumerate(found) for own in mentions(record)]
    assert len(pointers) > 10
    for i, own in pointers:
        place = i + own["sentence"]
        assert max(i - WINDOW, 0) <= place < i and set(kinds[place:i]) <= {None, "budget"}
        words = found[place]["text"]
        if not kinds[place]:
            words = found[place]["bunsetsu"][own["bunsetsu"]]["text"]
        assert own["lemma"][0] in words


def test_a_sentence_over_budget_is_counted(parser):
    lines = [STORY[0], COSTLY, STORY[1]]
    facts = parser.facts(lines[-1], before=lines[:-1])
    assert 'earlier_clause(-2,4,"買った。"' in facts
    *_, refused, last = parser.parse_many(lines, context="document")
    assert refused.kind == "budget"
    assert [own.sentence.text for own in last._earlier] == [COSTLY, STORY[0]]


@pytest.mark.parametrize("characters", [1, 90])
def test_the_size_of_a_batch_does_not_matter(parser, document, characters, monkeypatch):
    lines, found = document
    monkeypatch.setattr(parallel, "BATCH_CHARACTERS", characters)
    assert records(parser.parse_many(lines, context="document", readings=3)) == found


def shared_out(parser, lines, seed):
    """Batches of any size go to any of three workers, as they may under `jobs`."""
    chance, window = random.Random(seed), Window("document")
    workers, waiting = [parser._batch_parser(1) for _ in range(3)], list(map(window.take, lines))
    while waiting:
        size = chance.choice([1, 1, 2, 5, 9])
        yield from chance.choice(workers)(waiting[:size])
        del waiting[:size]


def test_any_worker_can_take_any_batch(parser, document):
    lines, found = document
    results = list(shared_out(parser, lines, len(lines[0])))
    assert records(results) == found
    whole = parser.parse_many(lines, context="document")
    for own, other in zip(results, whole, strict=True):
        if not isinstance(own, SentenceError):
            assert own.relation_rows() == other.relation_rows()


@pytest.mark.heavy
def test_the_accurate_model_is_the_same_in_any_batch():
    pytest.importorskip("onnxruntime")
    parser, lines = Parser(model="accurate", budget=BUDGET), lines_of(3, 20)
    found = records(parser.parse_many(lines, context="document"))
    assert records(shared_out(parser, lines, 3)) == found
    assert without_context(found) == without_context(records(parser.parse_many(lines)))


class SmallExpert:
    """The small network in the encoder's place, which needs no download."""

    def __init__(self, ranker):
        self.contexts, self.ranker, self.calls = ranker.contexts, ranker, 0

    def __call__(self, phrases):
        self.calls += 1
        states, _ = self.ranker.read_tokens([[m for own in phrases for m in own.morphs]])
        return self.ranker.score([Chunked(phrases, states, ())])[0]


def test_a_second_opinion_reads_each_sentence_once_and_in_any_batch(monkeypatch):
    parser, lines = Parser(), random.Random(5).choices(SENTENCES, k=20)
    fast = records(parser.parse_many(lines, context="document"))
    ranker = parser._front_end()._ranker
    expert = SmallExpert(ranker)
    monkeypatch.setattr(ranker, "_second_opinion", Cascade(expert, {"referents": (1, 1)}, 0.9))
    monkeypatch.setattr(parallel, "BATCH_CHARACTERS", 1)
    found = records(parser.parse_many(lines, context="document"))
    assert found != fast and 0 < expert.calls <= len(lines)
    assert records(shared_out(parser, lines, 5)) == found


def test_a_stream_reads_each_sentence_once(parser, monkeypatch):
    seen, read = [], FrontEnd.read
    monkeypatch.setattr(parallel, "BATCH_CHARACTERS", 1)
    monkeypatch.setattr(FrontEnd, "read", lambda *all: seen.extend(all[1]) or read(*all))
    list(parser.parse_many(SENTENCES, context="document"))
    assert seen == SENTENCES


def test_one_sentence_with_those_before_it(parser, document):
    lines, found = document
    assert parser.parse(lines[-1], before=lines[:-1]).to_dict() == found[-1]
    with pytest.raises(UsageError, match="list of sentences"):
        parser.parse(STORY[1], before=STORY[0])


def test_an_analysis_keeps_its_context():
    text = "店を出て、道を渡って、家まで歩いた。"
    analysis = pickle.loads(pickle.dumps(pyparser.parse(text, before=STORY[:1], grammar="shirai")))
    later = analysis.constrain(forbid=[(1, analysis.best.heads[1])]).best
    explained = analysis.explain(1, later.heads[1]).reading
    assert analysis.count > 1
    for reading in (*analysis.readings(), later, explained):
        assert "姉" in [own.text for p in reading.predicates for own in p.omitted]


def test_an_analysis_does_not_hold_its_whole_document(parser):
    results = list(parser.parse_many(STORY * 15, context="document"))
    assert len(pickle.dumps(results[-1])) < 1.1 * len(pickle.dumps(results[REACH + WINDOW + 1]))


def test_each_function_has_its_default():
    together = records(pyparser.parse_many(STORY, context="document"))
    apart = records(pyparser.parse_many(STORY))
    assert together != apart
    text = "".join(STORY)
    assert records(pyparser.parse_text(text)) == together
    assert records(pyparser.parse_text("\n\n".join(STORY))) == together
    assert records(pyparser.parse_text(text, context="sentence")) == apart
    assert pyparser.parse_partition(STORY) == apart
    found = pyparser.parse_documents([text, *STORY])
    assert records(own.result for own in found) == [*together, *apart]
    assert (
        records(own.result for own in pyparser.parse_documents([text], context="sentence")) == apart
    )
    with pytest.raises(UsageError, match="is no context"):
        pyparser.parse_documents([text], context="file")


def test_dask_never_cuts_a_document():
    bag = pytest.importorskip("dask.bag")
    documents = {"a": "".join(STORY), "b": None, "c": STORY[1], "d": "".join(SENTENCES[3:7])}
    expected = [own.to_dict() for own in pyparser.parse_documents(documents)]
    for size in (1, 3):
        items = bag.from_sequence(documents.items(), partition_size=size)
        assert (
            items.map_partitions(pyparser.parse_document_partition).compute(scheduler="sync")
            == expected
        )
    assert [own["document"] for own in pyparser.parse_document_partition(STORY)] == [None, None]


def loaded(output):
    found = map(json.loads, output.splitlines())
    return [{key: own[key] for key in own if key != "source"} for own in found]


def test_what_a_document_is_in_each_kind_of_file(cli, tmp_path):
    first, second = STORY
    together = records(pyparser.parse_many(STORY, context="document"))
    apart = records(pyparser.parse_many(STORY))
    forwarded = "Content-Type: multipart/mixed; boundary=b\n\n--b\n\n{}\n--b\n"
    forwarded += "Content-Type: message/rfc822\n\nFrom: a\n\n{}\n--b--\n"
    files = {
        "1.txt": (f"{first}\n\n{second}\n", together),
        "2.txt": (first, apart[:1]),
        "3.txt": (second, apart[1:]),
        "4.md": (f"{first}\n\n- {second}\n", together),
        "5.html": (f"<p>{first}<p>{second}", together),
        "6.srt": (
            "".join(
                f"{i}\n00:00:0{i},000 --> 00:00:0{i},900\n{t}\n\n" for i, t in enumerate(STORY, 1)
            ),
            together,
        ),
        "7.eml": (f"Subject: {first}\n\n{second}\n", together),
        "8.eml": (forwarded.format(*STORY), apart),
    }
    tables = {
        "1.csv": (
            f"a,b\n{first}{second},\n{first},{second}\n,{first}\n{second},\n",
            together + 2 * apart,
        ),
        "2.jsonl": (json.dumps({"a": STORY, "b": first + second}), apart + together),
    }
    for given, flags in ((files, []), (tables, ["--column=a", "--column=b"])):
        for name, (content, _) in given.items():
            (tmp_path / name).write_text(content, encoding="utf-8")
        done = cli("parse", "--format=json", *flags, *given, cwd=tmp_path)
        assert loaded(done.stdout) == [own for _, expected in given.values() for own in expected]


@pytest.mark.parametrize(
    ("flags", "contexts"),
    [
        (["--lines"], ["sentence", "sentence"]),
        (["--lines", "--context=document"], ["document", "sentence"]),
        (["--context=sentence"], ["sentence", "sentence"]),
    ],
)
def test_the_flags(cli, flags, contexts):
    text = "{0}\r\n{1}\r\n\r\n{0}\r\n \u3000\r\n{1}".format(*STORY)
    expected = [own for c in contexts for own in records(pyparser.parse_many(STORY, context=c))]
    assert loaded(cli("parse", "--format=json", *flags, stdin=text).stdout) == expected


@pytest.mark.heavy
def test_jobs_and_a_slow_pipe_give_the_same_bytes(cli, command):
    lines = [text for text in lines_of(4, 16) if text.strip()]
    flags = ["parse", "--lines", "--context=document", "--format=json", f"--budget={BUDGET}"]
    flags.append("--readings=all")  # each sentence is a batch, so the workers take turns
    expected = cli(*flags, "--jobs=2", stdin="\n".join(lines)).stdout.encode()
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    answers = []
    with subprocess.Popen([*command, *flags], **pipes) as process:
        for line in lines:
            process.stdin.write(f"{line}\n".encode())
            process.stdin.flush()
            answers.append(process.stdout.readline())
    assert b"".join(answers) == expected and b'"sentence": -1' in expected


def test_the_toplevel_goes_on_with_a_document(cli):
    count = "aggregate_all(count, earlier_clause(_, _, _, _), N).\n"
    queries = [
        count,
        'parse_next("雨が\\n降った。").\n',
        'parse_next(" ").\n',
        count,
        'parse("寝た。").\n',
        count,
    ]
    done = cli(
        "repl", "--before=朝だ。", "--text=外に出た。", stdin="".join(queries), env={"LC_ALL": "C"}
    )
    assert [line for line in done.stdout.splitlines() if line.startswith(("N", " -"))] == [
        "N = 1.", " -2 朝だ。", " -1 外に出た。", "N = 2.", "N = 0.",
    ]  # fmt: skip


def test_facts_and_explain_take_the_text_before(cli):
    facts = Parser().facts(STORY[1], before=[SENTENCES[3], STORY[0]])
    assert cli("facts", "--before", SENTENCES[3] + STORY[0], "--text", STORY[1]).stdout == facts
    assert "姉" in cli("explain", "--before", STORY[0], "--text", STORY[1]).stdout
