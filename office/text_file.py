"""Text files in the encodings that editors and spreadsheets really save."""

import codecs
import re
from pathlib import Path

from office.problems import ProblemError, Source

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CODE_PAGES = {"cp950": "Big5", "gb18030": "GBK", "cp1252": "Windows-1252"}
# Big5's user-defined areas, and where code page 950 puts each in Unicode's private use area.
_USER_DEFINED = (
    (0xFA40, 0xFEFE, 0xE000),
    (0x8E40, 0xA0FE, 0xE311),
    (0x8140, 0x8DFE, 0xEEB8),
    (0xC6A1, 0xC8FE, 0xF6B1),
)
# Bytes in the wrong code page still give characters, but seldom these: the usual surnames, the
# usual characters of given names, and the words of a directory, in both scripts.
_TELLTALES = frozenset(
    "王李張张劉刘陳陈楊杨黃黄趙赵吳吴周徐孫孙馬马朱胡郭何林高羅罗鄭郑梁謝谢宋唐許许韓韩馮冯鄧邓曹彭曾"
    "蕭肖田董潘袁蔡蔣蒋余杜葉叶程蘇苏魏呂吕丁任沈姚盧卢姜崔鍾钟譚谭陸陆汪范金石廖賴赖洪邱莊江方歐欧"
    "明華华文志偉伟芳美玲淑惠雅婷怡君俊建國国家宏麗丽敏英強强軍军平大小中秀慧佳豪宇欣"
    "姓名部門门職职稱称分機机號号電电話话室處处科組组經经理主長长員员工師师公司總总務务"
    "人事會会計计業业資资訊財财研究所市縣县區区路街的是請请我你找轉转在"
)
_LEAST_PLAUSIBILITY = 0.4
_SAFE_LEAD = 0.15
_RESAVE = 'save it as UTF-8 (in Excel, "CSV UTF-8").'


def read_bytes(path: Path, max_bytes: int) -> bytes:
    """The content of an ordinary file of at most `max_bytes`."""
    try:
        if not path.is_file():
            fault = "is not a file" if path.exists() else "does not exist"
            raise ProblemError(Source(path), f"{fault}; check the path.")
        with path.open("rb") as file:
            data = file.read(max_bytes + 1)
    except OSError as error:
        raise ProblemError(Source(path), f"{error.strerror}; check its permissions.") from None
    if len(data) > max_bytes:
        raise ProblemError(Source(path), f"is over the limit of {max_bytes >> 20} MB; shorten it.")
    return data


def read_text(path: Path, max_bytes: int) -> str:
    """The text of a file in UTF-8, UTF-16, Big5, GBK or Windows-1252, with plain newlines."""
    return as_text(read_bytes(path, max_bytes), path)


def as_text(data: bytes, path: Path, *, mark_damage: bool = False) -> str:
    """As `read_text`, for bytes that are already in memory."""
    text = decode(data, path, mark_damage=mark_damage).lstrip("\ufeff").rstrip("\x1a\0")
    if mark_damage and text.count("\0") * 50 < len(text):  # as fixed-width exports leave
        text = text.replace("\0", "")
    if "\0" in text:
        raise ProblemError(Source(path), f"is not a text file; {_RESAVE}")
    if text.count("\r") == text.count("\r\n"):  # the usual cases, many times sooner
        return text.replace("\r\n", "\n")
    return re.sub(r"\r+\n|\r", "\n", text)


def decode(data: bytes, path: Path, *, mark_damage: bool = False) -> str:
    """The text of bytes in any of those encodings. `path` names them in an error.

    With `mark_damage`, a damaged character of UTF-8 becomes U+FFFD and is no error.
    """
    marked = next((name for mark, name in _BYTE_ORDER_MARKS if data.startswith(mark)), None)
    encoding = marked or _unmarked_utf16(data)
    try:
        return data.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        source = Source(path, data.count(b"\n", 0, error.start) + 1)
    if encoding or _is_mostly_utf8(data):
        if mark_damage and encoding in (None, "utf-8-sig"):
            return data.decode("utf-8-sig", "replace")
        raise ProblemError(source, f"has a damaged character; type it again and {_RESAVE}")
    return _decode_code_page(data, source)


def _unmarked_utf16(data: bytes) -> str | None:
    start = data[:4096].rstrip(b"\0")
    even, odd = start[0::2].count(0), start[1::2].count(0)
    if max(even, odd) * 20 <= len(start):
        return None
    return "utf-16-be" if even > odd else "utf-16-le"


def _is_mostly_utf8(data: bytes) -> bool:
    text = data.decode("utf-8", "replace")
    damaged = text.count("\ufffd")
    return len(text) - len(text.encode("ascii", "ignore")) - damaged > 3 * damaged


def _decode_code_page(data: bytes, source: Source) -> str:
    readings: dict[str, str] = {}
    for codec, name in _CODE_PAGES.items():
        try:
            readings[name] = _decode_big5(data) if codec == "cp950" else data.decode(codec)
        except UnicodeDecodeError:
            continue
    ranked = sorted(((_plausibility(text), name) for name, text in readings.items()), reverse=True)
    if not ranked or ranked[0][0] < _LEAST_PLAUSIBILITY:
        raise ProblemError(source, f"is in an encoding that is not known; {_RESAVE}")
    if len(ranked) > 1 and ranked[0][0] - ranked[1][0] < _SAFE_LEAD:
        (_, one), (_, other) = ranked[:2]
        raise ProblemError(source, f"its encoding could be {one} or {other}; {_RESAVE}")
    return readings[ranked[0][1]]


def _decode_big5(data: bytes) -> str:
    """As Windows reads it. What an office has drawn for itself becomes private-use characters."""
    codecs.register_error("zongji-user-defined", _on_user_defined)
    # Python fills part of the user-defined rows with kana and Cyrillic.
    return re.sub(
        "[\u0400-\u04ff\u2460-\u247d\u3005\u3041-\u30fe]",
        lambda found: _user_defined(found[0].encode("cp950")) or found[0],
        data.decode("cp950", "zongji-user-defined"),
    )


def _on_user_defined(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeDecodeError)
    if character := _user_defined(error.object[error.start : error.start + 2]):
        return character, error.start + 2
    raise error


def _user_defined(pair: bytes) -> str:
    def serial(code: int) -> int:
        lead, trail = divmod(code, 256)
        return lead * 157 + trail - (0x40 if trail < 0x80 else 0x62)

    code = int.from_bytes(pair)
    if 0x40 <= pair[-1] <= 0x7E or 0xA1 <= pair[-1] <= 0xFE:
        for first, last, start in _USER_DEFINED:
            if first <= code <= last:
                return chr(start + serial(code) - serial(first))
    return ""


def _plausibility(text: str) -> float:
    """How much the characters beyond ASCII look like writing: near 1 or over if they do."""
    scores: list[float] = []
    for match in re.finditer(r"[^\0-\x7f]", text):
        at = match.start()
        scores.append(_character_score(match[0], text[at - 1 : at] + text[at + 1 : at + 2]))
        if len(scores) == 2000:
            break
    return sum(scores) / max(len(scores), 1)


def _character_score(character: str, neighbours: str) -> float:
    in_latin_word = any(c.isascii() and c.isalpha() for c in neighbours)
    if character in "\xa0‘’“”–—·°€£":
        return float(neighbours.isascii() or in_latin_word)
    if character < "\u0250":
        return 1 if character.isalpha() and in_latin_word else -1
    if character == "\u3000" or "\uff01" <= character <= "\uff5e" or character in "、。「」":
        return 1
    if character in _TELLTALES:
        return 2
    if _is_common_hanzi(character):
        return 0.5 if in_latin_word else 0.75
    is_rare = "\u4e00" <= character <= "\u9fff" or "\ue000" <= character <= "\uf8ff"
    return -0.25 if is_rare else -1


def _is_common_hanzi(character: str) -> bool:
    """Both national standards put their frequent characters in a first level of their own."""
    return (
        b"\xb0\xa1" <= character.encode("gb2312", "ignore") <= b"\xd7\xf9"
        or b"\xa4\x40" <= character.encode("big5", "ignore") <= b"\xc6\x7e"
    )
