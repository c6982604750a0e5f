"""Arguments, voice and relative clauses, from text.

An argument is written `phrase:case` or `phrase:case<base case`, with the start of the phrase.
"""

import pytest

import pyparser


class Analysed:
    def __init__(self, text):
        record = pyparser.parse(text).to_dict()
        self.texts = [bunsetsu["text"] for bunsetsu in record["bunsetsu"]]
        self.reading = record["readings"][0]
        self.kinds = {}
        for predicate in self.reading["predicates"]:
            for argument in predicate["arguments"]:
                self.kinds[predicate["bunsetsu"], argument["bunsetsu"]] = argument.pop("kind")
            for arguments in (predicate["arguments"], *predicate["alternatives"]):
                for argument in arguments:
                    for field in ("kind", "text", "lemma"):
                        argument.pop(field, None)
        self.violations = [v for v in self.reading["violations"] if v["rule"].startswith("case")]

    def at(self, start):
        return next(i for i, text in enumerate(self.texts) if text.startswith(start))

    def predicate(self, start=None):
        predicates = self.reading["predicates"]
        if start is None:
            return predicates[-1]
        return next(p for p in predicates if p["bunsetsu"] == self.at(start))

    def expect(self, written):
        expected = []
        for argument in written.split():
            phrase, cases = argument.split(":")
            case, _, base = cases.partition("<")
            base = None if base == "none" else base or case
            expected.append({"bunsetsu": self.at(phrase), "case": case, "base_case": base})
        return expected


VOICES = [
    # Latent cases
    ("姉は手紙を書いた。", "", "姉:が 手紙:を"),
    ("手紙は姉が書いた。", "", "手紙:を 姉:が"),
    ("姉も新聞しか読まない。", "", "姉:が 新聞:を"),
    ("明日は姉が公園で走る。", "", "明日:time 姉:が 公園:で"),
    ("私から先生に事情を話す。", "", "私:から<が 先生:に 事情:を"),
    ("鶴は首が長い。", "", "鶴:が2<の 首:が"),
    ("この店は値段が高い。", "", "店:が2<の 値段:が"),
    ("僕には暗闇が怖い。", "", "僕:に 暗闇:が"),
    # Figure 7
    ("母が犬を歩かせた。", "causative", "母:が<none 犬:を<が"),
    ("母が弟に橋を渡らせた。", "causative", "母:が<none 弟:に<が 橋:を"),
    ("物音が猫を驚かせた。", "causative", "物音:が<に 猫:を<が"),
    ("弟が物音で猫を驚かせた。", "causative", "弟:が<none 物音:で<に 猫:を<が"),
    ("父は弟に皿を洗わせた。", "causative", "父:が<none 弟:に<が 皿:を"),
    ("店員が客を待たせた。", "causative", "店員:が<none 客:を<が"),
    ("祖母が花を咲かせた。", "causative", "祖母:が<none 花:を<が"),
    ("先生が生徒に休ませた。", "causative", "先生:が<none 生徒:に<が"),
    # Figure 8
    ("妹は泳げる。", "potential", "妹:が"),
    ("妹は漢字を書ける。", "potential", "妹:が 漢字:を"),
    ("妹には漢字を書けない。", "potential", "妹:に<が 漢字:を"),
    ("妹は漢字が書ける。", "potential", "妹:に<が 漢字:が<を"),
    ("妹が漢字が書ける。", "potential", "妹:が 漢字:が<を"),
    ("妹は漢字を書くことができる。", "potential", "妹:が 漢字:を"),
    ("兄は車が運転できる。", "potential", "兄:に<が 車:が<を"),
    ("弟は納豆が食べられる。", "potential", "弟:に<が 納豆:が<を"),
    # Figure A1
    ("弟が先生から叱られた。", "passive_wo", "弟:が<を 先生:から<が"),
    ("弟が犬に追われた。", "passive_wo", "弟:が<を 犬:に<が"),
    ("橋が軍隊によって壊された。", "passive_wo", "橋:が<を 軍隊:によって<が"),
    ("村は山に囲まれている。", "passive_wo", "村:が<を 山:に<が"),
    ("委員会は学者で構成される。", "passive_wo", "委員会:が<を 学者:で<が"),
    ("賞状が弟に渡された。", "passive_wo", "賞状:が<を 弟:に"),
    ("大会が京都で開かれた。", "passive_wo", "大会:が<を 京都:で"),
    # Figures A2 to A5, and the honorific
    ("弟が校長から賞状を渡された。", "passive_ni", "弟:が<に 校長:から<が 賞状:を"),
    ("姉が外国人に話しかけられた。", "passive_ni", "姉:が<に 外国人:に<が"),
    ("姉が男に鞄を奪われた。", "passive_kara", "姉:が<から 男:に<が 鞄:を"),
    ("母は赤ん坊に泣かれた。", "passive_adversity", "母:が<none 赤ん坊:に<が"),
    ("兄は客に足を踏まれた。", "passive_adversity", "兄:が<none 客:に<が 足:を"),
    ("私には故郷が思い出される。", "spontaneous", "私:に<が 故郷:が<を"),
    ("社長が新聞を読まれた。", "honorific", "社長:が 新聞:を"),
    ("先生が手紙をお書きになった。", "honorific", "先生:が 手紙:を"),
    # Figures A6 to A11
    ("僕は休みたい。", "tai", "僕:が"),
    ("僕は先生に会いたい。", "tai", "僕:が 先生:に"),
    ("僕は紅茶を飲みたい。", "tai", "僕:が 紅茶:を"),
    ("僕は紅茶が飲みたい。", "tai", "僕:に<が 紅茶:が<を"),
    ("僕が紅茶が飲みたい。", "tai", "僕:が 紅茶:が<を"),
    ("僕は君に歌ってほしい。", "hoshii", "僕:が<none 君:に<が"),
    ("僕は桜が咲いてほしい。", "hoshii", "僕:に<none 桜:が"),
    ("僕は姉に髪を切ってもらった。", "morau", "僕:が<none 姉:に<が 髪:を"),
    ("窓が開けてある。", "aru", "窓:が<を"),
    ("壁に地図が貼ってある。", "aru", "壁:に 地図:が<を"),
    ("僕は切符を買ってある。", "aru", "僕:が 切符:を"),
    ("母が部屋を明るくした。", "suru", "母:が<none 部屋:を<が"),
    ("この皿は割れやすい。", "yasui", "皿:が"),
    ("僕にはこの字が読みにくい。", "yasui", "僕:に<が 字:が<を"),
    ("その映画が父を悲しくした。", "suru", "映画:が<に 父:を<が"),
    # Voice as people use it
    ("講師にご説明いただいた。", "morau", "講師:に<が"),
    ("友人に荷物を運んでもらえた。", "morau potential", "友人:に<が 荷物:を"),
    ("僕は姉に皿を洗わされた。", "causative passive_ni", "僕:が 姉:に<none 皿:を"),
    ("弟は先生に立たされた。", "causative passive_wo", "弟:が 先生:に<none"),
    ("父は町内会長に選ばれた。", "passive_wo", "父:が<を 町内会長:に"),
    ("姉は先生に指名された。", "passive_wo", "姉:が<を 先生:に<が"),
    ("この痛みには耐えられない。", "potential", "痛み:に"),
    ("彼は誰にも認められなかった。", "passive_wo", "彼:が<を 誰:に<が"),
    ("社長が読まれる。", "honorific", "社長:が"),
    ("先生はいつ来られますか。", "honorific", "先生:が いつ:time"),
    ("先生はもう来られますか。", "honorific", "先生:が"),
    ("パンを猫に食べられた。", "passive_adversity", "パン:を 猫:に<が"),
    ("山本さんは大学を卒業されましたか。", "honorific", "山本:が 大学:を"),
    ("田中さんは警察に逮捕された。", "passive_wo", "田中:が<を 警察:に<が"),
    ("文字を大きくできる。", "suru potential", "文字:を<が"),
    ("住所は買い手には通知されない。", "passive_wo", "住所:が<を 買い手:に"),
    ("手当は見習いには支給されない。", "passive_wo", "手当:が<を 見習い:に"),
    ("結果は本人には知らされなかった。", "passive_wo", "結果:が<を 本人:に"),
    ("第三者には提供されません。", "passive_wo", "第三者:に"),
    ("この本は若者には読まれていない。", "passive_wo", "本:が<を 若者:に<が"),
    ("彼女は親には何も言われなかった。", "passive_ni", "彼女:が<に 親:に<が 何:を"),
    ("その会議は出席しない。", "", "会議:に"),
    ("弟はよく嘘をつく。", "", "弟:が 嘘:を"),
    ("秩序が保たれている。", "passive_wo", "秩序:が<を"),
    ("作業を機械化した。", "", "作業:を"),
    ("実は兄が勝った。", "", "兄:が"),
    # Stacks
    ("弟は兄に皿を洗わせられた。", "causative passive_ni", "弟:が 兄:に<none 皿:を"),
    ("弟が兄に走らせられた。", "causative passive_wo", "弟:が 兄:に<none"),
    ("僕は店長に休ませてもらった。", "causative morau", "僕:が 店長:に<none"),
    ("僕は先生に褒められたい。", "passive_wo tai", "僕:が<を 先生:に<が"),
    ("名前が刻まれてある。", "passive_wo aru", "名前:が<を"),
    ("職人が包丁を使いやすくした。", "yasui suru", "職人:が<none 包丁:を"),
    (
        "僕は母に野菜を食べさせられたくない。",
        "causative passive_ni tai",
        "僕:が 母:に<none 野菜:を",
    ),
    ("僕は店長に休ませてもらいたい。", "causative morau tai", "僕:が 店長:に<none"),
    (
        "僕は職人に包丁を使いやすくしてもらいたい。",
        "yasui suru morau tai",
        "僕:が<none 職人:に<none 包丁:を",
    ),
]


@pytest.mark.parametrize(("text", "voice", "arguments"), VOICES)
def test_voice_and_arguments(text, voice, arguments):
    analysed = Analysed(text)
    predicate = analysed.predicate()
    assert predicate["voice"] == voice.split()
    assert predicate["arguments"] == analysed.expect(arguments)
    assert analysed.violations == []


def known_failure(reason, *values):
    return pytest.param(*values, marks=pytest.mark.xfail(reason=reason))


def test_every_binding_that_holds_is_listed():
    analysed = Analysed("妹には秘密が話せる。")
    predicate = analysed.predicate()
    options = [predicate["arguments"], *predicate["alternatives"]]
    assert len(options) == 2
    assert analysed.expect("妹:に<が 秘密:が<を") in options
    assert analysed.expect("妹:に 秘密:が<を") in options


@pytest.mark.parametrize(
    ("text", "rule", "phrase"),
    [
        ("姉が手紙を葉書を書いた。", "case_duplicate", "手紙を"),
        ("姉が手紙を昨日葉書を書いた。", "case_duplicate", "手紙を"),
        ("父が部屋を庭を掃除した。", "case_duplicate", "部屋を"),
        ("花を咲いた。", "case_frame", "花を"),
        ("僕に暗闇が怖い。", "case_strength", "僕に"),
        ("妹に水泳が得意だ。", "case_strength", "妹に"),
        ("姉は手紙を僕も書いた。", "case_topic", "姉は"),
        ("寒波が雪に積もらせた。", "case_causee", "雪に"),
        ("花が咲いてある。", "case_voice", "咲いてある"),
    ],
)
def test_a_phrase_that_binds_nowhere_is_named(text, rule, phrase):
    (violation,) = Analysed(text).violations
    assert violation["rule"] == rule
    assert f"「{phrase}」" in violation["message"]


@pytest.mark.parametrize(
    ("text", "kind", "case"),
    [
        ("絵を描いた少年", "case", "が"),
        ("少年が描いた絵", "case", "を"),
        ("母の焼いたパン", "case", "を"),
        ("姉が住んでいる町", "case", "に"),
        ("姉が夕食を食べた店", "case", "で"),
        ("姉が結婚した年", "case", "time"),
        ("父が木を切った斧", "case", "で"),
        ("父が薪を割った鉈", "case", "で"),
        ("板前が刺身を引いた庖丁", "case", "で"),
        ("妹が線を引いた定規", "case", "で"),
        ("父が買ったドリル", "case", "を"),
        known_failure(
            "お玉 is looked up as 玉, which is no tool", "母が汁をすくったお玉", "case", "で"
        ),
        ("兄が結婚した女性", "case", "と"),
        ("私がお金を貸した友人", "case", "に"),
        ("先生に褒められた生徒", "case", "が"),
        ("母が弟に食べさせた野菜", "case", "を"),
        ("先生が書かれた本", "case", "を"),
        ("弟が好きな菓子", "case", "が"),
        ("首が長い鳥", "possessive", None),
        ("値段の高い店", "possessive", None),
        ("罪が軽い男", "possessive", None),
        ("息子が入院した女性", "possessive", None),
        ("姉が会社を辞めた理由", "outer", None),
        ("兄が勝ったという知らせ", "outer", None),
        ("父が魚を焼く匂い", "outer", None),
    ],
)
def test_relative_clauses(text, kind, case):
    analysed = Analysed(text)
    noun = len(analysed.texts) - 1
    clause = next(p for p in analysed.reading["predicates"] if p["bunsetsu"] == noun - 1)
    assert clause["relative"] == {"noun": noun, "type": kind, "case": case, "restrictive": True}


@pytest.mark.parametrize(
    ("text", "clauses"),
    [
        ("姉は疲れたので寝た。", {"疲れ": "姉:が", "寝た": "姉:が"}),
        ("姉が座って本を読んだ。", {"座っ": "姉:が", "読ん": "姉:が 本:を"}),
        ("姉は行くと言った。", {"行く": "姉:が", "言っ": "姉:が"}),
        ("鶴は首が長く、足も細い。", {"長く": "鶴:が2<の 首:が", "細い": "鶴:が2<の 足:が"}),
        ("その本は高いので僕は買わない。", {"高い": "本:が", "買わ": "本:を 僕:が"}),
        ("姉は雨が降ったので帰った。", {"降っ": "雨:が", "帰っ": "姉:が"}),
        ("雨が降って試合を中止した。", {"降っ": "雨:が", "中止": "試合:を"}),
        ("虫が入らないように窓を閉めた。", {"入ら": "虫:が", "閉め": "窓:を"}),
        ("妹が泣いて困った。", {"泣い": "妹:が", "困っ": ""}),
        # Objects
        ("りんごをむいて食べた。", {"むい": "りんご:を", "食べ": "りんご:を"}),
        ("本を借りたが読まなかった。", {"読ま": "本:を"}),
        ("はさみを使って切り抜いた。", {"切り抜": ""}),
        # Embedded clauses
        ("兄は買った車を売った。", {"買っ": "兄:が 車:を"}),
        ("父は料理を作るのが上手だ。", {"作る": "父:が 料理:を"}),
        ("父は作るのが上手だ。", {"作る": "父:が"}),
        ("弟は待つのが苦手だ。", {"待つ": "弟:が"}),
        ("この字は書くのが難しい。", {"書く": "字:を"}),
        ("政府は新制度を導入する方針だ。", {"導入": "政府:が 新制度:を"}),
        ("僕は姉が焼いたパンを食べた。", {"焼い": "姉:が パン:を"}),
        # Clefts
        ("花瓶を倒したのは猫です。", {"倒し": "花瓶:を 猫:が"}),
        ("僕が注文したのは紅茶です。", {"注文": "僕:が 紅茶:を"}),
        ("会議を始めたのは十時だった。", {"始め": "会議:を"}),
        # Control
        ("医者は父に酒を控えるように言った。", {"控え": "父:が 酒:を", "言っ": "医者:が 父:に"}),
        ("父は僕に触るなと言った。", {"触る": "僕:が", "言っ": "父:が 僕:に"}),
        (
            "母が焼いたパンを盗まれたので、弟は泣いた。",
            {"盗ま": "パン:を 弟:が<から"},
        ),
        ("父は僕に走るなと言った。", {"走る": "僕:が", "言っ": "父:が 僕:に"}),
        ("僕は母に帰るように言われた。", {"帰る": "僕:が"}),
        ("僕は母に早く寝るように言われた。", {"寝る": "僕:が"}),
        ("先生は生徒に座るように言った。", {"座る": "生徒:が", "言っ": "先生:が 生徒:に"}),
        # Long gaps
        ("父が捨てろと言った雑誌を読んだ。", {"捨て": "雑誌:を", "言っ": "父:が"}),
        ("友達が面白いと言った映画を見た。", {"面白": "映画:が", "言っ": "友達:が"}),
        # What is not shared
        ("何度呼んでも、弟は返事をしなかった。", {"呼ん": ""}),
        ("事情を話したら、上司は許してくれた。", {"話し": "事情:を"}),
        ("宿題を終えてから、妹は寝た。", {"終え": "宿題:を 妹:が"}),
        ("社員が辞めたため、求人を出した。", {"出し": "求人:を"}),
        ("母は笑ったが、父は怒った。", {"笑っ": "母:が", "怒っ": "父:が"}),
    ],
)
def test_shared_arguments(text, clauses):
    analysed = Analysed(text)
    for start, arguments in clauses.items():
        assert analysed.predicate(start)["arguments"] == analysed.expect(arguments), start


def test_each_argument_says_how_it_is_linked():
    analysed = Analysed("兄は町で買った車を売った。")
    kinds = {noun: analysed.kinds[analysed.at("買っ"), analysed.at(noun)] for noun in "兄町車"}
    assert kinds == {"兄": "shared", "町": "overt", "車": "gap"}
