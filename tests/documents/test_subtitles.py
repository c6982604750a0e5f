"""Subtitles as players, meeting programs and speech recognisers write them."""

import pytest


def cues(*texts, gap=500):
    return "".join(
        f"{i}\n00:00:{2 * i:02},000 --> 00:00:{2 * i + 1:02},{999 - gap:03}\n{text}\n\n"
        for i, text in enumerate(texts, 1)
    )


@pytest.mark.parametrize(
    "times", ["00:00:04,000 -> 00:00:05,000", "00:00:0x,000 --> 00:00:05,000", "00:00:04,000", ""]
)
@pytest.mark.parametrize(("kind", "head"), [("srt", ""), ("vtt", "WEBVTT\n\n")])
def test_a_bad_cue_costs_only_itself(read, kind, head, times):
    lines = cues("歩く。", "走る。", "寝る。").split("\n")
    lines[5:6] = [times] * bool(times)
    found = read(kind, head + "\n".join(lines))
    assert found == ["歩く。", "寝る。"]
    assert ["cue 2 is left out" in notice for notice in found.notices] == [True]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (cues("歩く。", "寝る。").replace("\n\n", "\n"), "歩く。|寝る。"),
        (cues("歩く。\n\n走る。", "", "寝る。"), "歩く。|走る。|寝る。"),
        (cues("3", "10:30 - 11:00 に着く"), "3|10:30 - 11:00 に着く"),
        (
            cues("a<b かつ c>d だ。", "&lt;i&gt;東京 --> 大阪&lt;/i&gt;"),
            "a<b かつ c>d だ。|東京 --> 大阪",
        ),
        (cues("[雨が降ってきた。]", "理由は：寒いから"), "[雨が降ってきた。]|理由は：寒いから"),
        (cues("昨日買った本", "を読みました"), "昨日買った本を読みました"),
        ("WEBVTT\n\n100:00:01.000 --> 100:00:02.000 line:0\n歩く。\n\nNOTE\n覚え\n", "歩く。"),
    ],
)
def test_no_words_of_a_cue_are_lost(read, text, expected):
    found = read("srt", text)
    assert (found, found.notices) == (expected.split("|"), [])


def test_automatic_captions_are_cut_inside_words(read):
    lines = ["朝から雨が降", "っていたので電", "車で行きました", "駅は混んでいた"]
    timed = [f"{line[0]}<00:00:01.000><c>{line[1:]}</c>" for line in lines]
    rolled = [f"{above}\n{line}" for above, line in zip([" ", *lines], timed, strict=False)]
    found = read("vtt", "WEBVTT\n\n" + cues(*rolled, gap=0))
    assert found == ["朝から雨が降っていたので電車で行きました", "駅は混んでいた"]


def test_a_cue_that_starts_like_the_last_is_whole_where_captions_do_not_roll(read):
    texts = ["朝です", "昼です", "起きて", "起きてください", "夜です", "寝ます"]
    assert "".join(read("srt", cues(*texts, gap=0))) == "".join(texts)


@pytest.mark.parametrize(
    ("label", "speaker"),
    [
        ("Mary-Jane O'Neil: ", "Mary-Jane O'Neil"),
        ("山田 太郎 (営業部): ", "山田 太郎 (営業部)"),
        ("鈴木まこと: ", "鈴木まこと"),
        ("ひかり：", "ひかり"),
        ("（花子(はなこ)）", "花子"),
        ("<v.loud 山田 太郎>", "山田 太郎"),
    ],
)
def test_a_speaker_is_named_on_each_line_of_the_cue(read, label, speaker):
    found = read("vtt", "WEBVTT\n\n" + cues(f"{label}歩く。\n走る。"))
    assert (found, [source["speaker"] for source in found.sources]) == (
        ["歩く。", "走る。"],
        [speaker] * 2,
    )


@pytest.mark.parametrize(
    ("first", "second", "whole"),
    [("It was cold,", "so I left.", "It was cold, so I left."), ("因为天气很冷", "我回去了", None)],
)
def test_each_language_has_its_own_sentences(read, first, second, whole):
    found = read("srt", cues(f"寒かったので\n{first}", f"帰りました\n{second}"))
    assert found == ["寒かったので帰りました", *([whole] if whole else [first, second])]
