"""Model-written operator replies for the voice's benchmark, filled with invented names."""

import random

from benchmarks.names import invent_names

# The voice's settings are chosen on TUNING, and its figures are reported on REPORTED.
TUNING = (
    "好的，馬上幫您接給{name}。",
    "{name}正在開會，大約{hour}點以後回來。",
    "{unit}的電話是{extension}，需要我再念一遍嗎？",
    "我們的門市在{address}。",
    "對不起，{unit}沒有這個人，請再說一次名字。",
    "您是不是想找{unit}的{name}？",
    "{name}從{month}月{day}日開始請假，工作由同事代理。",
    "線路都在使用中，請過幾分鐘再撥{extension}。",
)
REPORTED = (
    "為您轉接{unit}的{name}，請稍候。",
    "{name}的分機是{extension}。",
    "請問您要找的是{name}嗎？",
    "很抱歉，{name}今天出差，要不要幫您轉給其他同事？",
    "本公司的地址是{address}。",
    "分機{extension}目前忙線中，請您稍後再撥。",
    "{unit}在{floor}樓，出電梯以後往右走。",
    "傳真號碼是{phone}。",
    "{name}休假到{month}月{day}日，您可以先留言。",
    "我們有兩位{name}，請問是哪一個部門的？",
    "服務時間是星期一到星期五，上午九點到下午{hour}點。",
    "已經把您的電話改接到分機{extension}，今天晚上自動取消。",
    "這項業務由{unit}負責，承辦人是{name}。",
    "包裹請寄到{address}，謝謝。",
    "{unit}沒有人接聽，我幫您轉給總機人員。",
    "如果有緊急的事情，請打值班手機{mobile}。",
)
_UNITS = "人事室 會計室 業務部 資訊中心 總務處 研發部 客服中心 採購組 法務室 秘書處 工程部 圖書館"
_TOWNS = (
    "台北市大安區 新北市板橋區 台中市西屯區 高雄市左營區 新竹縣竹北市 台南市永康區 桃園市中壢區"
)
_ROADS = "中山路 和平東路 民生路 光復南路 建國路 文化路 成功路 復興北路 自由路 忠孝東路"


def replies(patterns: tuple[str, ...], count: int, seed: int) -> list[str]:
    """`count` replies, taking the patterns in turn."""
    rng = random.Random(seed)
    return [
        patterns[i % len(patterns)].format(name=name, **_fillings(rng))
        for i, name in enumerate(invent_names(count, seed))
    ]


def _fillings(rng: random.Random) -> dict[str, object]:
    street = rng.choice(_TOWNS.split()) + rng.choice(_ROADS.split())
    lane = rng.choice(["", f"{rng.randint(1, 5)}段", f"{rng.randint(10, 199)}巷"])
    return {
        "unit": rng.choice(_UNITS.split()),
        "extension": rng.randint(100, rng.choice([999, 9999])),
        "address": f"{street}{lane}{rng.randint(2, 399)}號",
        "phone": f"02-{rng.randint(2000, 8999)}-{rng.randint(1000, 9999)}",
        "mobile": f"09{rng.randint(10, 89)}-{rng.randint(100, 999)}-{rng.randint(100, 999)}",
        "floor": rng.randint(2, 15),
        "hour": rng.randint(3, 6),
        "month": rng.randint(1, 12),
        "day": rng.randint(1, 28),
    }
