"""Tones as they are said: the sandhi of the third tone, 一 and 不."""

from collections.abc import Sequence

from phonetics.script import to_simplified
from phonetics.syllables import base, tone

_DIGITS = "零〇一二三四五六七八九十"
# 一 keeps its first tone as an ordinal and at the end of a word.
_BEFORE_PLAIN_YI = _DIGITS + "第初期周週拜之统唯万单专逐划"
_AFTER_PLAIN_YI = _DIGITS + "月号楼段巷弄日室馆科组课厂区路"


def apply_sandhi(
    syllables: Sequence[str], text: str = "", words: Sequence[int] = ()
) -> tuple[str, ...]:
    """The syllables of one phrase as they are said.

    `text` has one character for each syllable; without it 一 and 不 stay as they are.
    `words` holds the length of each word; without it the phrase is one word.
    """
    said = list(syllables)
    if len(text) == len(said) and ("一" in text or "不" in text):
        simple = to_simplified(text)
        said = [_yi_or_bu(syllables, simple, i) for i in range(len(said))]
    start, joints = 0, []
    for length in words or [len(said)]:
        for i in range(start, start + length - 1):
            _raise_third(said, i)
        start += length
        joints.append(start - 1)
    # Words change first, so 很 in 很 理想 (hen3 li2 xiang3) has no third tone after it.
    for i in joints[:-1]:
        _raise_third(said, i)
    return tuple(said)


def _raise_third(said: list[str], i: int) -> None:
    if tone(said[i]) == tone(said[i + 1]) == 3:
        said[i] = base(said[i]) + "2"


def _yi_or_bu(syllables: Sequence[str], text: str, i: int) -> str:
    if i + 1 == len(text) or (text[i], syllables[i]) not in (("一", "yi1"), ("不", "bu4")):
        return syllables[i]
    before, after = text[i - 1] if i else " ", text[i + 1]
    falling = tone(syllables[i + 1]) == 4 or after == "个"
    if text[i] == "不":
        return "bu2" if falling else "bu4"
    if after not in "百千万" and (before in _BEFORE_PLAIN_YI or after in _AFTER_PLAIN_YI):
        return "yi1"
    return "yi2" if falling else "yi4"
