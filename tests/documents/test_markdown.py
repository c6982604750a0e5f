"""Markdown as each site writes it. Each case's sentences are parted by |."""

import pytest

from pyparser.errors import InputError

DOCUMENTS = {
    "mkdocs notes": (
        '!!! warning "先に保存する"\n    電源を切る。\n\n    ??? tip\n\n        少し待つ。\n\n'
        "    ```\n    例を示す。\n    ```\n\n終わる。",
        "先に保存する|電源を切る。|少し待つ。|終わる。",
    ),
    "a note of a japanese kind": (
        "!!! 注意\n    火を止める。\n\n!!! 大変だ",
        "火を止める。|!!!|大変だ",
    ),
    "mkdocs tabs": (
        '=== "Linux"\n\n    端末を開く。\n\n=== "補足"\n    窓を開く。',
        "端末を開く。|窓を開く。",
    ),
    "mkdocs inline": (
        "# 準備 { #setup }\n\n==必ず==[保存](a.md){ .button }する :material-check:\n\n"
        "*[OS]: 基本ソフト",
        "準備|必ず保存する",
    ),
    "blocks": ("/// note | 先に読む\n電源を切る。\n///", "先に読む|電源を切る。"),
    "definitions": ("鍋\n:   煮る道具だ。\n\n    蓋もある。", "鍋|煮る道具だ。|蓋もある。"),
    "docusaurus": (
        "import {\n  A,\n} from 'a';\nexport const B = () => (\n  <b>x</b>\n);\n\n"
        "<Tabs\n  values={[{label: 'a>b'}]}>\n    <TabItem value=\"a\">\n"
        "      **窓**を<Em color={1}>開け</Em>る。{/* 覚え\n書き */}\n    </TabItem>\n</Tabs>\n\n"
        ":::tip[急ぐとき]{.wide}\n走る。\n:::",
        "窓を開ける。|急ぐとき|走る。",
    ),
    "zenn and qiita": (
        ":::message alert\n火を止める^[弱火でもよい]。\n:::\n@[tweet](https://example.org/1)\n"
        "![](/a.png =80x)\n:::note warn\n蓋をする。\n:::",
        "火を止める（弱火でもよい）。|蓋をする。",
    ),
    "obsidian": (
        "> [!tip]- 先に読む\n> [[台所|鍋]]を[[棚]]に置く。![[a.png]]",
        "先に読む|鍋を棚に置く。",
    ),
    "myst": ("```{note}\n火を**止める**。\n```", "火を止める。"),
    "jekyll and hugo": (
        "+++\na = 1\n+++\n[前回]({{ site.url }}/a)の続きだ。\n{: .lead}\n\n"
        "{% highlight c %}\n// 値を返す。\n{% endhighlight %}\n{{< note >}}寝る。{{< /note >}}",
        "前回の続きだ。|寝る。",
    ),
    "rules are no front matter": ("---\n歩く。\n\n---\n走る。\n\n---\n", "歩く。|走る。"),
    "strikes": ("~~「雨だ」。~~晴れだ。10~20人か30~40人だ。", "晴れだ。|10~20人か30~40人だ。"),
    "drawn-out words": ("すごい~~！また来たい~~！", "すごい~~！|また来たい~~！"),
    "emphasis": (
        "これは*「例」*で、**大事だ。**次は__「本番」__だ。",
        "これは「例」で、大事だ。|次は「本番」だ。",
    ),
    "stars that are text": (
        r"2*3は6で、\*\*印\*\*と`a**b`を使う。",
        "2*3は6で、**印**と`a**b`を使う。",
    ),
    "tags that are spoken of": (
        "<script> を消す。\n\nList<String>と<style>と</style>を使う。",
        "`<script>` を消す。|List`<String>`と`<style>`と`</style>`を使う。",
    ),
    "markdown in a block of html": (
        "<details>\n<summary>続き</summary>\n    [ここ](a.md)を**押す**。\n\n"
        "    次に待つ。\n\n</details>",
        "続き|ここを押す。|次に待つ。",
    ),
    "prices and formulas": (
        "$5と$10で、$a_1$を買う。\n\n$$\nx^2\n$$\n\n$$y$$",
        "$5と$10で、`a_1`を買う。",
    ),
    "no link definition": (
        "[注]: 雨なら休む。\n\n[a]: https://example.org/あ",
        "[注]: 雨なら休む。",
    ),
    "a cell with no header": ("| 品 |\n|---|\n| 鍋 | よく煮える。 |", "品|鍋|よく煮える。"),
    "deep": ("> - " * 400 + "深い。", "深い。"),
}


@pytest.mark.parametrize("name", DOCUMENTS)
def test_a_dialect_gives_its_prose(read, name):
    text, expected = DOCUMENTS[name]
    found = read("markdown", text)
    assert (found, found.notices) == (expected.split("|"), [])


def test_a_table_that_is_nearly_all_missing_cells_is_read_as_text(read):
    found = read("markdown", "|a" * 200 + "\n" + "|-" * 200 + "\n歩く。" * 200)
    assert (found[-1], "lack most of their cells" in found.notices[0]) == ("歩く。", True)


def test_the_marks_of_a_file_have_a_limit(read):
    with pytest.raises(InputError, match="over 3,000,000 marks"):
        read("markdown", "[" * 3_000_001)


def test_indentation_is_no_code_in_mdx(read):
    assert read("markdown", "    歩く。", name="a.mdx.gz") == ["歩く。"]


def test_rewriting_keeps_the_lines(read):
    text = (
        "import Box from 'a'\n\n<Box\n b>\n!!! note\n    [朝](\na)だ。\n昼だ。\n"
        "```{tip}\n夜だ。\n```\n</Box>"
    )
    assert [source["line"] for source in read("markdown", text).sources] == [6, 8, 10]


@pytest.mark.parametrize(
    ("rest", "message"),
    [
        ("```\n走る。", "line 3 opens a code block that never closes"),
        ("    走る。", "line 3 is indented as code"),
        ("<!-- 覚え\n\n走る。", "a comment is still open"),
    ],
)
def test_prose_that_a_slip_hides_is_named(read, rest, message):
    found = read("markdown", f"歩く。\n\n{rest}")
    assert (found, [message in notice for notice in found.notices]) == (["歩く。"], [True])
