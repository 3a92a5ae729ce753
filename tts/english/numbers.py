"""Digits and signs as an English operator says them: codes one by one, the rest as numbers."""

import re
from collections.abc import Callable

from phonetics.english_dates import MONTHS, ORDINALS
from tts.numbers import groups

SMALL = (
    "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen "
    "fifteen sixteen seventeen eighteen nineteen"
).split()
_TENS = "- - twenty thirty forty fifty sixty seventy eighty ninety".split()
_SCALES = ((10**9, "billion"), (10**6, "million"), (1000, "thousand"), (100, "hundred"))
_ORDINALS = dict(zip(SMALL[1:], ORDINALS, strict=False))
_CURRENCIES = {"NT$": "Taiwan dollar", "US$": "US dollar", "$": "dollar", "£": "pound", "€": "euro"}
_SIGNS = {"&": "and", "@": "at", "+": "plus", "=": "equals", "°": "degrees", "%": "percent"}
_SIGNS |= {"#": "hash", "*": "star"}
_SHORT = {
    "mr": "mister", "mrs": "missus", "dr": "doctor", "prof": "professor", "jr": "junior",
    "sr": "senior", "ext": "extension", "dept": "department", "rm": "room", "rd": "road",
    "ave": "avenue", "blvd": "boulevard", "ln": "lane", "sec": "section", "dist": "district",
    "fl": "floor", "bldg": "building", "ltd": "limited", "inc": "incorporated", "tel": "telephone",
    "corp": "corporation", "etc": "etcetera", "approx": "approximately", "ms": "ms",
}  # fmt: skip
_UNITS = (
    "(?:second|minute|hour|day|week|month|year|dollar|pound|euro|metre|meter|mile|kilometre|"
    "kilometer|item|piece|unit|seat|space|place|message|call)s?|people|percent"
)
_BEFORE_CODE = re.compile(
    r"(?i:extension|number|phone|code|press|dial|key|go to)(?: is| for .{1,40} is|:)? +$"
)


def cardinal(number: int) -> str:
    """A whole number below a million million: 551 is five hundred fifty one."""
    for size, name in _SCALES:
        if number >= size:
            count, rest = divmod(number, size)
            return f"{cardinal(count)} {name}" + (f" {cardinal(rest)}" if rest else "")
    if number < len(SMALL):
        return SMALL[number]
    return _TENS[number // 10] + (f" {SMALL[number % 10]}" if number % 10 else "")


def ordinal(number: int) -> str:
    """22 is twenty second."""
    *start, last = cardinal(number).split()
    return " ".join([*start, _ORDINALS.get(last) or re.sub("y$", "ie", last) + "th"])


def _one_by_one(digits: str) -> str:
    return " ".join(SMALL[int(digit)] for digit in digits)


def _time(match: re.Match[str]) -> str:
    hour, minute, half = int(match[1]), int(match[2] or 0), match[3]
    if not (half or minute or hour % 12):
        return "noon" if hour == 12 else "midnight"
    minutes = f" {'oh ' * (minute < 10)}{cardinal(minute)}" if minute else ""
    half = half or ("p" if 12 <= hour < 24 else "a")
    return f"{cardinal(hour % 12 or 12)}{minutes} {half.upper()}M"


def _year(digits: str) -> str:
    century, rest = divmod(int(digits), 100)
    return f"{cardinal(century)} {cardinal(rest)}" if rest > 9 else cardinal(int(digits))


def _decimal(whole: str, fraction: str | None) -> str:
    said = cardinal(int(whole.replace(",", "")))
    return f"{said} point {_one_by_one(fraction)}" if fraction else said


def _money(match: re.Match[str]) -> str:
    cents = f" {cardinal(int(match[3]))}" if int(match[3] or 0) else ""
    return f" {_decimal(match[2], None)} {_CURRENCIES[match[1]]}{'s' * (match[2] != '1')}{cents}"


def _code(match: re.Match[str]) -> str:
    """Two digits are a number, as in 42 Orchard Road, unless they are something to dial."""
    found, before = match[0], match.string[max(0, match.start() - 64) : match.start()]
    if len(found) == 2 and found[0] != "0" and not _BEFORE_CODE.search(before):
        return f" {cardinal(int(found))} "
    parts = (group for part in re.findall("[0-9]+", found) for group in groups(part))
    return f" {', '.join(map(_one_by_one, parts))} "


def _web_address(match: re.Match[str]) -> str:
    return re.sub("^https?://", "", match[0]).replace(".", " dot ").replace("/", " slash ")


_MONTH, _DAY = f"({'|'.join(MONTHS)})", r"(3[01]|[12]\d|0?[1-9])"
_YEAR, _DOMAIN = r"((?:19|20)\d\d)", "(?:com|org|net|edu|gov|tw|uk)"
_AMOUNT = r"(\d{1,3}(?:,\d{3}){1,3}|\d{1,12})"
_HALF = r"(?: ?(?i:([ap])(?:m\b|\.m\b(?:\.(?! [A-Z]|$))?)))"
_RULES: tuple[tuple[str, str | Callable[[re.Match[str]], str]], ...] = (
    (rf"\b(?:https?://)?(?:[\w-]{{1,63}}[.@]){{1,6}}{_DOMAIN}\b(?:/\w+)*", _web_address),
    (r"\bNo\. ?([1-9]\d)\b(?!-)", lambda m: f"number {cardinal(int(m[1]))}"),
    (r"\bNo\. ?(?=\d)", "number "),
    (r"\bCo\.,?(?= Ltd)|\bCo\b\.?(?!-)", "Company"),
    (r"\bSt\b\.?(?= [A-Z])", "Saint"),
    (r"\bSt\b\.?", "Street"),
    (rf"(?i)\b({'|'.join(_SHORT)})\b(?:\.(?!$))?", lambda m: _SHORT[m[1].lower()] + " "),
    (r"(?<=\d) ?(?:#|x|extension) *(?=\d)", ", extension "),
    (r"(:\d\d|day|\d ?[ap]m) ?[-~–—] ?(?=\d|[A-Z][a-z]+day)", r"\1 to "),
    (rf"(?<![\d:])([01]?\d|2[0-4]):([0-5]\d)(?::[0-5]\d)?(?!\d){_HALF}?", _time),
    (rf"(?<![\d:])(1[0-2]|0?[1-9])(?:\.([0-5]\d))?{_HALF}", _time),
    (r"\b(?:[A-Za-z]\.){2,}", lambda m: m[0].replace(".", "").upper()),
    (r"\b([A-Z])\.(?= [A-Z])", r"\1"),
    (
        rf"(?<![\d-]){_YEAR}[-/.](1[0-2]|0?[1-9])[-/.]{_DAY}(?![\d-])",
        lambda m: f"{MONTHS[int(m[2]) - 1]} {m[3]}, {m[1]}",
    ),
    (rf"\b({_MONTH}(?: \d\d?(?:st|nd|rd|th)?,)?) {_YEAR}\b", lambda m: f"{m[1]} {_year(m[3])}"),
    (rf"(?<!\d){_DAY} {_MONTH}\b(?! [A-Z][a-z])", lambda m: f"the {ordinal(int(m[1]))} of {m[2]}"),
    (rf"\b{_MONTH} {_DAY}\b", lambda m: f"{m[1]} {ordinal(int(m[2]))}"),
    (r"(?<!\d)(\d{1,4})(?:st|nd|rd|th)\b", lambda m: ordinal(int(m[1]))),
    (r"(?<![A-Za-z\d])(\d{1,3})F\b(?:\.(?=,))?", lambda m: f"{ordinal(int(m[1]))} floor"),
    (rf"(NT\$|US\$|[$£€]) ?{_AMOUNT}(?:\.(\d\d))?(?!\d)", _money),
    (rf"(?<![\d-])(\d{{1,3}}) ?[-–] ?(?=\d{{1,3}} (?:{_UNITS})\b)", r"\1 to "),
    (rf"(?<![\d.,]){_AMOUNT}\.(\d{{1,3}})(?!\.?\d)", lambda m: _decimal(m[1], m[2])),
    (rf"(?<![\d.,]){_AMOUNT}(?= ?%| (?:{_UNITS})\b)", lambda m: _decimal(m[1], None)),
    (r"(?<![\d,])\d{1,3}(?:,\d{3}){1,3}(?!\d)", lambda m: _decimal(m[0], None)),
    (r"[0-9]+(?:[-. ][0-9]+)*", _code),
    (f"[{''.join(_SIGNS)}]", lambda m: f" {_SIGNS[m[0]]} "),
)  # fmt: skip


def in_words(text: str) -> str:
    """Text with its digits, signs and shortened words written out."""
    for pattern, said in _RULES:
        text = re.sub(pattern, said, text, flags=re.ASCII)
    return text
