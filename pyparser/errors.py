"""The exceptions that pyparser raises. Catch `PyparserError` to catch them all."""

from __future__ import annotations

from pyparser.vocabulary import SCHEMA


class PyparserError(Exception):
    """The root of pyparser's exceptions."""


class SetupError(PyparserError):
    """SWI-Prolog or an optional dependency is missing. The message says how to install it."""


class UsageError(PyparserError, ValueError):
    """An argument makes no sense: an unknown grammar, say, or a link to the left."""


class InputError(PyparserError):
    """A file cannot be read as text, or is not in the format that it should be."""


class LexiconError(PyparserError):
    """A lexicon has a mistake. The message gives the file and the line."""


class GrammarError(PyparserError):
    """A Prolog file does not load, or one of its rules raised an error."""


class WorkerError(PyparserError):
    """A worker process died."""


class SentenceError(PyparserError):
    """One sentence is refused.

    `kind` is `empty`, `too_long`, `too_many_bunsetsu`, `too_many_readings`, `budget`, `grammar` if
    a rule failed on it, or `not_text` for a document that is no str; `text` is the sentence.
    """

    def __init__(self, kind: str, message: str, text: str) -> None:
        super().__init__(kind, message, text)
        self.kind = kind
        self.message = message
        self.text = text

    def __str__(self) -> str:
        return self.message

    def to_dict(self) -> dict[str, object]:
        """The JSON record of a refused sentence."""
        return {
            "schema": SCHEMA,
            "text": self.text,
            "error": {"kind": self.kind, "message": self.message},
            "bunsetsu": [],
            "count": 0,
            "readings": [],
        }
