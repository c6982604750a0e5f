"""Mail, through the standard library: the subject and the body, less the signature.

Lines are counted from the start of the body. Joining them takes off the `>` of a quotation.
"""

from __future__ import annotations

import email
import email.policy
import re
from email.message import EmailMessage

from pyparser.documents import files
from pyparser.documents.passages import PARAGRAPH_END, Notice, Parts, Passage, Request
from pyparser.documents.prose import Prose
from pyparser.documents.web_page import add_html
from pyparser.text.decoding import names_encoding

_HEADER = re.compile(rb"(?:\xef\xbb\xbf)?(?:From |[!-9;-~]+:)")
_REPLY = re.compile(r"(?:(?:Re|Fwd?)\d*[:：]\s*)*", re.IGNORECASE)
_SIGNATURE = "-- "
# The lines that a mail program writes above what it quotes.
_ATTRIBUTION = re.compile(
    r"[>＞ ]*(?:.*(?:wrote|writes|書きました|のメール|@[\w.-]+>)[:：]|-{2,}[^-]+-{2,}"
    r"|(?:From|To|Cc|Sent|Date|Subject|差出人|宛先|送信日時|件名)[:：].*)\s*"
)


def read(request: Request) -> Parts:
    data = files.whole_bytes(request)
    if not _HEADER.match(data):  # only the body was saved
        yield from _body(files.decoded(data, request.name, request.encoding))
        return
    with files.damage_reported(request.name, "mail"):
        message = email.message_from_bytes(
            data.removeprefix(b"\xef\xbb\xbf"), EmailMessage, policy=email.policy.default
        )
        subject = _REPLY.sub("", str(message["subject"] or ""), count=1)
        body = message.get_body(("plain", "html"))
        if body is None:
            yield Notice(f"{request.name}: this mail has no text", is_fault=False)
            return
        content = body.get_payload(decode=True)
        charset = body.get_content_charset() or ""
    is_declared = names_encoding(charset) and charset != "us-ascii"
    encoding = request.encoding or (charset if is_declared else None)
    text = files.decoded(content if isinstance(content, bytes) else b"", request.name, encoding)
    if "\ufffd" not in subject:
        yield Passage(subject + PARAGRAPH_END, {"column": "subject"})
    if body.get_content_subtype() == "html":
        prose = Prose()
        with files.damage_reported(request.name, "mail"):
            add_html(prose, text)
        yield from prose.take()
    else:
        yield from _body(text)


def _body(text: str) -> Parts:
    is_signature = False
    for number, line in enumerate(text.split("\n"), 1):
        is_attribution = bool(_ATTRIBUTION.fullmatch(line))
        is_signature = line == _SIGNATURE or (is_signature and not is_attribution)
        yield Passage("\n" if is_signature or is_attribution else line + "\n", {"line": number})
