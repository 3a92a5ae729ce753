"""Mandarin numbers as they are said: digit by digit, or with tens and hundreds."""

from collections.abc import Sequence

NUMERALS = "零一二三四五六七八九"

_SPELLINGS = "0零〇○洞 1一幺么壹 2二兩两貳贰 3三叁 4四肆 5五 6六 7七拐柒 8八捌 9九勾玖".split()
_DIGITS = {character: value for value, all_ in enumerate(_SPELLINGS) for character in all_}
_SCALES = {
    "十": 10,
    "拾": 10,
    "百": 100,
    "佰": 100,
    "千": 1000,
    "仟": 1000,
    "萬": 10000,
    "万": 10000,
}
_TIMES = ("個", "个")
_LONGEST = 24


def read_number(characters: Sequence[str], start: int = 0) -> tuple[str, int] | None:
    """The digits said from `start` on, and where they end: 三么洞 is 310, and 三百二 is 320."""
    digits, at = "", start
    while at - start < _LONGEST and (group := _group(characters, at)):
        digits, at = digits + group[0], group[1]
    return (digits, at) if digits else None


def swap_numerals(character: str) -> str:
    """A digit as its numeral and a numeral as its digit, so that 第1 can be found as 第一."""
    if len(character) == 1 and character in NUMERALS:
        return str(NUMERALS.index(character))
    return (
        NUMERALS[int(character)] if len(character) == 1 and character in "0123456789" else character
    )


def _at(characters: Sequence[str], at: int) -> str:
    return characters[at] if at < len(characters) else ""


def _group(characters: Sequence[str], at: int) -> tuple[str, int] | None:
    first, second, third = (_at(characters, at + ahead) for ahead in range(3))
    if _SCALES.get(first) == 10 or (_DIGITS.get(first) and second in _SCALES):
        return _amount(characters, at)
    if first not in _DIGITS:
        return None
    if second in _TIMES and third in _DIGITS and 2 <= _DIGITS[first] <= 4:  # 三個八 is 888
        return str(_DIGITS[third]) * _DIGITS[first], at + 3
    return str(_DIGITS[first]), at + 1


def _amount(characters: Sequence[str], at: int) -> tuple[str, int]:
    total, last, skipped = 0, 100_000, False
    while True:
        here, following = _at(characters, at), _at(characters, at + 1)
        digit = _DIGITS.get(here)
        if digit == 0 and last > 10 and (_DIGITS.get(following) or following in _SCALES):
            skipped, at = True, at + 1
        elif digit and _SCALES.get(following, last) < last:
            last, skipped, at = _SCALES[following], False, at + 2
            total += digit * last
        elif _SCALES.get(here) == 10 < last:
            total, last, at = total + 10, 10, at + 1
        elif digit and following not in _SCALES:
            ones = _DIGITS.get(following)
            if ones is not None and last == 100 and not skipped:  # 三百二六
                return str(total + digit * 10 + ones), at + 2
            return str(total + digit * (1 if skipped else last // 10)), at + 1
        else:
            return str(total), at
