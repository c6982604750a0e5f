import io
import zipfile

import pytest

from pyparser import documents
from pyparser.documents.passages import Notice, Request
from pyparser.text.sentences import Splitter

NAMESPACES = (
    'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main" '
    'xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006"'
)


class Read(list):
    """A document's sentences, with their `sources` and the reader's `notices`."""


@pytest.fixture(scope="session")
def read():
    def read(kind, data, *columns, **request):
        stream = io.BytesIO(data.encode() if isinstance(data, str) else data)
        splitter = Splitter(join_lines=documents.KINDS[kind].is_wrapped)
        found, result = [], Read()
        result.notices = []
        for part in documents.read(kind, Request(stream, f"a.{kind}", columns=columns, **request)):
            if isinstance(part, Notice):
                result.notices.append(part.message)
            else:
                found += splitter.feed(*part)
        found += splitter.close()
        result += [text for text, _ in found]
        result.sources = [source for _, source in found]
        return result

    return read


@pytest.fixture(scope="session")
def word_file():
    """The bytes of a DOCX file that has this XML as its body."""
    import docx

    empty = io.BytesIO()
    docx.Document().save(empty)
    with zipfile.ZipFile(empty) as archive:
        members = {name: archive.read(name) for name in archive.namelist()}

    def make(body):
        xml = f"<w:document {NAMESPACES}><w:body>{body}</w:body></w:document>"
        made = io.BytesIO()
        with zipfile.ZipFile(made, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
            for name, content in (members | {"word/document.xml": xml}).items():
                archive.writestr(name, content)
        return made.getvalue()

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
