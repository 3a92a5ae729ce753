"""Single values as people type them: text, lists and extensions."""

import re
import unicodedata
from functools import lru_cache

from office.problems import ProblemError, Source, quoted

MAX_EXTENSION_DIGITS = 20

# Offices draw the rare characters of names for themselves, in the private use areas.
PRIVATE_USE = "\ue000-\uf8ff\U000f0000-\U0010fffd"
HAN = f"\u3400-\u9fff\uf900-\ufaff\U00020000-\U000323af{PRIVATE_USE}"
_PLAIN = re.compile("[!-~\u4e00-\u9fff]*")
_INVISIBLE = re.compile(
    "[\0-\x08\x0e-\x1f\x7f-\x9f\xad\u200b-\u200f\u202a-\u202e\u2060-\u2069\ufe00-\ufe0f\ufeff"
    "\U000e0100-\U000e01ef]"
)
# Full-width letters and digits, and the radicals that text copied from a PDF has for characters.
_LOOK_ALIKES = re.compile("[０-９Ａ-Ｚａ-ｚ－．\u2f00-\u2fd5]+")
_PADDING = re.compile(f"(?<=[{HAN}]) (?=[{HAN}])")
_LIST_SEPARATOR = re.compile("[;；、,，|\n]")
_EXTENSION = re.compile(
    r"""(?:'|="|\#|x|ext(?:ension|n)?\.?|分機|分机|轉|转)?[ :]*([0-9]+)(?:[.,]00?)?"?""", re.I
)
_ALL_HAN = re.compile(f"[{HAN}]+")
_ERROR = re.compile(r"#(?:N/A|[A-Z_]{3,12}[!?]|DIV/0!|GETTING_DATA)|Err:[0-9]{3}")
_BLANKS = frozenset({"", *"- -- --- — – ─ / N/A n/a NULL null 無 无".split()})
_DITTOS = frozenset('〃 ″ " ” 同上 仝上 ditto Ditto'.split())
_TOTALS = frozenset(
    {"total", "grand total", "subtotal", "合計", "合计", "總計", "总计", "小計", "小计"}
)
_NOTE = re.compile(
    r"[#※*]|//|[-=_]{3}|.*[:：]|(?:[註注](?![冊册射])|[備备][註注]|[合總总][計计]|共(?!同)|更新|[製制]表)"
    r"|(?:total|note|updated|last updated|generated|exported|printed|page|end of)\b",
    re.I,
)
_CHINESE_DIGITS = str.maketrans("〇零一二三四五六七八九OoIl", "001234567890011")
_EMAIL = re.compile(r"[\w.!#$%&'*+/=?^`{|}~-]+@[\w-]+(?:\.[\w-]+)*", re.A)


def clean(text: str) -> str:
    """Text without padding (王　明), invisible characters or full-width letters and digits."""
    return text if _PLAIN.fullmatch(text) else _cleaned(text)


@lru_cache(maxsize=256)  # each step of a reader asks about the same few cells
def _cleaned(text: str) -> str:
    text = _LOOK_ALIKES.sub(lambda m: unicodedata.normalize("NFKC", m[0]), _INVISIBLE.sub("", text))
    return _PADDING.sub("", " ".join(unicodedata.normalize("NFC", text).split()))


def clean_cell(text: str) -> str:
    """As `clean`, and a whole number that was saved as a float loses its ".0"."""
    text = clean(text)
    return text[:-2] if text.endswith(".0") and text[:-2].isdigit() else text


def split_list(text: str) -> tuple[str, ...]:
    """The distinct items of a list in one cell."""
    if not text:
        return ()
    return tuple(dict.fromkeys(filter(None, map(clean, _LIST_SEPARATOR.split(text)))))


def is_han(text: str) -> bool:
    """Whether the text is Chinese characters alone."""
    return _ALL_HAN.fullmatch(text) is not None


def is_blank(text: str) -> bool:
    """Whether cleaned text is empty, or a way to write "none"."""
    return text in _BLANKS


def is_ditto(text: str) -> bool:
    """Whether cleaned text says "as above"."""
    return text in _DITTOS


def is_error(text: str) -> bool:
    """Whether the text is what a spreadsheet shows for a broken formula, such as #REF!."""
    return _ERROR.fullmatch(text) is not None


def is_note(cells: list[str], *, alone: bool = True) -> bool:
    """Whether a row is a comment or a total, or (with `alone`) a remark in its only cell."""
    if cells[0].startswith("# ") or cells[0].strip().casefold() in _TOTALS:
        return True
    if not alone or cells.count("") != len(cells) - 1:
        return False
    text = "".join(cells).strip()
    return _NOTE.match(text) is not None and not is_error(text)


def is_email(text: str) -> bool:
    """Whether the text is one plain address, which is safe in a mail header."""
    return _EMAIL.fullmatch(text) is not None


def parse_name_reading(text: str, name: str, source: Source) -> tuple[str, ...]:
    """The syllables of a name's pronunciation, written in pinyin or zhuyin."""
    if not text:
        return ()
    from phonetics.pronunciation import parse_pronunciation, with_tones
    from phonetics.reading import read_name

    try:
        syllables = parse_pronunciation(text)
    except ValueError:
        raise ProblemError(
            source,
            f"pronunciation {quoted(text)} is not pinyin or zhuyin; "
            "write it like zeng1 yue4 ping2.",
        ) from None
    if is_han(name) and len(syllables) != len(name):
        raise ProblemError(
            source,
            f"pronunciation {quoted(text)} does not fit {name}; "
            "write one syllable for each character.",
        )
    return with_tones(syllables, read_name(name))


def as_extension(text: str) -> str:
    """The digits of one extension with its leading zeros, or nothing."""
    if text.isascii() and text.isdigit():
        return text
    text = clean(unicodedata.normalize("NFKC", text))
    # 9.09E+02 has lost no digit, though 9.09E+03 may have.
    power = re.fullmatch(r"([1-9])\.([0-9]+)E\+([0-9]{2})", text)
    if power and len(power[2]) == int(power[3]):
        return power[1] + power[2]
    return match[1] if (match := _EXTENSION.fullmatch(text)) else ""


def parse_extension(text: str, source: Source, name: str = "extension") -> str:
    """As `as_extension`, but what is none raises ProblemError."""
    digits = as_extension(text)
    if not digits or len(digits) > MAX_EXTENSION_DIGITS:
        raise ProblemError(source, extension_fault(text, name))
    return digits


def extension_fault(text: str, name: str) -> str:
    """Why the text is not one extension, and the fix."""
    text = clean(unicodedata.normalize("NFKC", text))
    if not text:
        return f"{name} is empty; fill it in."
    if len(as_extension(text)) > MAX_EXTENSION_DIGITS:
        return f"{name} {quoted(text)} has over {MAX_EXTENSION_DIGITS} digits; shorten it."
    digits = text.translate(_CHINESE_DIGITS)
    if re.fullmatch("[0-9]{1,20}", digits):
        return f"{name} {quoted(text)} is not a number; write {digits}."
    if re.fullmatch(r"[0-9.]+E\+[0-9]+", text, re.I):
        return (
            f"{name} {quoted(text)} was rounded by a spreadsheet; "
            "format it as text and type it again."
        )
    if len(re.findall("[0-9]+", text)) > 1:
        return f"{name} {quoted(text)} is not one number; write one extension, in digits alone."
    return f"{name} {quoted(text)} is not a number; write it in digits, such as 207."
