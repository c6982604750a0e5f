"""Reading CoNLL-U, and scoring on it."""

import gzip

import pytest

from pyparser import InputError, Parser
from pyparser.evaluation.attachment import score_conllu
from pyparser.evaluation.conllu import is_conllu, read_conllu

GOLD = """\
# text = 猫が 寝る。
1-2	猫が	_	_	_	_	_	_	_	_
1	猫	_	NOUN	_	_	3	nsubj:outer	_	BunsetuBILabel=B|SpaceAfter=No
2	が	_	ADP	_	_	1	case	_	BunsetuBILabel=I
3	寝る	_	VERB	_	_	0	root	_	BunsetuBILabel=B|SpaceAfter=No
4	。	_	PUNCT	_	_	3	punct	_	BunsetuBILabel=I
"""


@pytest.fixture
def write(tmp_path):
    def to_file(text):
        (tmp_path / "gold.conllu.gz").write_bytes(gzip.compress(text.encode()))
        return tmp_path / "gold.conllu.gz"

    return to_file


def percents(path):
    return {name: own.percent for name, own in score_conllu(Parser(), read_conllu(path)).items()}


@pytest.mark.parametrize("text", [GOLD, GOLD.replace("\n", "\r\n"), GOLD.partition("\n")[2]])
def test_a_right_parse_scores_100(write, text):
    path = write(text)
    assert is_conllu(path) and read_conllu(path)[0].text == "猫が 寝る。"
    figures = percents(path)
    assert set(figures.values()) == {100} and {"las", "las_nsubj", "dependency"} <= set(figures)


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("nsubj:outer", "obj", {"uas": 100, "las": 75, "las_obj": 0}),
        ("3\tpunct", "1\tpunct", {"uas": 75, "las": 75, "dependency": 100}),
        ("猫", "子供部屋", {"words_f1": 66.7, "las": 44.4, "bunsetsu_f1": 100}),
        ("猫", "猫" * 5000, {"words_f1": 0, "las": 0, "dependency": 0}),
    ],
    ids=["relation", "head", "words", "refused"],
)
def test_each_kind_of_difference_costs(write, old, new, expected):
    assert percents(write(GOLD.replace(old, new))).items() >= expected.items()


@pytest.mark.parametrize(
    ("old", "new", "says"),
    [
        ("\tADP", "", ":4: CoNLL-U has 10 columns"),
        ("\t1\tcase", "\t9\tcase", ":4: the head must be from 0 to 4"),
        ("3\t寝る", "3\t起きる", ":5: '起きる' is not next"),
        ("3\t寝る", "7\t寝る", ":5: word 3 must come next"),
        (GOLD, "# nothing\n", "no CoNLL-U sentence"),
    ],
)
def test_a_mistake_gets_its_line(write, old, new, says):
    with pytest.raises(InputError, match=says):
        read_conllu(write(GOLD.replace(old, new)))


def test_the_command(cli, write):
    assert cli("eval", write(GOLD)).stdout.split("\n")[0].split() == ["las", "100.0", "of", "4"]
    mixed = cli("eval", write(GOLD), "other.knp")
    assert mixed.returncode == 2 and "score it apart" in mixed.stderr


@pytest.mark.heavy
def test_labelled_attachment_on_gsd(shared):
    assert percents(shared / "corpora" / "gsd-dev.conllu.gz")["las"] >= 82
