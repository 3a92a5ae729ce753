"""Digits as an operator says them: codes one by one, and amounts, dates and times as numbers."""

import re
from collections.abc import Callable

from phonetics.numerals import NUMERALS

_MEASURES = "个位名人次天周週点秒元块张份台间件通条本岁种项封笔部辆家栋层米年"
_LONG_MEASURES = "分钟|小时|公尺|公里|公分|公斤|星期|礼拜|百|千|万|亿"
_ORDINALS = "号楼巷弄段邻月日时分季期度届级班线"
_NOT_A_UNIT = "(?!分机|号分机|号码|位于|时间|通话|线路|本人|部门|人员|人事|台北|台中|台南)"
_UNIT = f"{_NOT_A_UNIT}(?:{_LONG_MEASURES}|[{_MEASURES}{_ORDINALS}])"
_BEFORE_CODE = re.compile(r"(?:分机|电话|号码|手机|传真|专线|编号|代码|转|拨|#)[是为:号码到 ]*$")
_MAX_AMOUNT_DIGITS = 12
_TO = r" ?[-~–—] ?"


def cardinal(number: int) -> str:
    """A whole number below a million million: 551 is 五百五十一."""
    said = _cardinal(number) or "零"
    said = re.sub("^一十", "十", said)
    return re.sub("(?<!十)二(?=[百千])|^二(?=[万亿])", "两", said)


def _cardinal(number: int) -> str:
    for size, name in ((10**8, "亿"), (10**4, "万"), (1000, "千"), (100, "百"), (10, "十")):
        if number >= size:
            count, rest = divmod(number, size)
            gap = "零" if 0 < rest < size // 10 else ""
            return _cardinal(count) + name + gap + _cardinal(rest)
    return NUMERALS[number] if number else ""


def one_by_one(digits: str) -> str:
    """257 is 二五七."""
    return "".join(NUMERALS[int(digit)] for digit in digits)


def groups(digits: str) -> list[str]:
    """A code in groups of three or four, as Taiwan's phone numbers are said."""
    if len(digits) <= 4:
        return [digits]
    if digits.startswith("0") and len(digits) in (9, 10) and digits[1] not in "089":
        return [digits[:2], *groups(digits[2:])]
    fours = max(0, len(digits) - 7) // 4
    head, rest = re.findall("....", digits[: 4 * fours]), digits[4 * fours :]
    size = {5: 2, 6: 3, 7: 3, 9: 3}.get(len(rest), 4)
    return [*head, rest[:size], *groups(rest[size:])]


def _time(match: re.Match[str]) -> str:
    hour, minute = int(match[1]), int(match[2])
    said = ("两" if hour == 2 else cardinal(hour)) + "点"
    return said + ("零" * (minute < 10) + cardinal(minute) + "分" if minute else "")


def _day(month: str, day: str) -> str:
    return f"{cardinal(int(month))}月{cardinal(int(day))}日"


def _amount(match: re.Match[str]) -> str:
    before = match.string[max(0, match.start() - 8) : match.start()]
    digits, after = match[1], match.string[match.end() : match.end() + 2]
    is_padded = digits.startswith("0") and len(digits) > 2
    if _BEFORE_CODE.search(before) or is_padded or len(digits) > _MAX_AMOUNT_DIGITS:
        return match[0]
    if after.startswith("年") and len(digits) == 4:
        return one_by_one(digits)
    if after.startswith("分") and before.endswith("点") and 0 < int(digits) < 10:
        return "零" + cardinal(int(digits))
    counts = re.match(f"{_LONG_MEASURES}|(?!年级)[{_MEASURES}]", after)
    return "两" if int(digits) == 2 and counts and before[-1:] != "第" else cardinal(int(digits))


def _decimal(whole: str, fraction: str | None) -> str:
    return cardinal(int(whole)) + (f"点{one_by_one(fraction)}" if fraction else "")


_MONTH, _DAY = "(1[0-2]|0?[1-9])", r"(3[01]|[12]\d|0?[1-9])"
_NUMBER = r"(?<![\d.])(\d{1,12})"
_RULES: tuple[tuple[str, str | Callable[[re.Match[str]], str]], ...] = (
    (r"(?<![\d,])\d{1,3}(?:,\d{3}){1,3}(?= ?[元块人个])", lambda m: m[0].replace(",", "")),
    (r"(?:NT)?\$ ?(\d{1,12}(?:,\d{3}){0,3})元?", lambda m: m[1].replace(",", "") + "元"),
    (rf"(:\d\d|/\d\d?|[点分日月]|(?:周|星期)[一二三四五六]){_TO}(?=\d|周|星期)", r"\1到"),
    (
        rf"(?<![\d-])((?:19|20)\d\d)[-/.]{_MONTH}[-/.]{_DAY}(?![\d-])",
        lambda m: f"{one_by_one(m[1])}年{_day(m[2], m[3])}",
    ),
    (rf"(?<![\d/]){_MONTH}/{_DAY}(?![\d/])", lambda m: _day(m[1], m[2])),
    (r"(?<!\d)([01]?\d|2[0-4]):([0-5]\d)(?::[0-5]\d)?(?!\d)", _time),
    (rf"{_NUMBER}(?:\.(\d+))? ?%", lambda m: "百分之" + _decimal(m[1], m[2])),
    (rf"{_NUMBER}\.(\d{{1,3}})(?![\d.])", lambda m: _decimal(m[1], m[2])),
    (r"(?<![A-Za-z\d])(\d{1,3})F(?![A-Za-z])", r"\1楼"),
    (r"(?<![\d-])(\d{1,4})[-之](?=\d{1,2} ?号)", lambda m: cardinal(int(m[1])) + "之"),
    (r"(?<=[号楼])[-之](\d{1,2})(?!\d)", lambda m: "之" + cardinal(int(m[1]))),
    (rf"(?<![\d-])(\d{{1,3}}){_TO}(?=\d{{1,3}} ?{_UNIT})", r"\1到"),
    (rf"(?<!\d)(\d+) ?(?={_UNIT}|[到至或]\d{{1,3}} ?{_UNIT})", _amount),
    (r"(?<=第) ?(\d{1,4})(?!\d)", lambda m: cardinal(int(m[1]))),
    (r"(?<=\d) ?# ?(?=\d)", ",分机"),
    (r"(?<=\d)\.(?=\d)", "-"),
    (r"(?<=[#*]) ?字", ""),
)


def spell_amounts(text: str) -> str:
    """Simplified text with all but the codes in characters. The digits that remain are codes."""
    for pattern, said in _RULES:
        text = re.sub(pattern, said, text)
    return text
