"""A file as a reader needs it: in lines, or whole. Each way has a limit on its size."""

from __future__ import annotations

import codecs
import io
import re
from collections.abc import Iterator
from contextlib import contextmanager

from pyparser.documents.passages import Notice, Request
from pyparser.errors import InputError, PyparserError
from pyparser.text.decoding import OnDamage, names_encoding, read_chunks

_MEGABYTE = 1_000_000
#: The bytes of a file that is read whole, and of the XML of a DOCX file.
MAX_WHOLE = 32 * _MEGABYTE
#: The bytes that an XLSX or DOCX file may unpack to, pictures included.
MAX_UNPACKED = 200 * _MEGABYTE
#: The characters of a line of a table.
MAX_ROW = 8_000_000
#: How deep the elements of HTML or XML may nest.
MAX_DEPTH = 500

# Any bytes are valid in these, so a text that declares one proves nothing by being valid.
_SAYS_LITTLE = re.compile("iso-?8859|latin|windows-125|utf-?16", re.IGNORECASE)


def chunks(request: Request, on_damage: OnDamage | None = None) -> Iterator[str]:
    """The text of a file as it arrives. A bad byte gets a notice, unless `on_damage` takes it."""
    on_damage = on_damage or (lambda line, fault: request.warn(f"line {line} {fault}"))
    return read_chunks(request.stream, request.name, request.encoding, on_damage)


def lines(
    request: Request, on_damage: OnDamage | None = None, longest: int | None = None
) -> Iterator[str]:
    """The lines of a file as they arrive, without their endings. An overlong one comes empty."""
    longest = longest or MAX_ROW
    pieces: list[str] = []
    length, number = 0, 1

    def joined() -> str:
        if length <= longest:
            return "".join(pieces)
        request.warn(f"line {number} has over {longest:,} characters, and is left out")
        return ""

    for chunk in chunks(request, on_damage):
        first, *others = chunk.split("\n")
        if (length := length + len(first)) <= longest:
            pieces.append(first)
        if others:
            yield joined()
            yield from others[:-1]
            pieces, length, number = others[-1:], len(others[-1]), number + len(others)
    if length:
        yield joined()


def whole_bytes(request: Request, limit: int = MAX_WHOLE) -> bytes:
    data = bytearray()
    while chunk := request.stream.read(1 << 16):
        data += chunk
        if len(data) > limit:
            raise InputError(f"{request.name}: over {megabytes(limit)}, the limit for its kind")
    return bytes(data)


def decoded(data: bytes, request: Request, declared: str | None = None) -> str:
    """The text of `data`, in its declared encoding unless it was plainly saved in another."""
    is_known = declared and names_encoding(declared) and "ascii" not in declared.lower()
    if request.encoding or not (declared and is_known) or data.startswith(codecs.BOM_UTF8):
        return "".join(chunks(request._replace(stream=io.BytesIO(data))))
    is_utf8 = not data.isascii() and data.decode("utf-8", "ignore").encode() == data
    first, second = (
        (None, declared) if is_utf8 or _SAYS_LITTLE.match(declared) else (declared, None)
    )
    notices: list[Notice] = []
    try:
        text = decoded(data, request._replace(encoding=first, notify=notices.append))
    except InputError:
        return decoded(data, request._replace(encoding=second))
    for notice in notices:
        request.notify(notice)
    return text


def whole_text(request: Request) -> str:
    return decoded(whole_bytes(request), request)


def too_deep(name: str, what: str, limit: int = MAX_DEPTH) -> InputError:
    return InputError(f"{name}: its {what} are nested past the limit of {limit} levels")


@contextmanager
def damage_reported(name: str, kind: str) -> Iterator[None]:
    """Make an `InputError` of whatever a library raises: a damaged file can bring any error."""
    try:
        yield
    except (PyparserError, MemoryError):
        raise
    except Exception as error:
        cause = str(error).partition("\n")[0][:200] or type(error).__name__
        raise InputError(f"{name}: not {kind}, or damaged ({cause})") from error


def megabytes(size: int) -> str:
    return f"{-(-size // _MEGABYTE):,} MB"
