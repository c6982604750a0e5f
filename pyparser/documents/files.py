"""A file as a reader needs it: in lines, whole, or packed. Each way has a limit on its size."""

from __future__ import annotations

import io
from collections.abc import Iterator
from contextlib import contextmanager

from pyparser.documents.passages import Request
from pyparser.errors import InputError, PyparserError
from pyparser.text.decoding import read_chunks

_MEGABYTE = 1_000_000
#: The bytes of a file that is read whole, and of the XML of a DOCX file.
MAX_WHOLE = 32 * _MEGABYTE
#: The bytes that an XLSX or DOCX file may unpack to, pictures included.
MAX_UNPACKED = 200 * _MEGABYTE
#: The characters of a line of a table.
MAX_ROW = 8_000_000

_OLD_OFFICE = b"\xd0\xcf\x11\xe0"  # also what a file with a password starts with


def lines(request: Request) -> Iterator[str]:
    """The lines of a file as they arrive, without their endings."""
    rest, number = "", 1
    for chunk in read_chunks(request.stream, request.name, request.encoding):
        *whole, rest = (rest + chunk).split("\n")
        yield from whole
        number += len(whole)
        if len(rest) > MAX_ROW:
            raise InputError(f"{request.name}: line {number} has over {MAX_ROW:,} characters")
    if rest:
        yield rest


def whole_bytes(request: Request, limit: int = MAX_WHOLE) -> bytes:
    data = bytearray()
    while chunk := request.stream.read(1 << 16):
        data += chunk
        if len(data) > limit:
            raise InputError(f"{request.name}: over {_size(limit)}, the limit for its kind")
    return bytes(data)


def decoded(data: bytes, name: str, encoding: str | None) -> str:
    return "".join(read_chunks(io.BytesIO(data), name, encoding))


def whole_text(request: Request) -> str:
    return decoded(whole_bytes(request), request.name, request.encoding)


def package(request: Request, kind: str, xml_limit: int = MAX_UNPACKED) -> bytes:
    """An Office file, if it unpacks to no more than the limits. Nothing is unpacked to tell that.

    `zipfile` gives no more of a member than its declared size, so a false one gains nothing.
    """
    import zipfile

    data = whole_bytes(request, MAX_UNPACKED)
    if data.startswith(_OLD_OFFICE):
        raise InputError(
            f"{request.name}: it has a password or is in the old binary format; "
            f"save it as {kind} without a password"
        )
    with damage_reported(request.name, kind), zipfile.ZipFile(io.BytesIO(data)) as archive:
        members = archive.infolist()
    xml = [member for member in members if member.filename.endswith((".xml", ".rels"))]
    for counted, limit in ((xml, xml_limit), (members, MAX_UNPACKED)):
        if (size := sum(member.file_size for member in counted)) > limit:
            raise InputError(
                f"{request.name}: it unpacks to {_size(size)}, and the limit is {_size(limit)}"
            )
    return data


@contextmanager
def damage_reported(name: str, kind: str) -> Iterator[None]:
    """Make an `InputError` of whatever a library raises: a damaged file can bring any error."""
    try:
        yield
    except PyparserError:
        raise
    except Exception as error:
        cause = str(error).partition("\n")[0][:200] or type(error).__name__
        raise InputError(f"{name}: not {kind}, or damaged ({cause})") from error


def _size(size: int) -> str:
    return f"{-(-size // _MEGABYTE):,} MB"
