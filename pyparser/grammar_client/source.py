"""A grammar's settings and a sentence as a Prolog file, which plain `swipl` can load."""

from __future__ import annotations

from collections.abc import Sequence

from pyparser.bridge.terms import atom, string
from pyparser.grammar_client.fact_layout import laid_out, legend
from pyparser.grammar_client.questions import Grammar
from pyparser.resources import PROLOG
from pyparser.sentence import Sentence


def prolog_source(grammar: Grammar, sentence: Sentence | None, before: Sequence[str] = ()) -> str:
    entry = atom(str(PROLOG / "toplevel.pl"))
    lines = [
        ":- encoding(utf8).",
        ":- set_prolog_flag(double_quotes, string).",
        "% For pyparser's grammar. prolog/sentence.pl describes the facts.",
        f":- ( current_module(pyparser) -> true ; use_module({entry}) ).",
        *(f":- pyparser_user_rules:{rules.goal()}." for rules in grammar.rules),
        f":- pyparser:use_grammar({grammar.name}, {grammar.options()}).",
    ]
    if sentence:
        texts = enumerate([*before, sentence.text], -len(before))
        facts = [
            *[f"sentence_text({n},{string(text)})" for n, text in texts],
            *sentence.all_facts(),
        ]
        lines += ["", *legend(facts), ":- pyparser:load_sentence([", laid_out(facts), "])."]
    return "\n".join(lines) + "\n"
