"""Mail as each program sends it."""

import base64

import pytest

from pyparser.errors import InputError


def part(body, kind="text/plain; charset=utf-8", *headers):
    return "\n".join([f"Content-Type: {kind}", *headers, "", body])


def multipart(kind, *parts):
    mark = f"b{len(''.join(parts))}x"
    body = "".join(f"--{mark}\n{each}\n" for each in parts) + f"--{mark}--"
    return part(body, f'multipart/{kind}; boundary="{mark}"')


def encoded(charset, data):
    return f"=?{charset}?B?{base64.b64encode(data).decode()}?="


PICTURE = part("xx", "image/png", "Content-Disposition: inline; filename=a.png")
MAILS = {
    "apple mail": (
        multipart(
            "mixed",
            part("桜が咲いたので、"),
            PICTURE,
            part("見に行った。"),
            PICTURE,
            part("寝た。"),
        ),
        "桜が咲いたので、見に行った。|寝た。",
    ),
    "apple mail in html": (
        multipart(
            "alternative",
            part(""),
            multipart(
                "mixed", part("<p>歩く。", "text/html"), PICTURE, part("<p>寝る。", "text/html")
            ),
        ),
        "歩く。|寝る。",
    ),
    "a stub for the html": (
        multipart(
            "alternative",
            part("Open this mail in a browser"),
            multipart("related", part("<p>新しい店が開いた。", "text/html"), PICTURE),
        ),
        "新しい店が開いた。",
    ),
    "forwarded": (
        multipart("mixed", part("転送する。"), part("Subject: 件名\n\n中身だ。", "message/rfc822")),
        "転送する。|件名|中身だ。",
    ),
    "outlook": (
        part(
            "佐藤様\nお世話になります\n資料<https://example.org/a>を送ります。\n[cid:image001.png@01D9]\n\n"
            f"{'_' * 32}\n差出人: 佐藤 <a@example.org>\n"
            "送信日時: 2024年4月1日 9:00\n件名: 資料\n\n送ってください。"
        ),
        "佐藤様|お世話になります|資料を送ります。|送ってください。",
    ),
    "gmail": (
        part(
            "行きます。\n[image: a.png]\n\n"
            "2024年4月1日(月) 9:00 佐藤 <a@example.org>:\n\n> 来ますか。"
        ),
        "行きます。|来ますか。",
    ),
    "lines that only look like a program's": (
        part("--- 大事な知らせ ---\n\n件名：会議の変更\n\n兄はこう書きました："),
        "--- 大事な知らせ ---|件名：会議の変更|兄はこう書きました：",
    ),
    "after the signature": (part("行く。\n-- \n営業部\n追伸 傘が要る。"), "行く。|追伸 傘が要る。"),
    "flowed": (
        part("> 昨日いただきました \n> 資料を読んだ。", "text/plain; format=flowed; delsp=yes"),
        "昨日いただきました資料を読んだ。",
    ),
    "no stops": (
        part("駅に着いた\n今から向かいますので\n待ってて"),
        "駅に着いた|今から向かいますので待ってて",
    ),
    "wrapped": (part("明日は伺います\nが、少し遅れます\n。"), "明日は伺いますが、少し遅れます。"),
    "a false charset": (part("窓を開けた。", "text/plain; charset=iso-2022-jp"), "窓を開けた。"),
}


@pytest.mark.parametrize("name", MAILS)
def test_a_mail_gives_all_of_its_text(read, name):
    mail, expected = MAILS[name]
    found = read("mail", mail.replace("\n", "\r\n"))
    assert (found, found.notices) == (expected.split("|"), [])


@pytest.mark.parametrize(
    "subject",
    [
        encoded("shift_jis", "①の件".encode("cp932")).encode(),
        encoded("ISO-2022-JP", b"\x1b$B-!$N7o\x1b(B").encode(),
        "\n ".join(encoded("utf-8", "①の件".encode()[a:b]) for a, b in [(0, 4), (4, 9)]).encode(),
        b"RE: =?utf-8?Q?=E2=91=A0?=" + "の件".encode(),
        b"\x1b$B-!$N7o\x1b(B",
    ],
)
def test_a_subject_is_read_however_it_is_encoded(read, subject):
    assert read("mail", b"Subject: " + subject + b"\n\n") == ["①の件"]


def test_an_attachment_is_named(read):
    name = encoded("utf-8", "案内.txt".encode())
    attached = part("中身だ。", "text/plain", f'Content-Disposition: attachment; filename="{name}"')
    found = read("mail", multipart("mixed", part("歩く。"), attached))
    assert (found, found.notices) == (["歩く。"], ["a.mail: the attachment 案内.txt is not read"])


def test_a_body_that_is_cut_short_gives_what_is_left(read):
    body = base64.b64encode("歩いた。走った。".encode()).decode()[:17]
    found = read("mail", part(body, "text/plain", "Content-Transfer-Encoding: base64"))
    assert (found, found.notices) == (["歩いた。"], ["a.mail: the base64 of its body is damaged"])


def test_a_mailbox_and_a_mail_that_is_too_deep_are_refused(read):
    message = "From a@example.org Mon Apr  1 09:00:00 2024\nSubject: 件名\n\n歩く。\n\n"
    assert read("mail", message) == ["件名", "歩く。"]
    with pytest.raises(InputError, match="mbox"):
        read("mail", message * 2)
    with pytest.raises(InputError, match="limit of 50 levels"):
        read("mail", "Content-Type: message/rfc822\n\n" * 60)
