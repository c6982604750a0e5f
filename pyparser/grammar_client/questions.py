"""Questions to the grammar, as the requests of prolog/server.pl."""

from __future__ import annotations

import hashlib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from pyparser.bridge import engine
from pyparser.bridge.locks import process_lock
from pyparser.bridge.terms import atom, atoms, string
from pyparser.errors import GrammarError, SentenceError
from pyparser.sentence import Sentence

_loaded: set[str] = set()


class Rules(NamedTuple):
    """A user's Prolog file, as it was when it was read."""

    path: str
    text: str

    @property
    def module(self) -> str:
        """Each version of a file is a module of its own, so parsers cannot disturb each other."""
        content = f"{self.path}\n{self.text}".encode(errors="replace")
        return f"rules_{hashlib.sha256(content).hexdigest()[:16]}"

    def goal(self) -> str:
        return f"load_rules({self.module},{atom(self.path)},{string(self.text)})"


class Wish(NamedTuple):
    """A link that the user requires or forbids. None stands for any head or any relation."""

    kind: str
    dependent: int
    head: int | None
    relation: str | None

    def term(self) -> str:
        head = "any" if self.head is None else self.head
        return f"{self.kind}({self.dependent},{head},{atom(self.relation or 'any')})"


@dataclass(frozen=True)
class Grammar:
    """A grammar with its settings. It can be pickled, and holds nothing of the engine."""

    name: str
    costs: Mapping[str, int]
    rules: Sequence[Rules]
    strengths: Mapping[str, str | int]
    budget: int
    ambiguity: str = "clauses"

    def options(self) -> str:
        """The second argument of use_grammar/2."""
        modules = atoms(rules.module for rules in self.rules)
        return (
            f"[costs({_pairs(self.costs)}),rules({modules}),strengths({_pairs(self.strengths)}),"
            f"ambiguity({self.ambiguity})]"
        )

    def load_rules(self) -> None:
        """Raises GrammarError if a file of the user's has a mistake."""
        for rules in self.rules:
            with process_lock("rules"):
                if rules.module not in _loaded:
                    outcome = engine.ask(rules.goal())
                    if outcome[0] != "ok":
                        raise GrammarError(f"{rules.path}: {outcome[1].strip()}")
                    _loaded.add(rules.module)

    def ask_each(
        self, sentences: Sequence[Sentence], question: str, wishes: Sequence[Wish] = ()
    ) -> list[Any]:
        """Each sentence's answer to `question`, or a SentenceError if the grammar gives none."""
        self.load_rules()
        rest = f"[{','.join([wish.term() for wish in wishes])}],{question}"
        needs_all = wishes or self.ambiguity == "phrases" or question.startswith("explain")
        stated = [own.all_facts() if needs_all else own.facts for own in sentences]
        jobs = ",".join([f"job([{','.join(facts)}],{rest})" for facts in stated])
        outcomes = engine.ask(f"batch({self.name},{self.options()},{self.budget},[{jobs}])")
        return [self._answer(*pair) for pair in zip(sentences, outcomes, strict=True)]

    def ask(self, sentence: Sentence, question: str, wishes: Sequence[Wish] = ()) -> Any:
        (answer,) = self.ask_each([sentence], question, wishes)
        if isinstance(answer, SentenceError):
            raise answer
        return answer

    def _answer(self, sentence: Sentence, outcome: list[Any]) -> Any:
        if outcome[0] == "ok":
            return outcome[1]
        if outcome[0] == "budget":
            message = f"the grammar needs more than its budget of {self.budget:,} inferences"
            return SentenceError("budget", message, sentence.text)
        if not self.rules:  # a fault of ours, which must not cost the other sentences
            return SentenceError("grammar", f"a rule failed: {outcome[1].strip()}", sentence.text)
        raise GrammarError(f"{outcome[1].strip()} (while parsing {sentence.text!r})")


def _pairs(settings: Mapping[str, str | int]) -> str:
    pairs = [
        f"{atom(name)}- {atom(value) if isinstance(value, str) else value}"
        for name, value in settings.items()
    ]
    return f"[{','.join(pairs)}]"
