"""What site generators add to Markdown, rewritten as CommonMark or left out.

The dialects are those of MkDocs, Docusaurus and MDX, VitePress, Hugo, Jekyll, Pandoc, Obsidian,
Qiita and Zenn. Every line keeps its number. A rewritten line of a code block is still code.
"""

from __future__ import annotations

import re

from pyparser.text.word_lists import words

#: Follows a tag that a sentence speaks of, and does not use.
MENTION = " ?(?:を|タグ|要素)| [はがのでとにやも]"

_FRONT_MATTER = re.compile(
    r"\s*(?:---[ \t]*\n(?=(?:[ \t]*(?:#.*)?\n){0,20}[^\s:。]{1,80}:\s)[\s\S]*?\n(?:---|\.\.\.)"
    r"|\+\+\+[ \t]*\n[\s\S]*?\n\+\+\+)[ \t]*$",
    re.MULTILINE,
)
_FENCED = re.compile(r"^ {0,8}(```|~~~)[\s\S]*?(?:^ {0,8}\1|\Z)", re.MULTILINE)
_COMPONENT_END = re.compile(r"^[ \t]*</[A-Z][a-z][\w.]*>", re.MULTILINE)
_BRACES = r"\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\}"
_PROPERTIES = rf"""(?:[^<>{{}}"']|"[^"<]*"|'[^'<]*'|{_BRACES}){{0,500}}"""
_COMPONENT = rf"</?(?:[A-Z][a-z][\w.]*(?![\w.]){_PROPERTIES})?>"
# What leaves nothing but its lines.
_NOT_PROSE = re.compile(
    rf"^[ \t]*(?:{_COMPONENT}[ \t]*)+"
    r"|^(?:import (?:[\w{*].*from )?['\"]|import \{$|export (?:const|default|function|let|\{))"
    r".*(?:\n{1,2}[ \t})\]](?![ \t]*(?:```|~~~)).*)*"
    r"|\{/\*(?:[^*{]|\*(?!/)|\{(?!/\*))*\*/\}"
    r"|^[ \t]*(?:@\[\w+\]\(.*\)|\*\[[^\]\n]+\]:.*|--8<--.*|\[\[?_?(?:TOC|toc)_?\]\]?)[ \t]*$",
    re.MULTILINE,
)
_LISTING = re.compile(r"^[ \t]*\{(?:%|\{[<%])-? *(?:end|/)? *(?:highlight|codeblock)\b.*", re.M)
_MENTIONED_TAG = re.compile(rf"^( {{0,3}})(</?[A-Za-z]\w*>)(?={MENTION})", re.MULTILINE)
# [注]: 雨なら中止する。 would define a link.
_NO_DEFINITION = re.compile(r"^( {0,3})\[(?=[^\[\]^\n]+\]:[ \t]*\n?[ \t]*[^ -~\n][^./\n]*$)", re.M)
# These indent their content by four spaces, as the item that takes their place does.
_INDENTING = re.compile(
    r"""^([ \t]*)(?:(?:!!!|\?\?\?\+?) *(?:[A-Za-z][\w-]*|(?=\S.*\n\n?[ \t]))"""
    r"""|===[+!]?(?= +"))(.*)""",
    re.MULTILINE,
)
_DEFINITION = re.compile(r"^([ \t]*):(?: {1,3}|\t)(?=\S)", re.MULTILINE)
_CONTAINER = re.compile(
    r"^([ \t>]*)(?:(?::{3,}|/{3,}(?= [a-z]|$)) *(?:[A-Za-z][A-Za-z-]*)?"
    r"|\[![A-Za-z]+\][+-]?(?![(\[]))(.*)",
    re.MULTILINE,
)
_ATTRIBUTES = r"\{ ?(?:[#.:][\w :.#-]|[a-z-]+=)[^{}\n]{0,200}\}"
_NOT_TITLE = re.compile(rf"{_ATTRIBUTES}|\{{\w+\}}|:{{3,}}")
_LABELS = words("note_label")

# These patterns read the text between the marks that CommonMark knows.
_LEFT_OUT = re.compile(
    rf"{_ATTRIBUTES}|\{{[\"'] [\"']\}}"
    r"|\{\{[<%][^{}]*[>%]\}\}|\{%[^{}]*%\}"  # a template's tag
    r"|!\[[^\[\]]*\]\([^()]*\)|!\[\[[^\[\]]*\]\]"  # a picture with a size, or an embedded file
    r"|\[\^[\w-]+\]"  # the mark of a note that is not there
    r"|(?<![ -~]):[a-z][a-z0-9_+-]+:|(?<= ):[a-z][a-z0-9_+-]+:(?![!-~])"  # an emoji's name
)
_REWRITTEN = (
    (re.compile(rf"\[([^\[\]]*)\]{_ATTRIBUTES}"), r"\1"),
    (_LEFT_OUT, ""),
    (re.compile(r"(?<!!)\[\[(?:[^\[\]|]*\|)?([^\[\]|]*)\]\]"), r"\1"),  # a wiki's link
    (re.compile(r"\[([^\[\]]*)\]\((?:\{\{|\.{0,2}/|https?:)[^()]*\)"), r"\1"),  # a spaced target
    (re.compile(r"\^\[([^\[\]]*)\]"), r"（\1）"),  # a note in its place
    (re.compile(r"\{([一-\u9fff々]+)\|[ぁ-ヿ|]+\}"), r"\1"),  # ruby
)


def as_commonmark(text: str, is_mdx: bool) -> str:
    if front := _FRONT_MATTER.match(text):
        text = _lines_of(front) + text[front.end() :]
    is_mdx = is_mdx or bool(_COMPONENT_END.search(_FENCED.sub("", text)))
    text = _MENTIONED_TAG.sub(r"\1`\2`", text)
    text = _NOT_PROSE.sub(_lines_of, _LISTING.sub("~~~~~~", text))
    text = _NO_DEFINITION.sub(r"\1\\[", text)
    text = _INDENTING.sub(lambda note: f"{note[1]}-   # {_title(note[2])}", text)
    text = _CONTAINER.sub(lambda note: f"{note[1]}# {_title(note[2])}", text)
    text = _DEFINITION.sub(r"\1-   ", text)
    return unindented(text) if is_mdx else text  # in MDX, indentation makes no code


def unindented(text: str) -> str:
    return "\n".join(line.lstrip(" \t") for line in text.split("\n"))


def without_extensions(text: str) -> str:
    """A run of plain text, less the marks that only a dialect knows."""
    for pattern, replacement in _REWRITTEN:
        text = pattern.sub(replacement, text)
    return text


def _lines_of(match: re.Match[str]) -> str:
    is_across_fence = match.start() > 0 and "\n```" in match[0]
    return match[0] if is_across_fence else "\n" * match[0].count("\n")


def _title(rest: str) -> str:
    """The title of a note, from what follows its kind, unless that only labels it."""
    title = _NOT_TITLE.sub("", rest).strip(" \t|")
    if title.endswith('"') and title.count('"') > 1:
        title = title[title.index('"') + 1 : -1]
    elif title.startswith("[") and title.endswith("]"):
        title = title[1:-1]
    return "" if title.isascii() or title in _LABELS else title
