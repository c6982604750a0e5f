"""HTML as generators and old editors write it. Each case's sentences are parted by |."""

import pytest

from pyparser.documents import web_page
from pyparser.errors import InputError

PAGES = {
    "wikipedia's reference": (
        '川は<sup class="reference"><a href="#cite_note-2"><span>[</span>2<span>]</span></a></sup>'
        '3本ある<sup class="noprint">[<i>要出典</i>]</sup>。',
        "川は3本ある。",
    ),
    "pandoc's note": (
        '客は<a href="#fn2" role="doc-noteref"><sup>2</sup></a>3人だ。'
        '<li id="fn2">昼の数だ。<a href="#fnref2">↩︎</a>',
        "客は3人だ。|昼の数だ。",
    ),
    "a blog's note": ('客は<a href="#f-1a" name="fn-1a">*1</a>3人だ。', "客は3人だ。"),
    "word's note": ('客は<a href="#_ftn1"><span><span>[1]</span></span></a>3人だ。', "客は3人だ。"),
    "bare marks": (
        "客は<sup>2</sup>3人で<sup>1, 4)</sup>、少ない<sup>※</sup>。",
        "客は3人で、少ない。",
    ),
    "exponents": ("10<sup>-3</sup>m<sup>2</sup>の<sup>14</sup>Cだ。", "10⁻³m²の¹⁴Cだ。"),
    "a link that is a number": ('第<a href="#sec3">3</a>章を読む。', "第3章を読む。"),
    "struck text": ("値段は<s>1000</s>800円だ。", "値段は800円だ。"),
    "an exponent in code": ("<code>10<sup>3</sup></code>を足す。", "`10^3`を足す。"),
    "tags in a script": (
        "<script>" + r"'<code id=a>b<\/code>'," * 99 + "</script>歩く。",
        "歩く。",
    ),
    "raised words": ("1<sup>st</sup>の盤だ。", "1stの盤だ。"),
    "aozora bunko": (
        '実を<img class="gaiji" alt="※(「てへん＋劣」、第3水準1-84-77)">いだ'
        '<span class="notes">［＃「いだ」に傍点］</span>。'
        '<div class="bibliographical_information">底本：全集</div>',
        "実を挘いだ。",
    ),
    "an unknown character": ('<img class="gaiji" alt="※(「木＋某」、12-3)">の木だ。', "※の木だ。"),
    "emoji": ('晴れた<img class="emoji" alt="😀"><img alt="空の写真">', "晴れた😀"),
    "katex": (
        '<span class="katex"><math><mi>x</mi><mn>2</mn><annotation>x^2</annotation></math>'
        '<span class="katex-html" aria-hidden="true">x2</span></span>を求める。',
        "`x^2`を求める。",
    ),
    "wikipedia's formula": (
        '<span class="mwe-math-mathml-a11y"><math alttext="n"><mi>n</mi></math></span>'
        '<img class="mwe-math-fallback-image-inline" alt="n">は奇数だ。',
        "nは奇数だ。",
    ),
    "tabs and folded sections": (
        '<div role="tabpanel" hidden>走る。</div><section hidden="until-found">歩く。</section>',
        "走る。|歩く。",
    ),
    "a body that a script shows": ('<body style="display:none">歩く。', "歩く。"),
    "a class that only looks known": ('<p class="subheaderlinks">歩く。', "歩く。"),
    "misnested tags": ("<div hidden><i>裏</div><b>窓を<p>開け</b>た。", "窓を|開けた。"),
    "an unclosed hidden cell": ("<table><td hidden><b>裏<td>歩く。</table>", "歩く。"),
    "xhtml": ('<title/><script src="a.js"/><p><![CDATA[歩く。]]></p>', "歩く。"),
    "a bare bracket": ("<p>1 < 2 なので<3人で行く。", "1 < 2 なので<3人で行く。"),
    "a quotation": ("兄は<q>帰る</q>と言った。", "兄は「帰る」と言った。"),
    "prose with no stops": ("<pre>春が来た\n花が咲いた</pre>", "春が来た|花が咲いた"),
    "wrapped prose": (
        "<pre>昨日の会議で決まった来年度の予算の配分について、改めて説\n明します．</pre>",
        "昨日の会議で決まった来年度の予算の配分について、改めて説明します．",
    ),
    "a listing": ('<div class="highlight"><pre># 値を返す。\nreturn 1</pre></div>歩く。', "歩く。"),
    "kept line breaks": ('<div style="white-space:pre-wrap">春が来た\n花見</div>', "春が来た|花見"),
    "a stop on the next line": ("<b>行きます</b>\n。", "行きます。"),
}


@pytest.mark.parametrize("name", PAGES)
def test_a_page_gives_what_is_seen(read, name):
    html, expected = PAGES[name]
    found = read("html", html)
    assert (found, found.notices) == (expected.split("|"), [])


def test_lines_are_counted_through_tags_comments_and_scripts(read):
    html = "<!DOCTYPE html>\n朝だ。<p\nid=a>昼だ。<!--\n-->夕方だ。"
    html += "<script>\n</script>夜だ。<pre>\n寝る。"
    assert [source["line"] for source in read("html", html).sources] == [2, 3, 4, 5, 6]


@pytest.mark.parametrize("opening", ["<textarea>", "<script>", "<nav>", "<s>", "<!--", '<a href="'])
def test_what_swallows_the_rest_of_a_page_is_named(read, opening):
    found = read("html", f"<p>歩く。</p>\n{opening}<p>走る。</p>")
    assert found == ["歩く。"]
    assert ["line 2" in notice and "left out" in notice for notice in found.notices] == [True]


def test_the_limits_of_a_page(read, monkeypatch):
    assert read("html", "<div>" * 490 + "<script>a</script>深い。") == ["深い。"]
    with pytest.raises(InputError, match="limit of 500 levels"):
        read("html", "<div>" * 600 + "深い。")
    assert read("html", "".join(f"<p><b id={n}>歩く。" for n in range(99))) == ["歩く。"] * 99
    with pytest.raises(InputError, match="limit of 30 levels"):
        read("html", "".join(f"<p><tt id={n}>歩く。" for n in range(99)))
    monkeypatch.setattr(web_page, "MAX_TAGS", 10)
    with pytest.raises(InputError, match="over 10 tags"):
        read("html", "<br>" * 11)
