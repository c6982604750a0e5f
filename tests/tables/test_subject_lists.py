"""The connectives that word_lists/subjects.tsv names."""

from pyparser.resources import LEXICON
from pyparser.tables.format import read_table, spellings, values


def test_each_listed_connective_is_spelled_as_in_its_table():
    known = {
        spelling
        for _, cells in read_table(LEXICON / "connectives.tsv")
        for spelling in spellings(cells[0])
    }
    listed = [
        word
        for _, (_, words, match, _) in read_table(LEXICON / "word_lists/subjects.tsv")
        if match == "connective"
        for word in values(words)
    ]
    assert listed
    assert [word for word in listed if word not in known] == []
