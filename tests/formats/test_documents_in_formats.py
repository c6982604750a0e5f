"""Relations and omitted arguments in the tables, the tree, the HTML and KNP."""

import csv
import html
import io
import json

import pytest
from rhoknp import Document

from pyparser import UsageError, parse, parse_documents, parse_text
from pyparser.formats import Place, knp

CAUSE = "隣の家の猫が鳴いたので、窓を開けた。"
REVIEWS = {"a": f"朝は晴れていた。{CAUSE}", "b": None, "c": "ねじを回せば、ふたが外れる。"}


def table(output):
    return list(csv.DictReader(io.StringIO(output.removeprefix("\ufeff"))))


def test_a_relations_row():
    (row,) = parse("隣の家の猫が鳴かなかったので、姉は心配した。").relation_rows(id="x", number=4)
    assert 0 < row.pop("confidence") <= 1
    assert list(row.items())[:18] == [
        ("id", "x"),
        ("from_text", "隣の家の猫が鳴かなかった"),
        ("from_lemma", "鳴く"),
        ("from_polarity", "negative"),
        ("from_happened", "no"),
        ("from_subject", "隣の家の猫"),
        ("from_subject_lemma", "猫"),
        ("to_text", "姉は心配した"),
        ("to_lemma", "心配する"),
        ("to_polarity", "positive"),
        ("to_happened", "yes"),
        ("to_subject", "姉"),
        ("to_subject_lemma", "姉"),
        ("relation", "cause"),
        ("alternatives", ""),
        ("marker", "ので"),
        ("holds", "yes"),
        ("kind", "clause"),
    ]
    keys = ("from_number", "from_bunsetsu", "to_number", "to_bunsetsu", "number")
    assert [row[key] for key in keys] == [4, 3, 4, 5, 4]


@pytest.fixture(scope="module")
def returned():
    return parse("そのため、姉は返品した。", before=["落下のせいで、電源が入らなかった。"])


def test_a_row_has_the_event_and_the_subject_of_an_earlier_end(returned):
    (row,) = returned.relation_rows(number=5)
    side = [row[f"from_{name}"] for name in ("text", "polarity", "happened", "subject", "number")]
    assert side == ["落下のせいで、電源が入らなかった", "negative", "no", "電源", 4]
    assert (row["to_text"], row["to_number"], row["marker"]) == ("姉は返品した", 5, "そのため")


def test_a_noun_has_no_event():
    (row,) = parse("停電の原因は電線の劣化だった。").relation_rows()
    assert [row[f"from_{name}"] for name in ("text", "polarity", "happened")] == [
        "電線の劣化",
        "",
        "",
    ]


def test_the_pictures_show_a_relation_that_no_link_does(returned):
    ends = "[-1] 落下のせいで、電源が入らなかった → 姉は返品した"
    brief, full, page = map(returned.render, ("tree", "tree-full", "html"))
    assert f"\n* cause: {ends} (sentence, marked by そのため, holds: yes)\n" in brief
    why = returned.explain_relation(0).steps[0].says
    assert why not in brief and f"\n  {why}.\n" in full
    assert ends in page and html.escape(why) in page


@pytest.mark.parametrize("name", ["tree", "html"])
def test_a_picture_says_that_a_link_is_denied(name):
    assert "(holds: no)" in parse("暇だから来たのではない。").render(name)


def test_the_rows_of_documents_have_their_labels():
    rows = [row for own in parse_documents(REVIEWS) for row in own.relation_rows()]
    found = [(row["id"], row["number"], row["relation"]) for row in rows if row["kind"] == "clause"]
    assert found == [("a", 1, "cause"), ("c", 0, "condition")]


def test_a_least_confidence_keeps_the_rows_that_reach_it():
    analysis = parse(CAUSE)
    (row,) = analysis.relation_rows()
    assert analysis.relation_rows(min_confidence=row["confidence"]) == [row]
    assert analysis.relation_rows(min_confidence=min(row["confidence"] + 0.001, 1)) == []


@pytest.mark.parametrize("least", [-0.1, 80, "0.8", None, True, float("nan")])
def test_a_least_confidence_is_a_probability(least):
    with pytest.raises(UsageError, match="min_confidence"):
        parse(CAUSE).relation_rows(min_confidence=least)


@pytest.mark.parametrize(
    "flags", [("--min-confidence=0.5",), ("--format=csv-relations", "--min-confidence=80")]
)
def test_the_flag_refuses_another_format_or_a_bad_value(cli, flags):
    done = cli("parse", "--text", CAUSE, *flags)
    assert (done.returncode, done.stdout, "--min-confidence" in done.stderr) == (2, "", True)


def test_the_file_has_the_id_first_and_keeps_a_refusal(cli, tmp_path):
    (tmp_path / "in.csv").write_text(f"番号,本文\na,{CAUSE}\nb,{'あ' * 5000}\n", encoding="utf-8")
    flags = "parse", "in.csv", "--column=本文", "--id-column=番号", "--format=csv-relations"
    rows = table(cli(*flags, cwd=tmp_path).stdout)
    assert next(iter(rows[0])) == "id"
    found = [(r["id"], r["row"], r["from_lemma"], r["error"][:8]) for r in rows]
    assert found == [("a", "2", "鳴く", ""), ("b", "3", "", "too_long")]
    assert [r["id"] for r in table(cli(*flags, "--min-confidence=1", cwd=tmp_path).stdout)] == ["b"]


@pytest.mark.parametrize(
    ("files", "flags", "ids"),
    [
        ({"a.txt": f"{CAUSE}\n\n{CAUSE}", "b.txt": CAUSE}, [], "a.txt a.txt b.txt"),
        ({"a.txt": f"{CAUSE}\n{CAUSE}"}, ["--lines"], "a.txt:1 a.txt:2"),
        (
            {"a.txt": f"{CAUSE}\n{CAUSE}\n\n\n{CAUSE}"},
            ["--lines", "--context=document"],
            "a.txt:1 a.txt:1 a.txt:2",
        ),
        (
            {"a.csv": f"t\n{CAUSE * 2}\n{CAUSE}\n", "b.jsonl": json.dumps({"t": CAUSE})},
            ["--column=t"],
            "a.csv:2 a.csv:2 a.csv:3 b.jsonl:1",
        ),
    ],
)
def test_a_document_with_no_id_is_named(cli, tmp_path, files, flags, ids):
    for name, text in files.items():
        (tmp_path / name).write_text(text, encoding="utf-8")
    rows = table(cli("parse", *files, *flags, "--format=csv-relations", cwd=tmp_path).stdout)
    assert [row["id"] for row in rows if row["kind"] == "clause"] == ids.split()


@pytest.fixture(scope="module")
def story():
    """Five sentences, with the grammar's answers for what they leave out put in by hand."""
    text = "隣の家の猫が帰ってきた。すぐに眠った。早く帰りたいです。"
    text += "新任の田中先生が来た。彼は数学を教える。"
    analyses = list(parse_text(text))
    came, slept, wish, teacher, teaches = (own._first[0]["predicates"][-1] for own in analyses)
    subject = {"case": "が", "base_case": "が", "confidence": 0.9, "rule": "by_hand"}
    came["omitted"] = teacher["omitted"] = teaches["omitted"] = []
    slept["omitted"] = [subject | {"referent": "earlier", "sentence": -1, "bunsetsu": 2}]
    wish["omitted"] = [subject | {"referent": "writer"}]
    (pronoun,) = (own for own in teaches["arguments"] if own["bunsetsu"] == 0)
    pronoun["antecedent"] = {"sentence": -1, "bunsetsu": 1, "confidence": 0.9}
    return analyses


def test_a_table_names_subjects_that_the_sentence_does_not(story):
    rows = [own.predicate_rows()[-1] for own in story]
    assert [(r["subject_text"], r["subject_lemma"], r["subject_kind"]) for r in rows] == [
        ("隣の家の猫", "猫", "overt"),
        ("隣の家の猫", "猫", "omitted"),
        ("writer", "writer", "omitted"),
        ("新任の田中先生", "田中先生", "overt"),
        ("彼 (新任の田中先生)", "田中先生", "overt"),
    ]
    assert (rows[1]["subject"], rows[1]["omitted"]) == ("", "が=隣の家の猫")
    assert rows[4]["object_text"] == "数学"


@pytest.mark.parametrize("name", ["tree", "html"])
def test_a_picture_marks_what_is_supplied(story, name):
    _, slept, wish, _, pronoun = (own.render(name) for own in story)
    assert "が=(猫)" in slept and "が=彼は(田中先生)" in pronoun
    assert "が=(writer)" in wish.partition("帰りたい")[2]


def test_the_page_lists_what_is_supplied(story):
    assert "眠る, が: [-1] 隣の家の猫 <small>confidence 0.90" in story[1].render("html")
    assert "教える, が (彼): [-1] 新任の田中先生" in story[4].render("html")
    assert "Supplied" not in story[0].render("html")


def test_rhoknp_follows_the_rel_tags(story, caplog):
    sentences = [knp.render(own, 1, Place(number)) for number, own in enumerate(story, 7)]
    document = Document.from_knp("".join(sentences))
    came, slept, wish, teacher, pronoun = (own.base_phrases for own in document.sentences)
    for predicate in came[-1], slept[-1]:
        assert [own.base_phrase for own in predicate.pas.get_arguments("ガ")] == [came[2]]
    assert [str(own) for own in wish[-1].pas.get_arguments("ガ")] == ["著者"]
    assert teacher[1] in pronoun[0].get_coreferents()
    assert not caplog.records


def test_a_rel_tag_has_only_a_case_of_the_corpora(caplog):
    sentence = Document.from_knp(parse("新聞によると、物価が上がった。").render("knp"))
    assert [own.type for own in sentence.base_phrases[-1].rel_tags] == ["ガ"]
    assert not caplog.records


def test_knp_of_one_sentence_points_at_no_other(story, caplog):
    (subject,) = Document.from_knp(story[1].render("knp")).base_phrases[-1].pas.get_arguments("ガ")
    assert str(subject) == "猫"
    assert not any("sid" in record.message for record in caplog.records)
