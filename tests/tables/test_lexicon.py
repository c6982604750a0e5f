"""The shipped tables."""

from pyparser import RELATIONS
from pyparser.resources import LEXICON
from pyparser.tables.format import read_table
from pyparser.tables.lexicon import shipped
from pyparser.tables.user_columns import holds
from pyparser.tables.user_lexicon import read_additions


def test_the_labelled_tables_pass_the_checks_that_users_files_do():
    names = "predicates.tsv", "connectives.tsv", "nouns.tsv", "noun_traits.tsv"
    checked = read_additions(LEXICON / name for name in names)
    assert checked.connectives == shipped().connectives
    assert len(checked.predicates) == len(shipped().predicates) > 1500


def test_every_relation_has_a_connective():
    assert {s.relation for senses in shipped().connectives.values() for s in senses} == {*RELATIONS}
    assert len(shipped().connectives) >= 150


def test_every_noun_has_known_categories():
    known = {cells[0] for _, cells in read_table(LEXICON / "categories.tsv")}
    rows = [cells for _, cells in read_table(LEXICON / "nouns.tsv")]
    assert len(rows) >= 20_000
    assert {category for cells in rows for category in cells[1].split(",")} <= known


def test_every_table_states_its_terms():
    assert [p.name for p in LEXICON.glob("*.tsv") if "Terms:" not in p.read_text("utf-8")] == []


def test_users_can_still_write_the_released_values():
    released = {
        ("predicate", "traits"): "factive implicative counterfactive spontaneous preface "
        "requirement",
        ("noun", "traits"): "attribute kin outer nonfactive factive formal force",
        ("predicate", "class"): "posture carrying wearing mental_state perception thought speech "
        "motion transfer use operation creation change destruction contact appearance existence "
        "relation phase social consumption physiology nature activity property emotion evaluation "
        "ability quantity unknown",
    }
    for column, cells in released.items():
        assert [cell for cell in cells.split() if not holds(*column, cell)] == []
