"""Labels of whole documents: how they are read, what they teach, and how a parse is judged."""

import numpy as np
import pytest

from pyparser import InputError, Parser
from pyparser.evaluation.discourse import read_voted_documents
from pyparser.evaluation.document_labels import Documents
from pyparser.evaluation.document_metrics import judge_document, tree_documents
from pyparser.evaluation.entities import Place
from pyparser.evaluation.metrics import Tally
from pyparser.evaluation.scoring import evaluate
from pyparser.evaluation.treebank import read_lines, read_trees
from pyparser.model.labels import ACROSS_NAMES, REFERENT_NAMES, STATED_NAMES
from pyparser.model.ranker import Ranker
from pyparser.parser import shipped_weights
from pyparser.resources import LEXICON
from pyparser.tables.costs import cost_table
from pyparser.tables.lexicon import Additions, Lexicon
from pyparser.training import course, distil
from pyparser.training.confidence import fit_confidence, regression
from pyparser.training.labels import read_labels
from pyparser.training.material import Material
from pyparser.training.reading import small_opinions

LINES = ["犬がいる。", "", "叔父は風邪で寝込んだ。", "そのため会を休んだ。", "薬を送りました。"]
RELATIONS = "relation\tto\tsure\tholds"
ARGUMENTS = "が\tを\tに"
LABELS = {
    RELATIONS: ["3\t3\t6\tcause\t3:6-11\tyes\tyes", "3\t6\t11\tcause\t4:6-10\tno\tyes"],
    ARGUMENTS: ["4\t6\t10\t3:0-3\t4:4-6\t-", "5\t2\t8\twriter/someone\t5:0-2\t3:0-3"],
}


def read(folder, labels):
    documents, paths = Documents({"own": LINES}), []
    for number, (columns, rows) in enumerate(labels.items()):
        paths.append(path := folder / f"{number}.tsv")
        lines = [f"file\tline\tstart\tend\t{columns}", *[f"own\t{row}" for row in rows]]
        path.write_text("\n".join(lines), encoding="utf-8")
    read_labels(paths, {}, documents)
    return documents.all


@pytest.fixture(scope="module")
def document(tmp_path_factory):
    unlabelled, labelled = read(tmp_path_factory.mktemp("labels"), LABELS)
    assert not unlabelled.is_labelled
    return labelled


@pytest.fixture(scope="module")
def ranker():
    return Ranker(shipped_weights(), Lexicon(Additions()))


@pytest.mark.parametrize(
    ("columns", "row", "message"),
    [
        (RELATIONS, "3\t3\t6\treason\t3:6-11\tyes\tyes", "'reason' is not none, or one or two of"),
        (RELATIONS, "3\t3\t6\tcause\t1:0-2\tyes\tyes", "1:0-2 is in another document"),
        (RELATIONS, "3\t3\t6\tcause\t3:6-11\tmaybe\tyes", "sure must be yes or no"),
        (RELATIONS, "2\t0\t1\tnone\t-\t-\t-", "no characters 0 to 1 in line 2"),
        (ARGUMENTS, "4\t6\t10\tauthor\t-\t-", "'author' is no place"),
        (ARGUMENTS, "4\t6\t10\twriter", "a row must have"),
    ],
)
def test_a_wrong_row_is_named(tmp_path, columns, row, message):
    with pytest.raises(InputError, match=f"0.tsv:2: .*{message}"):
        read(tmp_path, {columns: [row]})


def test_what_the_labels_teach(document, ranker):
    ((first, second, third),) = [
        [own.targets for own in passage] for passage in course.document_passages(ranker, [document])
    ]
    assert [STATED_NAMES[i] for i in first.stated.argmax(axis=1)] == ["none", "cause", "none"]
    shares = dict(zip(ACROSS_NAMES, second.across[0].round(1).tolist(), strict=False))
    assert (shares["forward cause"], shares["none"]) == pytest.approx((0.6, 0.4))
    assert third.across[:, ACROSS_NAMES.index("none")].tolist() == [1, 1]
    # The options are the five names, and then the nouns of the window, the nearest sentence first.
    subject, thing, goal = (np.flatnonzero(column).tolist() for column in third.referents.T)
    assert [REFERENT_NAMES[i] for i in subject] == ["writer", "someone"]
    assert (thing, goal) == ([], [len(third.referents) - 2])
    assert third.arguments.argmax(axis=0).tolist() == [1, 0, 1]


def test_a_teacher_fills_only_what_the_labels_leave_open(document, ranker):
    (passage,) = course.document_passages(ranker, [document])
    first, _, third = map(distil.taught_targets, passage, small_opinions(ranker, [passage]))
    assert np.array_equal(first.stated, passage[0].targets.stated)
    assert np.array_equal(third.referents[:, 0], passage[2].targets.referents[:, 0])
    assert not passage[0].targets.links.any() and first.links.sum() == pytest.approx(2, abs=0.01)
    assert not passage[0].targets.arguments.any() and first.arguments[:, 0].argmax() == 0


def test_a_parse_is_judged_by_them(document):
    records = [own.to_dict() for own in Parser().parse_text("".join(document.sentences))]
    first, second, third = (own["readings"][0] for own in records)
    ends = {"from": {"sentence": 0, "bunsetsu": 1}, "to": {"sentence": 0, "bunsetsu": 2}}
    cause = {"relation": "cause", "kind": "phrase", "holds": "yes", "confidence": 0.9, **ends}
    uncle = {"case": "が", "referent": "earlier", "sentence": -1, "bunsetsu": 0, "confidence": 0.9}
    first["relations"], second["predicates"][0]["omitted"] = [cause], [uncle]
    third["predicates"][0]["omitted"] = [{"case": "が", "referent": "writer", "confidence": 0.9}]

    def figures():
        judge_document(tally := Tally(), document, records)
        return [tally.count(name) for name in ("subject", "stated_recall")]

    assert figures() == [(2, 2), (1, 1)]
    cause["relation"], uncle["bunsetsu"] = "purpose", 1
    assert figures() == [(1, 2), (0, 1)]


def test_a_treebanks_filler_has_every_name_of_its_entity(tmp_path):
    def sentence(number, noun, noun_tags, verb_tags):
        return (
            f"# S-ID:doc-{number}\n* 1D\n+ 1D {noun_tags}\n"
            f"{noun} {noun} {noun} 名詞 6 普通名詞 1 * 0 * 0\nも も も 助詞 9 副助詞 2 * 0 * 0\n"
            f"* -1D\n+ -1D {verb_tags}\n見た 見た 見る 動詞 2 * 0 母音動詞 1 タ形 10\nEOS\n"
        )

    subject = '<rel type="ガ" target="私" sid="doc-1" id="0"/>'
    text = sentence(1, "私", '<rel type="=" target="著者"/>', subject)
    text += sentence(2, "海", "", subject + '<rel type="ヲ" target="不特定:物"/>')
    (tmp_path / "own.knp").write_text(text, encoding="utf-8")
    trees = read_trees([tmp_path / "own.knp"])
    (document,) = tree_documents(trees)
    assert document.arguments[Place(1, 3)] == {"が": {Place(0, 0), "writer"}, "を": {"other"}}
    assert evaluate(Parser(), trees).figures()["subject"] == (100, 2)


def test_votes_are_gathered_by_pair_of_sentences(tmp_path):
    lines = ["# A-ID:doc", "1 雨が降り、", "2 道が混んだ。", "3 会に遅れた。", "4 謝った。"]
    lines += ["1-2 原因・理由:9", "1-3 談話関係なし:6  原因・理由:4", "2-3 原因・理由:7  根拠:3"]
    (tmp_path / "own.disc").write_text("\n".join(lines), encoding="utf-8")
    (document,) = read_voted_documents(tmp_path / "own.disc")
    assert len(document.sentences) == 3
    assert document.votes == {
        (0, 1): [{"none": 6, "cause": 4}, {"cause": 7, "evidence": 3}],
        (0, 2): [],
        (1, 2): [],
    }


def test_the_regression_finds_a_rate_and_a_few_cases_leave_the_table_alone():
    name = next(name for name, row in cost_table().items() if row.unit == "coefficient")
    cases = [({name: 1}, 1)] * 9 + [({name: 1}, 0)]
    assert regression(cases * 1000)[name] == pytest.approx(1000 * np.log(9), abs=20)
    assert abs(regression(cases[:1])[name] - cost_table()[name].value) < 250
    assert regression([]) == {}


def test_labels_that_deny_a_claim_lower_its_confidence(tmp_path):
    def confidence(costs):
        return Parser(costs=costs).parse(LINES[2]).best.relations[0].confidence

    _, denying = read(tmp_path, {RELATIONS: ["3\t0\t3\tnone\t-\t-\t-"]})
    fitted = fit_confidence(shipped_weights(), Additions(), [denying] * 5)
    assert confidence(fitted | {n: 1 for n in cost_table() if "least_conf" in n}) < confidence({})


def test_the_shipped_labels_fit_their_documents_and_a_fifth_is_held_out(shared):
    folder = LEXICON.parent / "labels"
    paths = [*(shared / "documents").glob("*.xz"), *(folder / "documents").glob("*.txt")]
    documents = Documents({path.name.partition(".")[0]: read_lines(path) for path in paths})
    read_labels([folder / "relations.tsv", folder / "arguments.tsv"], {}, documents)
    material = Material([], [], [], {}, documents.all)
    seen, unseen = (material.labelled(0, held_out) for held_out in (False, True))
    assert 0.18 < len(unseen) / (len(seen) + len(unseen)) < 0.22
    scored = (shared / "cases/stated.jsonl").read_text(encoding="utf-8")
    assert [own.name for own in seen + unseen if f'"{own.name}"' in scored] == []
