"""Users' rules files, read and checked for slips that would keep a rule from ever firing."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from pathlib import Path

from pyparser.bridge import engine
from pyparser.errors import GrammarError
from pyparser.grammar_client.questions import Grammar, Rules
from pyparser.tables.lexicon import NO_WORD, Additions, Lexicon, Sense
from pyparser.tables.user_files import doubt, full_width_hint, read_user_file, suggestion

_SYNTAX_ERROR = re.compile(r": line (\d+): syntax error")


def read_rules(path: Path) -> Rules:
    return Rules(str(path), read_user_file(path))


def check_rules(grammar: Grammar, additions: Additions) -> None:
    """Load the grammar's rules files, and warn of what is doubtful in them.

    Raises:
        GrammarError: if one does not load, or has a clause that cannot work.
    """
    try:
        grammar.load_rules()
    except GrammarError as error:
        raise GrammarError(f"{error}{_hint(str(error), grammar.rules)}") from None
    for rules in grammar.rules:
        errors = []
        for line, kind, text in engine.ask(f"rule_slips({rules.module})"):
            where = f"{rules.path}: line {line}"
            if kind == "error":
                errors.append(f"{where}: {text}")
            elif kind == "warning":
                doubt(f"{where}: {text}")
            elif absence := _absence(text, Lexicon(additions).connectives):
                doubt(f"{where}: {absence}")
        if errors:
            raise GrammarError("\n".join(errors))


def _hint(message: str, files: Sequence[Rules]) -> str:
    for rules in files:
        if found := _SYNTAX_ERROR.match(message.removeprefix(rules.path)):
            lines = rules.text.split("\n")[max(int(found[1]) - 1, 0) :]
            clause = re.split(r"\.\s", "\n".join(lines))[0]
            return full_width_hint(re.sub("%.*", "", clause))
    return ""


def _absence(form: str, connectives: Mapping[str, Sequence[Sense]]) -> str | None:
    """Why no clause has this connective. A rule may be shared by parsers with other lexicons."""
    names = {sense.connective for senses in connectives.values() for sense in senses}
    if form in names:
        return None
    if senses := connectives.get(form.strip("〜～、") or NO_WORD):
        return f"the connective {form} goes by the name {senses[0].connective} in a sign"
    return f"the lexicon has no connective {form}{suggestion(form, names)}"
