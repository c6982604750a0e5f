"""Random prose is written in each format, with random markup around it, and is read back."""

import csv
import io
import json
import random
from email.message import EmailMessage
from itertools import pairwise

import pytest

from pyparser.documents import KINDS

# fmt: off
NOUNS = ["窓", "3人の客", "𠮷田さん", "カメラ", "A社", "①の案", "ﾊﾟﾝ", "50%の人", "「春」"]
CLAUSES = ["を見たので、", "が来れば", "を探しながら、", "は遠いが、", "と話して"]
ENDINGS = ["を待った。", "が見える。", "に驚きました。", "はどこですか？", "を選ぼう！"]
# fmt: on


def sentence(rng):
    clauses = (rng.choice(NOUNS) + rng.choice(CLAUSES) for _ in range(rng.randint(0, 3)))
    return "".join(clauses) + rng.choice(NOUNS) + rng.choice(ENDINGS)


def cut(rng, text, most=4):
    """The text in pieces, cut at random between its Japanese characters."""
    places = [
        i for i in range(1, len(text)) if text[i].isalpha() and not text[i - 1 : i + 1].isascii()
    ]
    places = [i for i in places if text[i - 1].isalpha() and text[i] != "ﾟ"]
    cuts = [0, *sorted(rng.sample(places, min(len(places), rng.randint(0, most)))), len(text)]
    return [text[start:end] for start, end in pairwise(cuts)]


def marked(rng, text, frames):
    return "".join(rng.choice(frames).replace("@", piece) for piece in cut(rng, text))


def saved(rng, text):
    text = text.replace("\n", rng.choice(["\n", "\r\n"]))
    return text.encode(rng.choice(["utf-8", "utf-8-sig", "utf-16"]))


def write_text(rng, paragraphs, **_):
    return saved(rng, "".join(p + rng.choice(["\n", "\n\n", " \n\u3000"]) for p in paragraphs))


def write_aozora(rng, paragraphs, **_):
    frames = ["@", "@［＃「字」に傍点］", "［＃ここから太字］@［＃ここで太字終わり］"]
    body = "".join(
        marked(rng, p, frames) + rng.choice(["\n", "\n［＃改丁］\n"]) for p in paragraphs
    )
    rule = "-" * 55
    return saved(
        rng,
        f"題\n{rule}\n【テキスト中に現れる記号について】\n{rule}\n{body}\n底本：全集\n入力：某\n",
    )


def write_html(rng, paragraphs, **_):
    inline = [
        *("@", "<b>@</b>", "<i>@", '<a href="a>b">@</a>', "@<!-- 覚え -->", "@<wbr>", "@</span>"),
        *(
            "<ruby>@<rp>(<rt>よみ<rp>)</ruby>",
            "@<span hidden>裏</span>",
            "<del>旧</del><ins>@</ins>",
        ),
        *('@<sup><a href="#fn1">1</a></sup>', "@<script>a<b</script>", '@<img alt="写真">'),
    ]
    blocks = [
        *("<p>@", "<div>\n@\n</div>", "<ul><li>@</ul>", "<table><td>@</table>", "<h2>@</h2>"),
        *(
            "<nav>戻る</nav><p>@</p>",
            "<p hidden><u>裏<p>@",
            "<pre><code>例。</code></pre><dd>@</dd>",
        ),
    ]
    return saved(
        rng, "".join(rng.choice(blocks).replace("@", marked(rng, p, inline)) for p in paragraphs)
    )


def write_markdown(rng, paragraphs, **_):
    inline = [
        *("@", "**@**<!---->", "[@](a.md '題')", "~~古い。~~@", "@[^1]", "@![図](a.png)"),
        *("<ruby>@<rt>よみ</rt></ruby>", "<span class='a'>@</span>", "[[頁|@]]<wbr>"),
    ]
    blocks = [
        *("@", "## @ {#a}", "- @", "1. [ ] @", "> [!NOTE]\n> @", "!!! note\n\n    @"),
        *('=== "A"\n    @', ":::tip\n@\n:::", "```\n例。\n```\n@", "<details>\n\n@\n\n</details>"),
        *("<Tabs>\n  <Tab a={1}>\n\n    @\n\n  </Tab>\n</Tabs>", "$$\nx\n$$\n\n@", "@\n===="),
    ]
    body = (rng.choice(blocks).replace("@", marked(rng, p, inline)) for p in paragraphs)
    return saved(rng, rng.choice(["", "---\ntitle: 題\n---\n"]) + "\n\n".join(body))


def write_docx(rng, paragraphs, word_file, **_):
    run, gone = "<w:r><w:t>@</w:t></w:r>", "<w:r><w:t>裏</w:t></w:r>"
    begin, end = (f'<w:r><w:fldChar w:fldCharType="{kind}"/></w:r>' for kind in ("begin", "end"))
    inline = [
        *(run, f"<w:ins>{run}</w:ins><w:del>{gone}</w:del>", f"<w:hyperlink>{run}</w:hyperlink>"),
        f"<w:r><w:ruby><w:rt>{gone}</w:rt><w:rubyBase>{run}</w:rubyBase></w:ruby></w:r>",
        rf"{begin}<w:r><w:instrText>EQ \o\ad(\s\up 9(よみ),@)</w:instrText></w:r>{end}",
        f"{run}<w:r><w:footnoteReference/></w:r><w:proofErr/>",
        f"<w:sdt><w:sdtContent>{run}</w:sdtContent></w:sdt>",
    ]
    blocks = [
        "<w:p>@</w:p>",
        "<w:tbl><w:tr><w:tc><w:p>@</w:p></w:tc></w:tr></w:tbl>",
        "<w:p><w:r><w:pict><w:txbxContent><w:p>@</w:p></w:txbxContent></w:pict></w:r></w:p>",
        "<w:p/><w:customXml><w:p>@</w:p></w:customXml>",
    ]
    body = (rng.choice(blocks).replace("@", marked(rng, p, inline)) for p in paragraphs)
    return word_file("".join(body), is_strict=rng.random() < 0.5)


def write_xlsx(rng, paragraphs, sheet_file, **_):
    frames = ["<r><t>@</t></r>", "<r><rPr><b/></rPr><t>@</t></r><rPh><t>ヨミ</t></rPh>"]
    texts = ["<t>text</t>", *(marked(rng, p, frames) for p in paragraphs)]
    rows, number = [], 0
    for index, text in enumerate(texts):
        number += rng.randint(1, 3)
        value = rng.choice([f't="s"><v>{index}</v>', f't="inlineStr"><is>{text}</is>'])
        far = rng.choice(["", f'<c r="XFD{number}"/>'])
        rows.append(
            f'<row r="{number}"><c><v>{index}</v></c><c r="C{number}" {value}</c>{far}</row>'
        )
    strings = "".join(f"<si>{text}</si>" for text in texts)
    return sheet_file("".join(rows), strings=strings, is_strict=rng.random() < 0.5)


def write_table(rng, paragraphs, separator):
    made = io.StringIO()
    quoting = rng.choice([csv.QUOTE_MINIMAL, csv.QUOTE_ALL])
    writer = csv.writer(made, delimiter=separator, quoting=quoting, lineterminator="\n")
    writer.writerows([["調査"]] * rng.randint(0, 1) + [["id", "text", "memo"]])
    for number, text in enumerate(paragraphs):
        memo = "".join(rng.choices(['"', ",", "\t", "\n", ";", "覚え"], k=rng.randint(0, 4)))
        writer.writerows([[number, text.replace("。", rng.choice(["。", "。\n"])), memo]])
        writer.writerows([[]] * rng.randint(0, 1))
    return saved(rng, made.getvalue())


def write_csv(rng, paragraphs, **_):
    return write_table(rng, paragraphs, rng.choice(",;"))


def write_tsv(rng, paragraphs, **_):
    return write_table(rng, paragraphs, "\t")


def write_jsonl(rng, paragraphs, **_):
    records = [{"memo": ['"}]', {"text": "裏"}], "text": rng.choice([p, [p]])} for p in paragraphs]
    options = {"ensure_ascii": rng.random() < 0.5}
    if rng.random() < 0.3:
        return saved(rng, "\n".join(json.dumps(record, **options) for record in records))
    value = rng.choice([records, [records], dict(enumerate(records))])
    return saved(rng, json.dumps(value, indent=rng.choice([None, 0, 2]), **options))


def write_cues(rng, paragraphs, head, point, between):
    frames = [
        "@",
        "<i>@</i>",
        "{\\an8}@",
        '<font color="red">@</font>',
        "<ruby>@<rt>よみ</rt></ruby>",
    ]
    texts = [piece for p in paragraphs for piece in cut(rng, p, 1)]
    cues = (
        f"{i}\n00:{i:02}{point}000 --> 00:{i:02}{point}800\n{marked(rng, text, frames)}"
        + rng.choice(["\n\n", "\n[拍手]\n\n", f"\n\n{between}\n"])
        for i, text in enumerate(texts, 1)
    )
    return saved(rng, head + "".join(cues))


def write_srt(rng, paragraphs, **_):
    return write_cues(rng, paragraphs, "", ",", "")


def write_vtt(rng, paragraphs, **_):
    return write_cues(rng, paragraphs, "WEBVTT\n\nSTYLE\n::cue {}\n\n", ".", "NOTE 覚え\n")


def write_mail(rng, paragraphs, **_):
    message = EmailMessage()
    message["Subject"] = rng.choice(["", "Re: "]) + paragraphs[0]
    message.make_mixed()
    for text in paragraphs[1:]:
        part, quote = EmailMessage(), rng.choice(["", "> ", ">> "])
        encoding = rng.choice(["base64", "quoted-printable", "8bit"])
        lines = [text[start : start + 30] for start in range(0, len(text), 30)]
        body = "".join(f"{quote}{line}\n" for line in lines) + rng.choice(["\n", "\n-- \n営業部\n"])
        part.set_content(body, cte=encoding)
        if rng.random() < 0.5:
            part.add_alternative(f"<p>{text}</p>", subtype="html")
        message.attach(part)
        if rng.random() < 0.5:
            message.add_attachment(b"xx", "image", "png", disposition="inline")
    return message.as_bytes()


WRITERS = {
    "text": write_text,
    "csv": write_csv,
    "tsv": write_tsv,
    "xlsx": write_xlsx,
    "jsonl": write_jsonl,
    "html": write_html,
    "markdown": write_markdown,
    "docx": write_docx,
    "srt": write_srt,
    "vtt": write_vtt,
    "aozora": write_aozora,
    "mail": write_mail,
}


@pytest.mark.parametrize("kind", KINDS)
def test_the_prose_comes_back(read, word_file, sheet_file, kind):
    for seed in range(40):
        rng = random.Random(seed)
        prose = [
            [sentence(rng) for _ in range(rng.randint(1, 3))] for _ in range(rng.randint(1, 6))
        ]
        prose = [[*sentences, "終わりだ。"] for sentences in prose]
        paragraphs = ["".join(sentences) for sentences in prose]
        data = WRITERS[kind](rng, paragraphs, word_file=word_file, sheet_file=sheet_file)
        found = read(kind, data, "text")
        assert (found, found.notices) == ([s for sentences in prose for s in sentences], []), seed
