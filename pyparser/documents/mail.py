"""Mail, through the standard library: the subject, and every part of the body that is text."""

from __future__ import annotations

import binascii
import email
import re
from email.errors import HeaderParseError, InvalidBase64CharactersDefect, InvalidBase64LengthDefect
from email.header import decode_header
from email.message import Message
from email.policy import Compat32
from itertools import groupby
from typing import Any

from pyparser.documents import files
from pyparser.documents.mail_text import read_text
from pyparser.documents.passages import DOCUMENT_END, PARAGRAPH_END, Notice, Parts, Passage, Request
from pyparser.documents.prose import japanese_length
from pyparser.documents.web_page import read_html
from pyparser.errors import InputError

#: How deep the parts of a mail may nest.
MAX_DEPTH = 50

_LONGEST_HEADER = 4000  # characters: the library takes quadratic time over a header's parameters
_HEADER = re.compile(rb"From |[!-9;-~]+:")
_NEXT_MESSAGE = re.compile(rb"\n\r?\nFrom \S+ [^\n]{0,40}\d:\d\d[^\n]{0,40}\n[\w-]+:")
_REPLY = re.compile(r"(?:(?:Re|Fwd?|返信|転送)(?:\d*|\[\d+\])[:：]\s*)*", re.IGNORECASE)
_FOLD = re.compile(r"\r?\n(?=[ \t])")
_ENCODED_WORD = re.compile(r"=\?([\w-]+)(?:\*[\w-]+)?\?[BbQq]\?[^?]*\?=(?:\s+(?==\?))?")
_NO_TEXT = re.compile("(?:image|audio|video)/|application/(?:x-)?(?:pkcs7|pgp)-signature")
_BROKEN_BASE64 = (InvalidBase64CharactersDefect, InvalidBase64LengthDefect)


class _RawHeaders(Compat32):
    """Gives each header as it is written, since the library's decoding lacks ① and the like."""

    def header_fetch_parse(self, name: str, value: str) -> str:
        return value[:_LONGEST_HEADER] if name.lower().startswith("content-") else value


class _Part(Message):
    depth = 0

    def attach(self, payload: Any) -> None:
        payload.depth = self.depth + 1
        if payload.depth > MAX_DEPTH:
            raise RecursionError
        super().attach(payload)


def read(request: Request) -> Parts:
    data = files.whole_bytes(request)
    headed = data.removeprefix(b"\xef\xbb\xbf").lstrip(b"\r\n")
    if not _HEADER.match(headed):  # only the body was saved
        yield from read_text(files.decoded(data, request))
        return
    if headed.startswith(b"From ") and _NEXT_MESSAGE.search(headed):
        raise InputError(
            f"{request.name}: this is an mbox mailbox, which cannot be read; "
            "save each message as an .eml file"
        )
    with files.damage_reported(request.name, "mail"):
        try:
            message = email.message_from_bytes(headed, _Part, policy=_RawHeaders())
        except RecursionError:
            raise files.too_deep(request.name, "parts", MAX_DEPTH) from None
        yield from _message(message, request)


def _message(message: Message, request: Request) -> Parts:
    try:
        subject = _REPLY.sub("", _header(message["subject"] or "", request), count=1)
        yield Passage(subject + PARAGRAPH_END, {"column": "subject"})
    except InputError:
        request.warn("its subject cannot be decoded, and is left out")
    yield from _part(message, request)


def _header(value: str, request: Request) -> str:
    """A header's text. A character may be cut in two between its encoded words."""
    pieces: list[tuple[str | None, bytes]] = []
    value, end = _FOLD.sub("", value).strip(), 0
    for word in _ENCODED_WORD.finditer(value):
        pieces.append((None, _raw(value[end : word.start()])))
        try:
            pieces += [(word[1].lower(), bytes(data)) for data, _ in decode_header(word[0].strip())]
        except (HeaderParseError, binascii.Error, TypeError) as error:
            raise InputError(str(error)) from error
        end = word.end()
    pieces.append((None, _raw(value[end:])))
    own = request._replace(name=f"{request.name}: a header")
    runs = groupby((piece for piece in pieces if piece[1]), lambda piece: piece[0])
    return "".join(
        files.decoded(
            b"".join(data for _, data in run),
            own._replace(encoding=None) if charset else own,
            charset,
        )
        for charset, run in runs
    )


def _raw(text: str) -> bytes:
    return text.encode("utf-8", "surrogateescape")


def _part(part: Message, request: Request) -> Parts:
    kind, payload = part.get_content_type(), part.get_payload() if part.is_multipart() else None
    if isinstance(payload, list):
        inner = [each for each in payload if isinstance(each, Message)]
        if kind == "multipart/alternative":
            yield from _fullest(inner, request)
            return
        for each in inner:
            if kind == "message/rfc822":  # a forwarded mail, which has another writer
                yield DOCUMENT_END
                yield from _message(each, request)
                yield DOCUMENT_END
            elif kind.startswith("multipart/"):
                yield from _part(each, request)
    elif part.get_content_disposition() != "attachment" and (
        kind in ("text/plain", "text/html") or kind.startswith("multipart/")
    ):
        try:
            yield from _text(part, request)
        except InputError as error:
            yield Notice(f"{error}. That part of the mail is left out")
    elif not _NO_TEXT.match(kind):
        try:
            name = _header(part.get_filename() or kind, request)
        except InputError:
            name = kind
        request.warn(f"the attachment {name} is not read", is_fault=False)


def _fullest(versions: list[Message], request: Request) -> Parts:
    """The first version of a text, unless it is only a stub that refers to a later one."""
    best: list[Passage | Notice] = []
    best_size = (0, 0)
    for version in versions:
        parts: list[Passage | Notice] = []
        parts += [*_part(version, request._replace(notify=parts.append))]
        text = "".join(part.text for part in parts if isinstance(part, Passage))
        size = japanese_length(text), len(text.strip())
        if not best or size[0] > 2 * best_size[0] or (size[1] and not best_size[1]):
            best, best_size = parts, size
    yield from best


def _text(part: Message, request: Request) -> Parts:
    data = part.get_payload(decode=True)
    if part.get_content_maintype() == "multipart":
        request.warn("the boundary between its parts is missing, so it is read as one text")
    if any(isinstance(defect, _BROKEN_BASE64) for defect in part.defects):
        request.warn("the base64 of its body is damaged")
        if any(isinstance(defect, InvalidBase64LengthDefect) for defect in part.defects):
            letters = re.sub(rb"[^A-Za-z0-9+/]", b"", data if isinstance(data, bytes) else b"")
            data = binascii.a2b_base64(letters[: len(letters) // 4 * 4])
    text = files.decoded(
        data if isinstance(data, bytes) else b"", request, part.get_content_charset()
    )
    if part.get_content_subtype() == "html":
        yield from read_html(text, request)
    else:
        is_flowed = str(part.get_param("format")).lower() == "flowed"
        yield from read_text(text, is_flowed, str(part.get_param("delsp")).lower() == "yes")
