"""Mandarin syllables, written as pinyin with a tone digit: wang2, lv4, de5 (neutral)."""

from functools import cache

# The usual pinyin table: each initial with the finals that follow it, as they are spelt.
_SPELLINGS = {
    "": "a ai an ang ao e ei en eng er o ou wa wai wan wang wei wen weng wo wu "
    "ya yai yan yang yao ye yi yin ying yo yong you yu yuan yue yun",
    "b": "a ai an ang ao ei en eng i ian iao ie in ing o u",
    "p": "a ai an ang ao ei en eng i ian iao ie in ing o ou u",
    "m": "a ai an ang ao e ei en eng i ian iao ie in ing iu o ou u",
    "f": "a an ang ei en eng o ou u",
    "d": "a ai an ang ao e ei en eng i ia ian iao ie ing iu ong ou u uan ui un uo",
    "t": "a ai an ang ao e eng i ian iao ie ing ong ou u uan ui un uo",
    "n": "a ai an ang ao e ei en eng i ian iang iao ie in ing iu ong ou u uan uo v ve",
    "l": "a ai an ang ao e ei eng i ia ian iang iao ie in ing iu o ong ou u uan un uo v ve",
    "g": "a ai an ang ao e ei en eng ong ou u ua uai uan uang ui un uo",
    "k": "a ai an ang ao e ei en eng ong ou u ua uai uan uang ui un uo",
    "h": "a ai an ang ao e ei en eng ong ou u ua uai uan uang ui un uo",
    "j": "i ia ian iang iao ie in ing iong iu u uan ue un",
    "q": "i ia ian iang iao ie in ing iong iu u uan ue un",
    "x": "i ia ian iang iao ie in ing iong iu u uan ue un",
    "zh": "a ai an ang ao e ei en eng i ong ou u ua uai uan uang ui un uo",
    "ch": "a ai an ang ao e en eng i ong ou u ua uai uan uang ui un uo",
    "sh": "a ai an ang ao e ei en eng i ou u ua uai uan uang ui un uo",
    "r": "an ang ao e en eng i ong ou u uan ui un uo",
    "z": "a ai an ang ao e ei en eng i ong ou u uan ui un uo",
    "c": "a ai an ang ao e en eng i ong ou u uan ui un uo",
    "s": "a ai an ang ao e en eng i ong ou u uan ui un uo",
}
_WITHOUT_INITIAL = {
    "wu": "u", "wei": "ui", "wen": "un", "weng": "ong", "yi": "i", "yin": "in", "ying": "ing",
    "yai": "ai", "you": "iu", "yo": "iu", "yu": "v", "yuan": "van", "yue": "ve", "yun": "vn",
}  # fmt: skip


def _final_as_said(initial: str, spelling: str) -> str:
    if not initial:
        glide = {"w": "u", "y": "i"}.get(spelling[0], spelling[0])
        return _WITHOUT_INITIAL.get(spelling, glide + spelling[1:])
    if initial in "jqx" and spelling[0] == "u":
        return "v" + spelling[1:]
    if spelling == "i" and initial in ("z", "c", "s", "zh", "ch", "sh", "r"):
        return "ii"
    return "uo" if spelling == "o" else spelling


_PARTS = {
    initial + spelling: (initial, _final_as_said(initial, spelling))
    for initial, spellings in _SPELLINGS.items()
    for spelling in spellings.split()
}
BASES: tuple[str, ...] = tuple(sorted(_PARTS))
INITIALS: tuple[str, ...] = tuple(sorted(initial for initial in _SPELLINGS if initial))
FINALS: tuple[str, ...] = tuple(sorted({final for _, final in _PARTS.values()}))


def is_syllable(text: str) -> bool:
    """Whether `text` is a syllable with its tone digit."""
    return text[:-1] in _PARTS and text[-1] in "12345"


def base(syllable: str) -> str:
    """The syllable without its tone."""
    return syllable.rstrip("12345")


def tone(syllable: str) -> int:
    """1 to 4, or 5 for the neutral tone."""
    return int(syllable[-1])


def split(syllable: str) -> tuple[str, str]:
    """Initial ("" for none) and final as said: yu2 is ("", "v"), shi4 is ("sh", "ii")."""
    return _PARTS[base(syllable)]


@cache
def merged(syllable: str) -> str:
    """One toneless key for the syllables that many speakers in Taiwan say alike."""
    key = base(syllable)
    if key[1:2] == "h":
        key = key[0] + key[2:]
    return key[:-1] if key.endswith(("ing", "eng")) else key
