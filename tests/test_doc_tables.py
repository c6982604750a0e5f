"""The examples in the docs' tables are true. The tables themselves are the test data.

A table goes by its page and the first cell of its header. A table with a column of examples must
have a check here. An example is parsed as a sentence of its own, and is about its first reading.
"""

import dataclasses
import inspect
import re
from functools import cache
from pathlib import Path

import pytest

import pyparser

ROOT = Path(__file__).parent.parent
PAGES = [*sorted(ROOT.glob("README*.md")), *sorted(ROOT.glob("docs/**/*.md"))]
EXAMPLE_COLUMNS = ("Example", "Examples", "例")
JAPANESE = r"[ぁ-んァ-ヶー一-龠々、]"
CHECKS = {}
#: Tables whose examples are inside English sentences. tests/suite/docs.toml has cases for those.
PROSE = {("events.md", "Step")}


def tables(page):
    """Each table, as a list of dicts from the header's cells to the row's."""
    text = re.sub(r"(?ms)^```.*?^```$", "", page.read_text(encoding="utf-8"))
    for block in re.findall(r"(?m)(?:^\|.*\n)+", text):
        header, _, *rows = (
            [cell.strip() for cell in re.split(r"(?<!\\)\|", line)[1:-1]]
            for line in block.splitlines()
        )
        yield [dict(zip(header, row, strict=True)) for row in rows]


def first(row):
    return next(iter(row.values()))


def names(cell):
    return re.findall(r"`([^`]+)`", cell)


def examples(row):
    cell = next((row[column] for column in EXAMPLE_COLUMNS if column in row), "")
    return [own for own in re.split(r", | / ", cell) if own]


@cache
def parse(example):
    return pyparser.parse(example if example.endswith("。") else example + "。")


def predicates(example):
    return parse(example).best.predicates


def checks(page, *headings):
    def register(check):
        CHECKS.update({(page, heading): check for heading in headings})
        return check

    return register


@checks("concepts.md", "Type")
@checks("concepts.ja.md", "種類")
def clause_type(row):
    for example in examples(row):
        assert [predicates(example)[0].clause] == names(first(row)), example


@checks("concepts.md", "Relation")
@checks("concepts.ja.md", "関係")
def relation(row):
    for example in examples(row):
        assert [link.relation for link in parse(example).best.links] == names(first(row)), example


@checks("events.md", "`happened`")
def happened(row):
    for example in examples(row):
        assert [predicates(example)[0].happened] == names(first(row)), example


def last_of(example):
    """The analysis of a short document's last sentence."""
    *before, text = pyparser.split_sentences(example)
    return pyparser.parse(text, before=before)


@checks("relations.md", "`kind`", "`rule`")
def stated_relation(row):
    field = next(iter(row)).strip("`")
    for example in examples(row):
        assert any(
            [getattr(own, field), own.relation] == names(first(row) + row["`relation`"])
            and row["`from`"] in own.from_.text
            and row["`to`"] in own.to.text
            for own in last_of(example).best.relations
        ), example


@checks("relations.md", "`holds`")
def holds(row):
    for example in examples(row):
        assert [own.holds for own in last_of(example).best.relations] == names(first(row)), example


@checks("subjects.md", "`rule`")
def rule_of_person(row):
    """The rule chooses a referent, or rules one out."""
    analysis = parse(row["Example"])
    explanations = [analysis.explain_arguments(p.bunsetsu) for p in analysis.best.predicates]
    assert names(first(row))[0] in [step.rule for own in explanations for step in own.steps]


@checks("grammar.md", "Construction")
def factuality(row):
    """The value is that of the first predicate, of the one that the cell quotes, or of both."""
    value, word = names(row["Value"])[0], re.match(f"{JAPANESE}*", row["Value"])[0]
    for number, example in enumerate(examples(row)):
        texts = [bunsetsu.text for bunsetsu in parse(example).bunsetsu]
        own = [p.factuality for p in predicates(example) if texts[p.bunsetsu].startswith(word)]
        is_exception = number > 0 and "unless" in row["Value"]
        expected = "fact" if is_exception else value
        assert set(own if row["Value"].startswith("Both") else own[:1]) == {expected}, example


@checks("grammar.md", "Preference")
def first_reading(row):
    analysis = parse(row["Example"])
    texts = [bunsetsu.text.rstrip("、。") for bunsetsu in analysis.bunsetsu]
    links = [f"{texts[link.dependent]} → {texts[link.head]}" for link in analysis.best.links]
    assert set(row["The first reading has"].split(", ")) <= set(links)


@checks("cases.md", "Construction")
def shared_argument(row):
    """The result reads "兄 is が of 買う, 父 of 作る", "… of both" or "no argument of 言う"."""
    claim = rf"(?:({JAPANESE}+) )?(?:is )?(?:([がをに]2?|no argument) )?of (both|{JAPANESE}+)"
    noun = case = None
    claims = re.findall(claim, row["Result"].replace("and に", "and is に"))
    assert claims
    for own_noun, own_case, verb in claims:
        noun, case = own_noun or noun, own_case or case
        (example,) = (own for own in examples(row) if noun in own)
        texts = [bunsetsu.text for bunsetsu in parse(example).bunsetsu]
        found = [
            [a.case for a in p.arguments if texts[a.bunsetsu].startswith(noun)]
            for p in predicates(example)
            if verb in ("both", p.lemma)
        ]
        expected = [] if case == "no argument" else [case]
        assert found == [expected] * (2 if verb == "both" else 1), (example, noun, verb)


@checks("cases.md", "Meaning")
def meaning_of_rareru(row):
    for example in examples(row):
        (voice,) = predicates(example)[-1].voice
        assert voice.startswith(first(row).lower()), example


@checks("cases.md", "Rule")
def violation(row):
    for example in examples(row):
        assert names(first(row))[0] in [own.rule for own in parse(example).best.violations], example


@checks("cases.md", "Figure")
def voice(row):
    """The sentences in parentheses under Departure have the row's voice too."""
    for example in [*examples(row), *re.findall(rf"\(({JAPANESE}+)\)", row["Departure"])]:
        assert [*predicates(example)[-1].voice] == names(row["Voice"]), example
        assert not [own for own in parse(example).best.violations if own.kind == "case"], example


@checks("documents.md", "")
def end_of_sentence(row):
    for example in examples(row):
        assert len(pyparser.split_sentences(example)) == (1 if first(row).startswith("Not") else 2)


@checks("api.md", "Class")
def fields_of_a_result(row):
    """Each class's fields are listed in their order. A semicolon separates two classes."""
    for name, cell in zip(names(row["Class"]), row["Fields"].split(";"), strict=True):
        listed = [own for own in names(re.sub(r"\(.*?\)", "", cell)) if "." not in own]
        assert listed == [field.name for field in dataclasses.fields(getattr(pyparser, name))]


@checks("api.md", "Function", "Argument or member", "Member")
def signature(row):
    """Each name exists, and each argument that is shown has the default that is shown."""
    heading = next(iter(row))
    owner = {"Function": pyparser, "Member": pyparser.Analysis}.get(heading, pyparser.Parser)
    for written in names(first(row)):
        name, _, arguments = written.removesuffix(")").partition("(")
        if not arguments:
            assert hasattr(owner, name) or name in inspect.signature(owner).parameters
            continue
        parameters = inspect.signature(getattr(owner, name)).parameters
        for argument, _, default in (own.partition("=") for own in arguments.split(", ")):
            assert argument == "*" or argument in parameters
            assert not default or repr(parameters[argument].default) == default.replace('"', "'")


@checks("api.md", "`status`")
def status(row):
    """An example is a sentence and two bunsetsu. Its reasons are of the kinds that are named."""
    text, dependent, head = re.fullmatch(r"(\S+), (\d+) → (\d+)", row["Example"]).groups()
    explanation = parse(text).explain(int(dependent), int(head))
    assert [explanation.status] == names(first(row))
    assert {reason.kind for reason in explanation.reasons} == set(
        names(row["The kinds of its reasons"])
    )


@checks("api.md", "Error")
def error(row):
    assert all(issubclass(getattr(pyparser, n), pyparser.PyparserError) for n in names(first(row)))


def record_parts():
    record = parse("雨が降ったので、店を閉めた。").to_dict()
    reading = record["readings"][0]
    parts = {"reading": reading, "link": reading["links"][0], "predicate": reading["predicates"][0]}
    return {"Field": record} | {f"Field of a {name}": part for name, part in parts.items()}


@checks("formats.md", "Field", "Field of a reading", "Field of a link", "Field of a predicate")
def field_of_a_record(row):
    """A field that only some records have says so."""
    if not row["Meaning"].startswith("Only"):
        assert set(names(first(row))) <= set(record_parts()[next(iter(row))])


@checks("grammar.md", "Link")
def admitted_link(row):
    for example in examples(row):
        analysis = parse(re.sub(r"[][]", "", example))
        head = [b.start for b in analysis.bunsetsu].index(example.index("["))
        assert analysis.explain(analysis.best.links[0].dependent, head).status != "inadmissible"


TABLES = [(page.name, rows) for page in PAGES for rows in tables(page)]


def key(page, row):
    return page, next(iter(row))


@pytest.mark.parametrize(
    ("page", "row"),
    [
        pytest.param(page, row, id=f"{page}-{next(iter(row))}-{number}".replace("`", ""))
        for page, rows in TABLES
        for number, row in enumerate(rows, 1)
        if key(page, row) in CHECKS
    ],
)
def test_a_row(page, row):
    CHECKS[key(page, row)](row)


def test_every_field_of_a_record_has_a_row():
    rows = [row for page, rows in TABLES if page == "formats.md" for row in rows]
    for heading, part in record_parts().items():
        listed = {name for row in rows for name in names(row.get(heading, ""))}
        assert set(part) - listed <= {"schema"}, heading


def test_every_setting_of_a_parser_has_a_row():
    rows = [row for page, rows in TABLES if page == "api.md" for row in rows]
    listed = {name for row in rows for name in names(row.get("Argument or member", ""))}
    assert set(inspect.signature(pyparser.Parser).parameters) <= listed


@pytest.mark.parametrize(
    ("page", "heading"), [("concepts.md", "Relation"), ("concepts.ja.md", "関係")]
)
def test_every_relation_has_a_row(page, heading):
    rows = [row for name, rows in TABLES if name == page for row in rows if heading in row]
    assert [name for row in rows for name in names(row[heading])] == list(pyparser.RELATIONS)


def test_every_table_of_examples_has_a_check_and_every_check_a_table():
    found = {key(page, rows[0]) for page, rows in TABLES}
    with_examples = {
        key(page, rows[0])
        for page, rows in TABLES
        if any(re.search(JAPANESE, own) for row in rows for own in examples(row))
    }
    assert with_examples - set(CHECKS) == PROSE
    assert set(CHECKS) - found == set()
