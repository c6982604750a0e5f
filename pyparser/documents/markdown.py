"""Markdown, through markdown-it-py: its prose, less code blocks, front matter and link targets."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import cache

from markdown_it import MarkdownIt
from markdown_it.token import Token
from mdit_py_plugins.dollarmath import dollarmath_plugin
from mdit_py_plugins.footnote import footnote_plugin
from mdit_py_plugins.front_matter import front_matter_plugin

from pyparser.documents import files
from pyparser.documents.passages import Parts, Request
from pyparser.documents.prose import Prose
from pyparser.documents.web_page import Page, add_html

_TOML_FRONT_MATTER = re.compile(r"\A\+\+\+\n.*?\n\+\+\+$", re.DOTALL | re.MULTILINE)
_MDX_COMMENT = re.compile(r"\{/\*.*?\*/\}")
# What sites add to Markdown, in a line's text.
_EXTENSION = re.compile(
    r"\{[#.:][^{}]*\}$"  # a heading's anchor
    r"|^\[[ xX]\] |^\[![A-Z]+\]|^\[TOC\]$"  # a task's box, an alert, a table of contents
    r"|^(?::::|!!!).*"  # the fence of a note
    r"|\{\{[<%].*?[>%]\}\}|\{%.*?%\}"  # a template's tag
    r"|(?<=[^ -~])\*\*|\*\*(?=[^ -~])"  # bold that CommonMark does not see beside 「 or 。
)


@cache
def _parser() -> MarkdownIt:
    parser = MarkdownIt("commonmark", {"maxNesting": 100}).enable(["table", "strikethrough"])
    parser.use(front_matter_plugin).use(footnote_plugin, inline=False, move_to_end=False)
    return parser.use(dollarmath_plugin, allow_space=False, allow_digits=False)


def read(request: Request) -> Parts:
    text = files.whole_text(request)
    text = _TOML_FRONT_MATTER.sub(lambda match: "\n" * match[0].count("\n"), text)
    prose, line = Prose(), 1
    with files.damage_reported(request.name, "Markdown"):
        for token in _parser().parse(_MDX_COMMENT.sub("", text)):
            line = token.map[0] + 1 if token.map else line
            if token.type == "html_block":
                add_html(prose, token.content, line)
            elif token.type == "inline":
                _add_inline(prose, token.children or [], line)
            yield from prose.take()


def _add_inline(prose: Prose, tokens: Sequence[Token], line: int) -> None:
    page = Page(prose, line)  # which knows what tags such as <ruby> and <br> do to the text
    for token in tokens:
        if token.type == "text":
            page.handle_data(_EXTENSION.sub("", token.content))
        elif token.type in ("code_inline", "math_inline"):
            fence = "``" if "`" in token.content else "`"
            page.handle_data(f"{fence}{token.content}{fence}")
        elif token.type == "html_inline":
            page.feed(token.content)
        elif token.type in ("s_open", "s_close"):
            page.feed("<del>" if token.type == "s_open" else "</del>")
        elif token.type in ("softbreak", "hardbreak"):
            page.line += 1
            (prose.wrap if token.type == "softbreak" else prose.break_line)()
    prose.end()
