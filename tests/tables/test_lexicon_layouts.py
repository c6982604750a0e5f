"""One lexicon, saved in each ordinary way, and the slips that used to pass in silence."""

import csv
import io
import re
import unicodedata
import warnings

import pytest
from hypothesis import given
from hypothesis import strategies as st

from pyparser import LexiconError, Parser
from pyparser.tables.user_lexicon import read_additions

pytestmark = pytest.mark.filterwarnings("error::UserWarning")

VERBS = "predicate\tvolition\tcases\nググる\tyes\tが,を\n"
NOUNS = "noun\tcategory\n配送ロボット\tagent\n"
BOTH = VERBS + NOUNS


@pytest.fixture(scope="module")
def path(tmp_path_factory):
    return tmp_path_factory.mktemp("lexicon") / "mine.csv"


@pytest.fixture(scope="module")
def read(path):
    def from_text(text, encoding="utf-8"):
        path.write_bytes(text.encode(encoding))
        return read_additions([path])

    return from_text


def test_the_plain_file(read):
    additions = read(BOTH)
    assert list(additions.nouns) == ["配送ロボット"] and list(additions.predicates) == ["ググる"]
    entry = additions.predicates["ググる"]
    assert (entry.volition, entry.cases) == ("yes", "が,を")


@pytest.mark.parametrize(
    "text",
    [
        f"社内用語集\n作成日\t2024/4/1\n\n{BOTH}",
        f"My noun list\n{BOTH}",
        f"```tsv\n{BOTH}```\n",
        f"Noun list\n{BOTH}",
        f"{VERBS}\n名詞の一覧\n{NOUNS}",
        f"{VERBS}\n名詞の一覧\n\n{NOUNS}",
        f"{NOUNS}動詞の一覧\t\n{VERBS}",
        f"{NOUNS}\t\n動詞の一覧\t\n{VERBS}",
        f"{VERBS}\ufeff{NOUNS}",
        'sep=,\npredicate,volition,cases\n"","",""\nググる,TRUE,"が, を"\nsep=,\n' + NOUNS,
        ",Predicate,Volition,Cases\n0,ググる,Yes,が、を\n" + NOUNS,
        VERBS + "No.;noun;備考;category\n1;配送ロボット;noun;Agent\n",
        VERBS + "#,noun,category\n1,配送ロボット,agent\n",
        VERBS + "ｎｏｕｎ，category\n「配送ロボット」，ＡＧＥＮＴ\n",
        VERBS + "noun  category  notes\n配送ﾛﾎﾞｯﾄ  agent  not a noun, really\n",
        VERBS + 'notes,noun,category\n"一行目\n\n# noun\nnoun,category",配送ロボット,agent\n',
        'predicate\tnotes\tvolition\tcases\nググる\t"上\n下"\t○\tが，を\n' + NOUNS,
        'predicate\tvolition\tcases\tnotes\nググる\tyes\tが,を\t"\nググる\t\t\t"\n' + NOUNS,
        unicodedata.normalize("NFD", BOTH),
    ],
)
def test_each_ordinary_layout_gives_the_same_entries(read, text):
    assert read(text) == read(BOTH)


@pytest.mark.parametrize("encoding", ["cp932", "euc_jp", "iso2022_jp", "utf-16"])
@pytest.mark.parametrize("word", ["猫", "鰯", "弊社", "ゾル"])
def test_one_row_is_enough_for_the_encoding(read, word, encoding):
    assert list(read(f"noun,category\r\n{word},agent\r\n", encoding).nouns) == [word]


cells = st.text(st.characters(exclude_categories=["Cs", "Cc"]) | st.sampled_from('\n",;#'))


@given(st.lists(cells, min_size=2, max_size=2), st.sampled_from("\t,;"), st.booleans())
def test_whatever_a_spreadsheet_has_in_its_notes(read, notes, separator, quotes_all):
    sheet = io.StringIO()
    quoting = csv.QUOTE_ALL if quotes_all else csv.QUOTE_MINIMAL
    rows = [["noun", "備考", "category"], ["猫", notes[0], "person"], ["犬", notes[1], "person"]]
    csv.writer(sheet, delimiter=separator, quoting=quoting).writerows(rows)
    nouns = read(sheet.getvalue(), "utf-8-sig").nouns
    assert {word: own.categories for word, own in nouns.items()} == dict.fromkeys(
        "猫犬", ("person",)
    )


@given(st.lists(cells | st.sampled_from([*BOTH.split(), *"\t\n ", "connective", "relation"])))
def test_any_file_loads_or_is_refused_by_name(read, path, pieces):
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            read("".join(pieces))
    except LexiconError as error:
        assert str(error).startswith(f"{path}:")


@pytest.mark.parametrize(
    "spelling",
    ["〜暁には", "～暁には、", "暁には、", "「…暁には」", "暁に（は）？(、)?", "〜た暁には"],
)
def test_a_connective_as_a_grammar_book_writes_it(read, path, spelling):
    read(f"connective\trelation\n{spelling}\tCondition\n")
    (link,) = Parser(lexicon=path).parse("試験に受かった暁には、旅に出る。").best.links
    assert link.relation == "condition"


def test_a_word_is_kept_as_a_sentence_would_have_it(read, path):
    read("noun\tcategory\n㈱ゾルバⅢ\tperson\n")
    assert '"㈱ゾルバⅢ",[person]' in Parser(lexicon=path).facts("㈱ゾルバⅢが来た。")


def test_a_table_of_bare_words(read):
    assert list(read("noun\nApple  Watch\nゾルバ\n\npredicate\nググる\n").nouns) == [
        "Ａｐｐｌｅ Ｗａｔｃｈ",
        "ゾルバ",
    ]


@pytest.mark.parametrize(
    ("text", "line", "says"),
    [
        ("ググる\tyes\n" + NOUNS, 1, "a header row must come first"),
        ("一覧\nnuon\tcategory\n猫\tanimal\n", 3, "header .* Did you mean noun"),
        ("noun\tcatgory\n猫\tanimal\n", 1, "Did you mean category"),
        ("noun\t分類\n猫\tanimal\n", 1, "no column '分類'"),
        ("noun category,animate\n", 1, "one separator"),
        ("noun\tcategory\n猫,animal\n", 2, "separate the cells as the header does"),
        ("noun\tcategory\n猫 animal\n", 2, "separate the cells as the header does"),
        ("noun\n猫\x00\n", 2, "control character"),
        ("noun\tcategory\n\tanimal\n", 2, "under noun is empty"),
        ("noun\t\tcategory\n猫\tanimal\n", 2, "column 2, which has no name"),
        ('noun,notes,category\n猫,"上\n犬,,animal\n', 2, "never closed"),
        ('noun,notes\n犬,"上\n下"\n"猫\n犬",\n', 4, "its own row"),
        ("predicate,cases,notes\n洗う,が,を\n", 2, "put a list in quotes"),
        ("predicate\tvolition\n検索します\tyes\n", 2, "dictionary form"),
        ("connective\trelation\nば〜ほど\tdegree\n", 2, "would never match"),
        ("connective\trelation\n暁には、際は\ttime\n", 2, "would never match"),
    ],
)
def test_the_real_cause_is_named(read, path, text, line, says):
    with pytest.raises(LexiconError, match=re.escape(f"{path}:{line}: ") + f".*{says}"):
        read(text)


@pytest.mark.parametrize(
    ("text", "says", "nouns"),
    [
        (f"{NOUNS}\n動詞\n\n{VERBS}", ":4: 動詞 is read as a title", ["配送ロボット"]),
        (f"noun\n猫\n動詞\n{VERBS}", ":3: 動詞 is read as a word", ["猫", "動詞"]),
        ("noun,category\n", "it has no entry", []),
        ("noun\n猫、犬\n", ":2: 猫、犬 is read as one word", ["猫、犬"]),
        ("noun,animate\n猫,yes\n猫,no\n", ":3: this overrides the animate of 猫 on line 2", ["猫"]),
    ],
)
def test_a_doubt_is_a_warning(read, text, says, nouns):
    with pytest.warns(UserWarning, match=says):
        assert list(read(text).nouns) == nouns


def test_a_workbook_is_named(tmp_path):
    (tmp_path / "words.xlsx").write_bytes(b"PK\x03\x04\x14\x00\x00\x00\x08\x00" * 9)
    with pytest.raises(LexiconError, match="save its sheet as CSV"):
        read_additions([tmp_path / "words.xlsx"])
