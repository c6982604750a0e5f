"""The CSV formats, the rows behind them, and the clauses' own words."""

import csv
import io

import pandas
import pytest

from pyparser import parse

TEXT = "電源が入らなかったので、返品した。"


def table(output):
    assert output.startswith("\ufeff")
    return list(csv.DictReader(io.StringIO(output[1:])))


def test_a_links_row():
    (row,) = parse(TEXT).link_rows()
    assert (row["clause_subject_text"], row["clause_subject_kind"]) == ("電源", "overt")
    assert dict(list(row.items())[:13]) == {
        "sentence": TEXT,
        "reading": 1,
        "relation": "cause",
        "connective": "ので",
        "confidence": 1.0,
        "clause": "電源が入らなかったので",
        "clause_lemma": "入る",
        "clause_polarity": "negative",
        "clause_happened": "no",
        "head": "返品した",
        "head_lemma": "返品する",
        "head_polarity": "positive",
        "head_happened": "yes",
    }


@pytest.mark.parametrize(
    ("name", "rows"), [("csv", "link_rows"), ("csv-predicates", "predicate_rows")]
)
def test_the_file_has_the_rows_of_the_api(name, rows):
    analysis = parse("母に叱られたので、弟は部屋を片付けて寝た。")
    expected = pandas.DataFrame(getattr(analysis, rows)())
    found = pandas.read_csv(io.BytesIO(analysis.render(name).encode()), keep_default_na=False)
    assert len(expected) > 1
    assert found[expected.columns].values.tolist() == expected.values.tolist()


def test_the_subject_of_a_row_is_who_does_it():
    (row,) = parse("弟が犬に追われた。").predicate_rows()
    assert (row["subject"], row["object"]) == ("犬に", "弟が")


@pytest.mark.parametrize("sign", "=+-@＝")
def test_no_cell_is_a_formula(sign):
    (row,) = table(parse(f"{sign}1が出たので直した。").render("csv"))
    assert row["sentence"] == f"'{sign}1が出たので直した。"
    assert not any(cell.startswith(sign) for cell in row.values())


def test_a_row_has_its_source_and_a_refusal_has_a_row(cli, tmp_path):
    (tmp_path / "in.csv").write_text(f"id,本文\na,{TEXT}\nb,{'あ' * 5000}\n", encoding="utf-8")
    flags = "--column", "本文", "--id-column", "id", "--format", "csv"
    done = cli("parse", "in.csv", *flags, cwd=tmp_path)
    found = [(r["id"], r["row"], r["relation"], r["error"][:8]) for r in table(done.stdout)]
    assert (done.returncode, found) == (1, [("a", "2", "cause", ""), ("b", "3", "", "too_long")])


@pytest.mark.parametrize(
    ("text", "clauses"),
    [
        ("雨が降ったので、傘を差して歩いた。", ["雨が降ったので", "傘を差して", "歩いた"]),
        ("画面が暗くて読めません。", ["画面が暗くて", "読めません"]),
        ("姉は、雨が降ったので帰った。", ["雨が降ったので", "姉は、帰った"]),
    ],
)
def test_a_clause_has_its_own_words(text, clauses):
    predicates = parse(text).best.predicates
    assert [own.text for own in predicates] == clauses
    assert ["".join(text[a:b] for a, b in own.spans) for own in predicates] == clauses


def test_a_link_has_its_connective_as_written():
    assert parse("薬を飲んだおかげで、治った。").best.links[0].connective_text == "おかげで"


def test_tokens_point_into_the_text():
    analysis = parse("ｶﾒﾗを 買った。")
    assert [(t.text, t.base, t.bunsetsu) for t in analysis.tokens][:3] == [
        ("ｶﾒﾗ", "カメラ", 0),
        ("を", "を", 0),
        ("買っ", "買う", 1),
    ]
    assert all(analysis.text[t.start : t.end] == t.text for t in analysis.tokens)
