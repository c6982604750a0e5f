import io
import zipfile

import pytest

from pyparser import documents
from pyparser.documents.passages import Notice, Request
from pyparser.text.sentences import Splitter


class Read(list):
    """A document's sentences, with their `sources` and the reader's `notices`."""


@pytest.fixture(scope="session")
def read():
    def read(kind, data, *columns, name=None, **request):
        stream = io.BytesIO(data.encode() if isinstance(data, str) else data)
        splitter = Splitter(join_lines=documents.KINDS[kind].is_wrapped)
        found, result = [], Read()
        result.notices = []
        for part in documents.read(
            kind, Request(stream, name or f"a.{kind}", columns=columns, **request)
        ):
            if isinstance(part, Notice):
                result.notices.append(part.message)
            else:
                found += splitter.feed(part.text, part.source)
        found += splitter.close()
        result += [text for text, _ in found]
        result.sources = [source for _, source in found]
        return result

    return read


def packed(members):
    made = io.BytesIO()
    with zipfile.ZipFile(made, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return made.getvalue()


def relationships(targets, is_strict):
    kinds = namespace("officeDocument", is_strict, "relationships")
    links = (
        f'<Relationship Id="{target}" Type="{kinds}/{kind}" Target="{target}"/>'
        for target, kind in targets.items()
    )
    space = namespace("package", False, "relationships")
    return f'<Relationships xmlns="{space}">{"".join(links)}</Relationships>'


def namespace(family, is_strict, name="main"):
    if is_strict:
        return f"http://purl.oclc.org/ooxml/{family}/{name}"
    return f"http://schemas.openxmlformats.org/{family}/2006/{name}"


@pytest.fixture(scope="session")
def word_file():
    """The bytes of a DOCX file that has this XML as its body, and other parts by their kinds."""

    def make(body, is_strict=False, prologue="", **parts):
        spaces = (
            f'xmlns:w="{namespace("wordprocessingml", is_strict)}" '
            f'xmlns:m="{namespace("officeDocument", is_strict, "math")}" '
            'xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006" '
            'xmlns:se="http://schemas.microsoft.com/office/word/2015/wordml/symex"'
        )
        document = f"{prologue}<w:document {spaces}><w:body>{body}</w:body></w:document>"
        return packed(
            {
                "_rels/.rels": relationships({"word/document.xml": "officeDocument"}, is_strict),
                "word/document.xml": document,
                "word/_rels/document.xml.rels": relationships(
                    {f"{kind}.xml": kind for kind in parts}, is_strict
                ),
                **{f"word/{k}.xml": f"<w:{k} {spaces}>{xml}</w:{k}>" for k, xml in parts.items()},
            }
        )

    return make


@pytest.fixture(scope="session")
def sheet_file():
    """The bytes of an XLSX file that has a sheet for each XML of rows, and these shared strings."""

    def make(*sheets, strings="", is_strict=False):
        spaces = (
            f'xmlns="{namespace("spreadsheetml", is_strict)}" '
            f'xmlns:r="{namespace("officeDocument", is_strict, "relationships")}"'
        )
        parts = {f"s{number}.xml": rows for number, rows in enumerate(sheets, 1)}
        listed = "".join(f'<sheet name="{part[:-4]}" r:id="{part}"/>' for part in parts)
        links = {**dict.fromkeys(parts, "worksheet"), "/xl/t.xml": "sharedStrings"}
        return packed(
            {
                "_rels/.rels": relationships({"xl/workbook.xml": "officeDocument"}, is_strict),
                "xl/workbook.xml": f"<workbook {spaces}><sheets>{listed}</sheets></workbook>",
                "xl/_rels/workbook.xml.rels": relationships(links, is_strict),
                "xl/t.xml": f"<sst {spaces}>{strings}</sst>",
                **{
                    f"xl/{part}": f"<worksheet {spaces}><sheetData>{rows}</sheetData></worksheet>"
                    for part, rows in parts.items()
                },
            }
        )

    return make


@pytest.fixture(scope="session")
def workbook():
    """The bytes of an XLSX file that has these rows, by the names of their sheets."""
    import openpyxl

    def make(sheets, change=lambda book: None):
        book = openpyxl.Workbook()
        book.remove(book.active)
        for title, rows in sheets.items():
            sheet = book.create_sheet(title)
            for row in rows:
                sheet.append(row)
        change(book)
        made = io.BytesIO()
        book.save(made)
        return made.getvalue()

    return make
