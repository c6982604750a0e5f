import html
import json
import os
import re
import shutil
import subprocess

import pytest
from rhoknp import Document, Sentence

from pyparser import parse
from pyparser.text.display import width

TEXT = "雨が降ったので、試合は延びた。"
AWKWARD = [
    '"<b>"と書けば New York が太字になる。',
    "# は * や + や @ と違うので、EOS と書く。",
    "電車（各駅 停車）が\t遅れたので、㍿に電話した[1]。",
    "a/b:c;d>eが来たら、ﾊﾞｽに乗る\\。",
]


def test_the_tree():
    past = "[happened: yes, past, fact]"
    tree = str(parse("店で焼いたﾊﾟﾝを盗まれたので、PCで働いた。", "shirai"))
    assert re.sub(r" \S+=\(\w+\)", "", tree).splitlines()[2:] == [  # less the omitted arguments
        "0 店で           ─┐",
        f"1 焼いた         ─┴─┐      焼く {past}; で=店で を=ﾊﾟﾝを; relative: を",
        "2 ﾊﾟﾝを          ───┴─┐",
        f"3 盗まれたので、 ─────┴─┐  cause → 5; 盗む {past}; passive_kara; を=ﾊﾟﾝを",
        "4 PCで           ───────┤",
        f"5 働いた。       ───────┘  働く {past}; で=PCで",
    ]


def test_a_broken_preference_is_shown_only_on_request():
    analysis = parse("米を研ぎ、水を量り、火をつける。", "shirai").constrain(require=[(1, 5)])
    assert "bare_continuative" not in analysis.render("tree")
    assert "\n~ bare_continuative: " in analysis.render("tree-full")


@pytest.mark.parametrize(("text", "columns"), [("雨a", 3), ("ｶﾞ", 2), ("か\u3099", 2), ("👩‍🍳", 2)])
def test_width(text, columns):
    assert width(text) == columns


@pytest.mark.parametrize("name", ["tree", "json", "cabocha", "knp", "html"])
def test_no_terminal_escape_gets_through(name):
    output = parse("\x1b[2J雨が\x9b降れば\x07休む。").render(name)
    assert "雨" in output and not re.search("[\x1b\x9b\x07]", output)


def test_cabocha():
    lines = parse(TEXT).render("cabocha").splitlines()
    assert [line for line in lines if line.startswith("* ")] == [
        "* 0 1D 0/1 0.000000",
        "* 1 3D 0/3 1.000000",
        "* 2 3D 0/1 0.000000",
        "* 3 -1D 0/1 0.000000",
    ]
    assert lines[1].startswith("雨\t名詞,普通名詞") and lines[-1] == "EOS"


def test_rhoknp_finds_clauses_relations_and_cases():
    sentence = Document.from_knp(parse(TEXT).render("knp")).sentences[0]
    assert [clause.text for clause in sentence.clauses] == ["雨が降ったので、", "試合は延びた。"]
    (relation,) = sentence.clauses[0].discourse_relations
    assert (relation.label.value, relation.head.text) == ("原因・理由", "試合は延びた。")
    (subject,) = sentence.base_phrases[3].pas.get_arguments("ガ")
    assert subject.base_phrase.text == "試合は"


@pytest.mark.parametrize("text", AWKWARD)
def test_morphemes_spell_the_text(text, caplog):
    analysis = parse(text)
    sentence = Sentence.from_knp(analysis.render("knp"))
    assert sentence.text == text
    assert [phrase.parent_index for phrase in sentence.phrases] == list(analysis.best.heads)
    assert not caplog.records
    lines = analysis.render("cabocha").splitlines()
    surfaces = [line.split("\t")[0] for line in lines if "\t" in line]
    assert "".join(surfaces) == text.replace("\t", "\\t")


def test_the_page_compares_readings_with_different_clauses():
    analysis = parse("彼は静かに本を読んで寝た。", prune=0)
    assert len({len(reading.links) for reading in analysis.readings()}) > 1
    assert "Differs from the first at" in analysis.render("html", None)


def test_a_notebook_gets_the_picture():
    assert "<svg" in parse(TEXT)._repr_html_()


PROBE = """<script>
const [first, long] = document.forms, seen = {};
const shown = () => [...first.querySelectorAll("section")].filter(s => s.offsetHeight > 0);
seen.before = shown().map(s => s.querySelector("p").textContent.slice(0, 14));
first.querySelectorAll("input")[1].click();
seen.after = shown().map(s => s.querySelector("p").textContent.slice(0, 14));
seen.changed = shown()[0].querySelectorAll(".changed").length;
seen.heading = first.querySelector("h2").textContent;
seen.injected = document.querySelectorAll("img").length;
seen.why = shown()[0].querySelector("details").textContent.includes("Mukainaka");
const picture = long.querySelector("svg"), edge = picture.getBoundingClientRect().right;
seen.cut = [...picture.querySelectorAll("text")].some(t => t.getBoundingClientRect().right > edge);
seen.overflows = document.documentElement.scrollWidth > innerWidth;
document.title = JSON.stringify(seen);
</script>"""


def test_the_page_in_a_browser(cli, tmp_path):
    browser = next(
        filter(None, map(shutil.which, ["chromium", "chromium-browser", "google-chrome"])), None
    )
    if not browser:
        pytest.skip("Chromium is not on PATH")
    text = "<img src=x>を研ぎ、水を量り、火をつける。"
    lines = f"{text}\n{'姉が大きな図書館で本を読んで、' * 25}寝た。\n"
    page = cli("parse", "--lines", "--format", "html", "--readings", 3, stdin=lines).stdout
    assert "<script" not in page and not re.search(r'(src|href)="', page)
    path = tmp_path / "page.html"  # the page's own policy would stop the probe
    path.write_text(re.sub("<meta http-equiv.*", "", page) + PROBE, encoding="utf-8")
    flags = [
        "--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync",
        "--disable-background-networking", "--disable-component-update",
        f"--user-data-dir={tmp_path / 'profile'}", *["--no-sandbox"] * (os.geteuid() == 0),
    ]  # fmt: skip
    done = subprocess.run(
        [browser, *flags, "--dump-dom", path.as_uri()], capture_output=True, timeout=120
    )
    assert json.loads(html.unescape(re.search("<title>(.*)</title>", done.stdout.decode())[1])) == {
        "before": ["reading 1 of 2"],
        "after": ["reading 2 of 2"],
        "changed": 1,
        "heading": text,
        "injected": 0,
        "why": True,
        "cut": False,
        "overflows": False,
    }
