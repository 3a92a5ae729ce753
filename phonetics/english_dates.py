"""Dates and times as they are said, rewritten as they are typed: "5 th of march", "2 : 30"."""

from collections.abc import Sequence

from phonetics.english import read_number

ORDINALS = """
first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth thirteenth
fourteenth fifteenth sixteenth seventeenth eighteenth nineteenth twentieth
""".split()
_DAYS = {word: day for day, word in enumerate(ORDINALS, 1)} | {"thirtieth": 30}
_TENS = {"twenty": 20, "thirty": 30}
MONTHS = (
    "January February March April May June July August September October November December"
).split()
_MONTHS = frozenset(map(str.lower, MONTHS))
_UNTIL = frozenset(("until", "till", "til"))
_BEFORE_A_TIME = frozenset(("at", "from", "to", "by", "before", "after"))
_AFTER_A_TIME = frozenset(("am", "pm", "oclock"))
_ENDS = frozenset(("", ",", "?", "please", "thanks"))


def as_typed(words: Sequence[str]) -> list[str]:
    """Only where the words around leave no doubt: "the fifth floor" and "at 230" stay."""
    found, at = [""], 0
    while at < len(words):
        own, at = _day(words, at, found[-1]) or _time(words, at, found[-1]) or ([words[at]], at + 1)
        found += own
    return found[1:]


def _day(words: Sequence[str], at: int, before: str) -> tuple[list[str], int] | None:
    tens = _TENS.get(words[at], 0)
    ordinal, after, then = [*words[at + bool(tens) :][:3], "", "", ""][:3]
    if ordinal not in _DAYS or tens + _DAYS[ordinal] > 31:
        return None
    is_date = before in _MONTHS or (then if after == "of" else after) in _MONTHS
    if not (is_date or (before in (*_UNTIL, "on", "from") and after in _ENDS | _UNTIL)):
        return None
    return [str(tens + _DAYS[ordinal]), "th"], at + bool(tens) + 1


def _time(words: Sequence[str], at: int, before: str) -> tuple[list[str], int] | None:
    if before not in _UNTIL and before not in _BEFORE_A_TIME:
        return None
    digits, end = read_number(words[at : at + 4], 0) or ("", 0)
    after = words[at + end] if at + end < len(words) else ""
    if len(digits) not in (3, 4) or int(digits[:-2]) > 23 or int(digits[-2:]) > 59:
        return None
    is_whole = read_number([after], 0) is None
    if not is_whole or not (before in _UNTIL or after in _AFTER_A_TIME):
        return None
    return [digits[:-2], ":", digits[-2:]], at + end
