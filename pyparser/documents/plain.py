"""Plain text, which is given as it arrives."""

from pyparser.documents import files
from pyparser.documents.passages import Parts, Passage, Request


def read(request: Request) -> Parts:
    for chunk in files.chunks(request):
        yield Passage(chunk, None)
