"""Any text goes through each reader and each format, and any bytes are read or refused by name."""

import csv
import html
import io
import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from pyparser import Parser, SentenceError, split_sentences
from pyparser.documents import KINDS
from pyparser.errors import InputError
from pyparser.formats import FORMATS, Place, get_format

MARKS = [
    *'あ漢。、「」（）《》｜［＃］",;\t\n\r <>&`*#-|{}[]:😂w',
    *(
        "<p>",
        "</p>",
        "<pre>",
        "<code>",
        "<![",
        "&#",
        "WEBVTT\n\n",
        "00:00:01.000 --> 00:00:02.000\n",
    ),
    *("text\n", '{"text":', "Subject: ", "=?", "降ったので", "行く", "sep=", "※"),
]


def texts(characters):
    return st.lists(st.sampled_from(MARKS) | characters, max_size=20).map("".join)


ANY = texts(st.characters(exclude_categories=()))
ENCODABLE = texts(st.characters(codec="utf-8"))
VISIBLE = texts(st.characters(exclude_categories=("C",))).map(lambda text: "あ" + text)


def letters(text):
    return "".join("".join(text).split())


@pytest.mark.parametrize("kind", KINDS)
@settings(max_examples=60)
@given(data=ENCODABLE.map(str.encode) | st.binary(max_size=40))
def test_any_file_is_read_or_refused(read, kind, data):
    try:
        found = read(kind, data, "text")
    except InputError as error:
        assert str(error).startswith(f"a.{kind}: ")
    else:
        assert all(sentence.strip() for sentence in found)
        assert kind == "text" or all(found.sources)


@settings(max_examples=80)
@given(VISIBLE, st.sampled_from(",;\t"))
def test_a_cell_gives_the_sentences_of_its_text(read, text, separator):
    saved = io.StringIO()
    csv.writer(saved, delimiter=separator).writerows([["id", "text"], [1, text]])
    assert read("csv", saved.getvalue(), "text", encoding="utf-8") == split_sentences(text)
    assert read("jsonl", json.dumps({"text": text}), "text") == split_sentences(text)


@settings(max_examples=20)
@given(text=VISIBLE)
def test_no_letter_of_a_marked_up_text_is_lost(read, word_file, workbook, text):
    escaped = html.escape(text)
    assert letters(read("html", f"<p>{escaped}</p>", encoding="utf-8")) == letters(text)
    body = f"<w:p><w:r><w:t>{escaped}</w:t></w:r></w:p>"
    assert letters(read("docx", word_file(body))) == letters(text)
    assert letters(read("xlsx", workbook({"a": [["text"], [text]]}), "text")) == letters(text)


@settings(max_examples=60)
@given(text=ANY)
def test_any_text_goes_through_each_format(text):
    (result,) = Parser().parse_many([text], progress=False)
    place = Place(1, text, {"file": text, "row": 2, "id": text})
    for name in FORMATS:
        writer = get_format(name)
        if isinstance(result, SentenceError):
            written = writer.render_error(result, place)
        else:
            written = writer.render(result, 1, place)
        assert written.encode().endswith(b"\n") or not written, name
        if name == "json":
            (line,) = written.splitlines()
            assert letters(json.loads(line)["source"]["id"]) == letters(
                json.loads(json.dumps(text))
            )
    if not isinstance(result, SentenceError):
        assert letters(bunsetsu.text for bunsetsu in result.bunsetsu) == letters(text)
