"""Read text as people save it: in any common Japanese encoding, with any line ending."""

import codecs
import os
import re
from collections.abc import Callable, Iterator
from itertools import chain
from pathlib import Path
from typing import BinaryIO

from pyparser.errors import InputError
from pyparser.text import detection

#: A line of more characters than this is yielded in pieces, so that memory stays bounded.
MAX_LINE = 100_000

#: Is told of a line that could not be decoded as it is: its number, and what was done about it.
OnDamage = Callable[[int, str], None]

_CHUNK = 1 << 16
_LINE_END = re.compile("\r\n?")
_TEXT_LINE = re.compile("[^\r\n]+[\r\n]*|[\r\n]+")
_NO_CHARACTER = re.compile(
    "[\x80\uf8f0-\uf8f3]"
)  # what CP932 makes of the bytes that it never uses
_DOS_END_OF_FILE = "\x1a"
_NAMES = {"cp932": "CP932 (Shift_JIS)", "iso2022_jp_ext": "ISO-2022-JP"}
# Files that are said to be in the first encoding are in practice in the second, its superset.
_SUPERSETS = {"shift_jis": "cp932", "iso2022_jp": "iso2022_jp_ext"}
_ALIASES = {
    "windows-31j": "cp932", "x-sjis": "cp932", "cp51932": "euc_jp", "x-euc-jp": "euc_jp",
    "jis": "iso2022_jp",
}  # fmt: skip
# Where to cut an overlong line, best first: after a sentence outside quotes, after any, at a space.
_CUTS = (
    re.compile("[。．｡！？](?=[^\\W\\dとっ])(?![^「『（]{0,600}[」』）])"),
    re.compile("[。．｡！？!?]+"),
    re.compile(r"\s"),
)


class _UnreadableError(Exception):
    """The input cannot be read beyond the text that has been yielded."""


class _Damage(str):
    """Stands among the decoded text, and says what is wrong with the line that follows it."""


def read_lines(stream: BinaryIO, name: str, encoding: str | None = None) -> Iterator[str]:
    """Yield the lines of `stream` as they arrive, without their endings (LF, CRLF or CR).

    The encoding is detected unless it is given. A line of over MAX_LINE characters comes in
    pieces, cut between sentences where it has any.

    Raises:
        InputError: naming `name`, after the lines before the fault have been yielded.
    """
    rest = ""
    for text in _texts(stream, name, encoding):
        *lines, rest = (rest + text).split("\n")
        for line in lines:
            yield from _pieces(line)
        *pieces, rest = _pieces(rest)
        yield from pieces
    if rest := rest.removesuffix(_DOS_END_OF_FILE):
        yield rest


def read_chunks(
    stream: BinaryIO, name: str, encoding: str | None = None, on_damage: OnDamage | None = None
) -> Iterator[str]:
    """Yield the text of `stream` as it arrives, with LF for every line ending.

    With `on_damage`, a bad byte becomes U+FFFD and the reading goes on. Without, it is a fault.

    Raises:
        InputError: naming `name`, after the text before the fault has been yielded.
    """
    held = ""
    for text in filter(None, _texts(stream, name, encoding, on_damage)):
        body = text.removesuffix(_DOS_END_OF_FILE)
        yield held + body
        held = text[len(body) :]


def read_text(path: str | os.PathLike[str], encoding: str | None = None) -> str:
    """Return all the text of a small file, with LF for every line ending.

    Raises:
        InputError: if the file cannot be opened or decoded.
    """
    name = os.fspath(path)
    try:
        with Path(path).open("rb") as stream:
            return "".join(_texts(stream, name, encoding)).removesuffix(_DOS_END_OF_FILE)
    except OSError as error:
        raise InputError(f"{name}: {error.strerror or error}") from error


def names_encoding(label: str) -> bool:
    """Whether `label`, as a web page or a mail declares it, is an encoding that can be read."""
    try:
        return bool(_codec(label, ""))
    except InputError:
        return False


def _pieces(line: str) -> Iterator[str]:
    while len(line) > MAX_LINE:
        matches = (cut.search(line, MAX_LINE * 9 // 10, MAX_LINE) for cut in _CUTS)
        end = next((match.end() for match in matches if match), MAX_LINE)
        yield line[:end]
        line = line[end:]
    yield line


def _texts(
    stream: BinaryIO, name: str, encoding: str | None, on_damage: OnDamage | None = None
) -> Iterator[str]:
    """Yield the text of `stream` in chunks, with no byte-order mark and LF for line endings."""
    codec = None if encoding is None else _codec(encoding, name)
    line, last_damaged = 1, 0
    skip = "\ufeff"  # what the next chunk may start with that is not text
    try:
        for raw in filter(None, _decode(_chunks(stream), codec, on_damage is not None)):
            if on_damage and isinstance(raw, _Damage):
                if line != last_damaged:
                    on_damage(line, str(raw))
                last_damaged = line
                continue
            text = _LINE_END.sub("\n", raw.removeprefix(skip))
            skip = "\n" if raw.endswith("\r") else ""
            line += text.count("\n")
            yield text
    except _UnreadableError as error:
        raise InputError(f"{name}: line {line}: {error}") from None
    except OSError as error:
        raise InputError(f"{name}: {error.strerror or error}") from error


def _codec(encoding: str, name: str) -> str:
    try:
        codec = codecs.lookup(_ALIASES.get(encoding.lower(), encoding)).name
        "a".encode(codec)  # refuses the codecs that are not for text, such as base64
    except (LookupError, ValueError):
        raise InputError(
            f"{name}: unknown encoding {encoding!r}; "
            "try utf-8, utf-16, cp932, euc-jp or iso-2022-jp"
        ) from None
    return _SUPERSETS.get(codec, codec)


def _chunks(stream: BinaryIO) -> Iterator[bytes]:
    read = getattr(stream, "read1", stream.read)  # read1 does not wait for a full buffer
    while chunk := read(_CHUNK):
        yield chunk


def _to_line_end(chunks: Iterator[bytes]) -> bytes:
    """Read on until a line ends, or the input does, or a chunk's worth has come."""
    data = bytearray()
    for chunk in chunks:
        data += chunk
        if b"\n" in chunk or b"\r" in chunk or len(data) >= _CHUNK:
            break
    return bytes(data)


def _decode(chunks: Iterator[bytes], codec: str | None, is_lenient: bool) -> Iterator[str]:
    head, is_given = _to_line_end(chunks), codec is not None
    signed = detection.signed_encoding(head)
    if codec is None:
        codec = signed or detection.unsigned_utf16(head)
    elif codec == "utf-16" and not signed:
        codec = detection.likelier_utf16(head)
    if codec is not None:
        chunks = chain([head], chunks)
        yield from _salvage(codec, chunks, is_given) if is_lenient else _decode_as(codec, chunks)
        return
    if detection.is_binary(head):
        raise _UnreadableError("this is binary data, not text")
    # ASCII reads the same in all the other encodings, so the choice waits until it matters.
    while not (match := detection.NOT_ASCII.search(head)):
        escape = head.find(b"\x1b", -2)  # an escape sequence may be cut in two
        more = _to_line_end(chunks) if escape >= 0 and head[-1] not in b"\r\n" else b""
        if more:
            yield head[:escape].decode("ascii")
            head = head[escape:] + more
            continue
        yield head.decode("ascii")
        if not (head := _to_line_end(chunks)):
            return
    yield head[: match.start()].decode("ascii")
    codec, sample = _detect(head[match.start() :], chunks)
    chunks = chain([sample], chunks)
    yield from _salvage(codec, chunks, False) if is_lenient else _decode_as(codec, chunks)


def _detect(sample: bytes, chunks: Iterator[bytes]) -> tuple[str, bytes]:
    """Read no more than it takes to tell the encoding. Return it, and all that was read."""
    if b"\n" not in sample and b"\r" not in sample:
        sample += _to_line_end(chunks)
    while not (codec := detection.detect(sample, final=False)):
        if len(sample) >= _CHUNK or not (more := _to_line_end(chunks)):
            codec = detection.detect(sample, final=True)
            break
        sample += more
    if codec is not None:
        return codec, sample
    if detection.is_binary(sample):
        raise _UnreadableError("this is binary data, not text")
    raise _UnreadableError(
        "cannot tell the encoding; name it with --encoding (such as cp932 or euc-jp), "
        "or save the file as UTF-8"
    )


def _decode_as(codec: str, chunks: Iterator[bytes]) -> Iterator[str]:
    decoder = codecs.getincrementaldecoder(codec)(detection.ERRORS)
    try:
        for chunk in chunks:
            state = decoder.getstate()
            try:
                yield decoder.decode(chunk)
            except UnicodeError:  # go over it again, to save the text before the fault
                decoder.setstate(state)
                for index in range(len(chunk)):
                    yield decoder.decode(chunk[index : index + 1])
        yield decoder.decode(b"", final=True)
    except UnicodeError:
        raise _invalid(codec) from None


def _label(codec: str) -> str:
    return _NAMES.get(codec, codec.upper().replace("_", "-"))


def _invalid(codec: str) -> _UnreadableError:
    return _UnreadableError(
        f"not valid {_label(codec)}; the input is damaged, or needs another --encoding"
    )


def _salvage(codec: str, chunks: Iterator[bytes], is_given: bool) -> Iterator[str]:
    """Decode past any damage. A codec that `is_given` is refused if it fits no line at first."""
    decoder = codecs.getincrementaldecoder(codec)(detection.MARKING)
    is_wide = codec.startswith(("utf-16", "utf-32"))
    is_proven = not is_given

    def decode(data: bytes) -> str:
        text = decoder.decode(data)
        return _NO_CHARACTER.sub(detection.BAD, text) if codec == "cp932" else text

    try:
        for chunk in chunks if is_wide else _whole_lines(chunks):
            state = decoder.getstate()
            if detection.BAD not in (text := decode(chunk)):
                is_proven = is_proven or not text.isascii()
                yield text
                continue
            decoder.setstate(state)
            for data in [chunk] if is_wide else chunk.splitlines(keepends=True):
                text = decode(data)
                if detection.BAD in text and (other := detection.other_encoding(data, codec)):
                    if not is_proven:
                        raise _invalid(codec)
                    yield _Damage(f"is in {_label(other)}, not {_label(codec)}, and was read so")
                    yield data.decode(other, detection.ERRORS)
                    decoder.reset()
                    continue
                for line in _TEXT_LINE.findall(text):
                    yield from _mended(line, codec, is_proven)
                    is_proven = is_proven or not (line.isascii() or detection.BAD in line)
        yield from _mended(decoder.decode(b"", final=True), codec, is_proven)
    except UnicodeError:  # from a codec that takes no error handler
        raise _invalid(codec) from None


def _mended(line: str, codec: str, is_proven: bool) -> Iterator[str]:
    bad = line.count(detection.BAD)
    if bad > 3 and 3 * bad > len(line) - len(line.encode("ascii", "ignore")):
        if not is_proven:
            raise _invalid(codec)
        yield _Damage(f"is not {_label(codec)}, and is left out")
        yield line[len(line.rstrip("\r\n")) :]
        return
    if bad:
        yield _Damage(f"has bytes that are not valid {_label(codec)}; \ufffd stands for them")
    yield line.replace(detection.BAD, "\ufffd")


def _whole_lines(chunks: Iterator[bytes]) -> Iterator[bytes]:
    """The same bytes, cut only at the ends of lines, or in a line that is longer than a chunk."""
    rest = b""
    for chunk in chunks:
        data = rest + chunk
        end = max(data.rfind(b"\n"), data.rfind(b"\r")) + 1
        end = len(data) if len(data) - end > _CHUNK else end
        yield data[:end]
        rest = data[end:]
    yield rest
