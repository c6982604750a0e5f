"""DOCX and XLSX, in the XML that Word and Excel write."""

import pytest

from pyparser.errors import InputError


def run(text, properties=""):
    return f"<w:r><w:rPr>{properties}</w:rPr><w:t>{text}</w:t></w:r>"


def field(*codes, result=None):
    def mark(kind):
        return f'<w:r><w:fldChar w:fldCharType="{kind}"/></w:r>'

    code = "".join(c if "<" in c else f"<w:r><w:instrText>{c}</w:instrText></w:r>" for c in codes)
    return mark("begin") + code + (mark("separate") + run(result) if result else "") + mark("end")


RAISED = '<w:vertAlign w:val="superscript"/>'
RUBY = r'EQ \* jc2 \* "Font:ＭＳ 明朝" \* hps10 \o\ad(\s\up 9(まど),窓)'
HALF = "<m:f><m:num><m:r><m:t>1</m:t></m:r></m:num><m:den><m:r><m:t>2</m:t></m:r></m:den></m:f>"
# What stands in the sentence 右は…だ。, and the text that it gives.
INSERTS = {
    "ruby in a field": (field(RUBY), "窓"),
    "ruby over several runs": (field(RUBY[:-6], RUBY[-6:-2], RUBY[-2:]), "窓"),
    "ruby with a result": (field(RUBY, result="窓"), "窓"),
    "ruby in a simple field": (f"<w:fldSimple w:instr='{RUBY}'/>", "窓"),
    "an enclosed character": (field(r"eq \o\ac(○,", "印", ")"), "印"),
    "combined characters": (field(r"eq \o(\s\up 6(株式),\s\do 2(会社))"), "株式会社"),
    "a field's result": (field("REF _Ref1", result="図1"), "図1"),
    "a field in a field": (field("IF ", field("PAGE", result="2"), ' = 2 "表"', result="表"), "表"),
    "a note's mark": (run("2", RAISED) + run("3人"), "3人"),
    "a reference to a note": (field("NOTEREF _Ref1", result="2") + run("3人"), "3人"),
    "a note's own mark": (
        '<w:r><w:footnoteReference w:customMarkFollows="1"/><w:t>2</w:t></w:r>' + run("3人"),
        "3人",
    ),
    "struck text": (run("10", "<w:dstrike/>") + run("8円", '<w:strike w:val="0"/>'), "8円"),
    "an exponent": (run("10") + run("1", RAISED) + run("2", RAISED), "10¹²"),
    "a formula": (f"<m:oMath>{HALF}</m:oMath>", "`1/2`"),
    "symbols": (
        '<w:r><w:sym w:font="Symbol" w:char="F061"/><w:sym w:font="Wingdings" w:char="F0E0"/>'
        '<w:sym w:font="Webdings" w:char="F021"/></w:r>',
        "α→〓",
    ),
    "an emoji": (
        '<w:r><mc:AlternateContent><mc:Choice><se:symEx se:char="1F34E"/></mc:Choice>'
        "<mc:Fallback><w:t>🍎</w:t></mc:Fallback></mc:AlternateContent></w:r>",
        "🍎",
    ),
    "a form's prompt": (
        f"<w:sdt><w:sdtPr><w:showingPlcHdr/></w:sdtPr>{run('入力')}</w:sdt>{run('空')}",
        "空",
    ),
}


@pytest.mark.parametrize("is_strict", [False, True])
@pytest.mark.parametrize("name", INSERTS)
def test_what_word_shows_is_read(read, word_file, name, is_strict):
    xml, text = INSERTS[name]
    found = read("docx", word_file(f"<w:p>{run('右は')}{xml}{run('だ。')}</w:p>", is_strict))
    assert (found, found.notices) == ([f"右は{text}だ。"], [])


def test_notes_and_diagrams_follow_the_body_and_an_embedded_file_is_named(read, word_file):
    note, shape = (f"<w:p>{run(text)}</w:p>" for text in ("注だ。", "図だ。"))
    data = word_file(
        f"<w:p>{run('本文だ。')}</w:p><w:altChunk/>", diagramData=shape, footnotes=note
    )
    found = read("docx", data)
    assert found == ["本文だ。", "注だ。", "図だ。"]
    assert ["embedded after paragraph 1" in notice for notice in found.notices] == [True]


def test_hostile_xml_is_refused(read, word_file):
    with pytest.raises(InputError, match="limit of 500 levels"):
        read("docx", word_file("<w:sdt>" * 600 + "</w:sdt>" * 600))
    with pytest.raises(InputError, match="DOCTYPE"):
        read("docx", word_file("&a;", prologue='<!DOCTYPE d [<!ENTITY a "b">]>'))
    with pytest.raises(InputError, match="a tag of over 4 MB"):
        read("docx", word_file(f'<w:p a="{"a" * 5_000_000}"/>'))


def cell(text, place=""):
    return f'<c {place and f"r={place!r}"} t="inlineStr"><is><t>{text}</t></is></c>'


HEADER = f"<row>{cell('id')}{cell('text')}</row>"


@pytest.mark.parametrize("is_strict", [False, True])
def test_shared_strings_are_read_without_their_readings(read, sheet_file, is_strict):
    strings = (
        "<si><r><t>窓を</t></r><r><rPr><b/></rPr><t>開けた_xD83D__xDE00_</t></r>"
        "<rPh><t>マド</t></rPh></si>"
    )
    rows = '<row><c t="d"><v>2024-04-01T00:00:00</v></c><c t="s"><v>0</v></c></row>'
    data = sheet_file(HEADER + rows, strings=strings, is_strict=is_strict)
    found = read("xlsx", data, "text", id_column="id")
    assert (found, found.sources[0]["id"]) == (["窓を開けた😀"], "2024-04-01")


def test_far_cells_and_rows_are_not_filled_in(read, sheet_file):
    far = f'<row r="999999999">{cell("歩く。", "B999999999")}{cell("端", "XFD999999999")}</row>'
    found = read("xlsx", sheet_file(HEADER + far), "text")
    assert (found, found.sources) == (["歩く。"], [{"sheet": "s1", "row": 999_999_999}])


def test_a_bad_cell_or_sheet_costs_only_itself(read, sheet_file):
    rows = f'<row><c/><c t="s"><v>9</v></c></row><row><c/>{cell("歩く。")}</row>'
    data = sheet_file(f"{HEADER}{rows}<row>", f"{HEADER}<row><c/>{cell('走る。')}</row>")
    found = read("xlsx", data, "text")
    assert found == ["歩く。", "走る。"]
    assert "row 2 has a text that is missing" in found.notices[0]
    assert "The rest of sheet s1" in found.notices[1]


def test_a_long_text_cannot_be_repeated_without_limit(read, sheet_file):
    rows = '<row><c t="s"><v>0</v></c></row>' * 1000
    with pytest.raises(InputError, match="limit of 50 characters for each byte"):
        read("xlsx", sheet_file(HEADER + rows, strings=f"<si><t>{'a' * 9000}</t></si>"), "text")


def test_a_number_keeps_its_zeros_and_a_japanese_date_is_a_date(read, workbook):
    def change(book):
        book["表"]["A2"].number_format = "000"
        book["表"]["A3"].number_format = 'yyyy"年"m"月"d"日"'

    data = workbook({"表": [["id", "text"], [7, "歩く。"], [45383, "走る。"]]}, change)
    found = read("xlsx", data, "text", id_column="id")
    assert [source["id"] for source in found.sources] == ["007", "2024-04-01"]


def test_a_file_of_the_other_kind_is_named(read, word_file, sheet_file):
    with pytest.raises(InputError, match="not XLSX"):
        read("xlsx", word_file(""), "text")
    with pytest.raises(InputError, match="not DOCX"):
        read("docx", sheet_file(HEADER))
