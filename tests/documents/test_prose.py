"""The readers of running text."""

from email.message import EmailMessage

import pytest

from pyparser.errors import InputError


@pytest.mark.parametrize(
    ("html", "expected"),
    [
        ("<p>風が<em>強い</em>ので\n  窓を閉めた<p>寒い", "風が強いので窓を閉めた|寒い"),
        (
            "<title>題</title><nav><a>戻る</a></nav><script>a('<p>')</script>歩く。<!-- 注 -->",
            "歩く。",
        ),
        ("<ruby>窓<rp>(<rt>まど<rp>)</ruby>を<ruby><rb>開<rt>あ</rt></ruby>ける。", "窓を開ける。"),
        ("寒いので、<br>閉めた<br/>暖かい", "寒いので、閉めた|暖かい"),
        ("A&amp;B&#x3092;見る&hellip;", "A&Bを見る…"),
        ("<b>New</b>\n<i>York</i> に住む。", "New York に住む。"),
        (
            "<code>nil?</code>なら<code>exit</code>する。<pre><code>a。</code></pre>",
            "`nil?`ならexitする。",
        ),
        ("<pre>寒いので、\n閉めた。</pre><pre>ls -l</pre>", "寒いので、閉めた。"),
        ("<ul><li hidden>隠す<li>卵<li>牛乳</ul><table><tr><td>上<td>下</table>", "卵|牛乳|上|下"),
        ("<h1>題<a class=headerlink>¶</a></h1><div style='display: none'>裏</div>表", "題|表"),
        ("<font>" * 2000 + "深い。", "深い。"),
    ],
    ids=range(11),
)
def test_html(read, html, expected):
    assert read("html", html) == expected.split("|")


def test_html_tells_each_sentences_line(read):
    assert read("html", "<body>\n<p>歩く。\n走る。</p>").sources == [{"line": 2}, {"line": 3}]


@pytest.mark.parametrize(
    ("declared", "saved"),
    [("x-sjis", "cp932"), ("EUC-JP", "euc_jp"), ("Shift_JIS", "utf-8"), ("utf-8", "cp932"),
     ("iso-8859-1", "cp932"), ("gbk", "gbk"), ("nonsense", "utf-16")],
)  # fmt: skip
def test_a_pages_encoding(read, declared, saved):
    page = f'<meta charset="{declared}"><p>山の水を持って行きました。'
    assert read("html", page.encode(saved)) == ["山の水を持って行きました。"]


MARKDOWN = """---
title: 題名です。
---
# 準備 {/*setup*/}

窓を**「全部」**開けると
[風](https://example.org "題")が入る。![図](a.png)
寒いです
閉めます[^1]

- [x] `ls -l` を~~消す~~打つ
  - <ruby>卵<rt>たまご</rt></ruby>を割る

> [!NOTE]
> 火を止め
> る。

| 名前 | 説明 |
|---|---|
| 鍋 | 煮る<br>蒸す |

~~~
走る。
~~~

    歩く。

<div>
<!-- 注 -->皿を洗う。
</div>

[^1]: 冬に限る。
"""


def test_markdown(read):
    found = read("markdown", MARKDOWN)
    assert [(text, source["line"]) for text, source in zip(found, found.sources, strict=True)] == [
        ("準備", 4), ("窓を「全部」開けると風が入る。", 6), ("寒いです", 8), ("閉めます", 9),
        ("`ls -l` を打つ", 11), ("卵を割る", 12), ("火を止める。", 15), ("名前", 18), ("説明", 18),
        ("鍋", 20), ("煮る", 20), ("蒸す", 20), ("皿を洗う。", 29), ("冬に限る。", 32),
    ]  # fmt: skip


def run(text):
    return f"<w:r><w:t>{text}</w:t></w:r>"


def test_docx(read, word_file):
    box = f"<w:txbxContent><w:p>{run('枠の中だ。')}</w:p></w:txbxContent>"
    body = f"""
    <w:p>{run("風が")}<w:del><w:r><w:delText>弱い</w:delText></w:r></w:del><w:ins>{run("強い")}</w:ins>
      <w:r><mc:AlternateContent><mc:Choice>{box}</mc:Choice><mc:Fallback>{box}</mc:Fallback>
      </mc:AlternateContent></w:r>{run("ので、")}<w:r><w:br/></w:r>
      <w:r><w:ruby><w:rt>{run("まど")}</w:rt><w:rubyBase>{run("窓")}</w:rubyBase></w:ruby></w:r>
      <w:r><w:rPr><w:vanish/></w:rPr><w:t>隠す</w:t></w:r><w:r><w:instrText>PAGE</w:instrText></w:r>
      <w:hyperlink>{run("を閉めた。")}</w:hyperlink></w:p>
    <w:tbl><w:tr><w:tc><w:p>{run("左")}</w:p></w:tc><w:tc><w:p>{run("右")}</w:p></w:tc></w:tr></w:tbl>
    <w:p><w:pPr><w:rPr><w:del/></w:rPr></w:pPr>{run("歩い")}</w:p><w:p>{run("た。")}</w:p>"""
    found = read("docx", word_file(body))
    assert found == ["風が強いので、窓を閉めた。", "枠の中だ。", "左", "右", "歩いた。"]
    assert [source["paragraph"] for source in found.sources] == [1, 2, 3, 4, 5]


def test_docx_past_the_limit_or_damaged(read, word_file):
    with pytest.raises(InputError, match="the limit is 32 MB"):
        read("docx", word_file(" " * 33_000_000))
    with pytest.raises(InputError, match="not DOCX, or damaged"):
        read("docx", word_file("<w:p>"))


def subtitles(kind, cues, gap=0.5):
    def time(seconds):
        return f"00:00:{seconds:06.3f}".replace(".", "," if kind == "srt" else ".")

    head = "WEBVTT\nKind: captions\n\nNOTE 訳者の覚え\n\n" if kind == "vtt" else ""
    return head + "".join(
        f"{i}\n{time(2 * i)} --> {time(2 * i + 2 - gap)}\n{cue}\n\n"
        for i, cue in enumerate(cues, 1)
    )


@pytest.mark.parametrize("kind", ["srt", "vtt"])
@pytest.mark.parametrize(
    ("cues", "expected"),
    [
        (["<i>風が強い</i>", "{\\an8}ので閉めた。寒", "い。"], "風が強いので閉めた。|寒い。"),
        (["風が強いので", "窓を閉めた", "楽しみ"], "風が強いので窓を閉めた|楽しみ"),
        (["昨日買った\n本を読みます\n楽しみ"], "昨日買った本を読みます|楽しみ"),
        (["昨日買った➡", "本です"], "昨日買った本です"),
        (["- 行くけど\n- 待って", "（兄）寒いから"], "行くけど|待って|寒いから"),
        (["（兄）寒いから", "妹：閉めるね"], "寒いから|閉めるね"),
        (["♪～", "[拍手]", "（足音）", "10:30に A&amp;B へ行く"], "10:30に A&B へ行く"),
    ],
)  # fmt: skip
def test_subtitles(read, kind, cues, expected):
    assert read(kind, subtitles(kind, cues)) == expected.split("|")


def test_a_sentence_has_its_first_cue_and_its_speaker(read):
    found = read("vtt", subtitles("vtt", ["<v 姉>歩く。寒いので", "<v 姉>帰るが", "<v 弟>走る。"]))
    assert found == ["歩く。", "寒いので帰るが", "走る。"]
    assert found.sources[1:] == [
        {"cue": 1, "time": "00:00:02.000", "speaker": "姉"},
        {"cue": 3, "time": "00:00:06.000", "speaker": "弟"},
    ]


def test_rolling_captions_are_read_once(read):
    cues = [
        " \n風が<00:00:02.500><c>強いので</c>",
        "風が強いので\n ",
        "風が強いので\n窓を",
        "窓を閉めます",
    ]
    assert read("vtt", subtitles("vtt", cues, gap=0)) == ["風が強いので窓を閉めます"]


def test_a_cue_that_cannot_be_read_is_named(read):
    found = read("vtt", subtitles("vtt", ["歩く。"]) + "00:09 --> 00:10\n走る。\n")
    assert (found, len(found.notices)) == (["歩く。"], 1)
    with pytest.raises(InputError, match="not SRT"):
        read("srt", "ただの文章だ。\n")


def test_aozora(read):
    rule = "-" * 55
    lines = [
        *(
            "題名",
            "作者",
            "",
            rule,
            "【テキスト中に現れる記号について】",
            "《》：ルビ",
            rule,
            "［＃改ページ］",
        ),
        "\u3000※［＃「てへん＋劣」、第3水準1-84-77］いだ実を※［＃「口＋七」、U+20B9F、9-1］る。",
        "窓《まど》を開けた［＃「開けた」に傍点］。",
        *("", "底本：「全集」", "入力：某"),
    ]
    found = read("aozora", "\r\n".join(lines).encode("cp932"))
    assert found == ["挘いだ実を𠮟る。", "窓《まど》を開けた。"]
    assert found.sources == [{"line": 9}, {"line": 10}]


@pytest.mark.parametrize(("charset", "encoding"), [("iso-2022-jp", "7bit"), ("utf-8", "base64")])
def test_mail(read, charset, encoding):
    message = EmailMessage()
    message["Subject"], message["From"] = "Re: 日程の件", "a@example.org"
    body = (
        "都合がつけば\n伺います。\n\nb@example.org wrote:\n> 雨なら延\n> 期します。\n-- \n営業部\n"
    )
    message.set_content(body, charset=charset, cte=encoding)
    message.add_alternative("<p>同じ内容だ。</p>", subtype="html")
    message.add_attachment("添付の文だ。", filename="a.txt")
    assert read("mail", message.as_bytes()) == [
        "日程の件",
        "都合がつけば伺います。",
        "雨なら延期します。",
    ]
