"""Plain text, which is given as it arrives."""

from pyparser.documents.passages import Parts, Passage, Request
from pyparser.text.decoding import read_chunks


def read(request: Request) -> Parts:
    for chunk in read_chunks(request.stream, request.name, request.encoding):
        yield Passage(chunk, None)
