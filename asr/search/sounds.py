"""What the search listens for: syllables as they may be said, with a cost for each departure.

A sound is a pair of columns: an onset's and a final's, or those of two English phones. An English
word of an odd length ends in a sound of one phone. A column is a weighted sum of states, so an
accent or a changed tone is allowed for once, here, and costs the search nothing.
"""

from collections.abc import Sequence
from functools import cache, lru_cache
from itertools import chain

import numpy as np

from asr.audio import Floats
from asr.search.phones import phone_weights
from asr.subspace import Ints
from asr.units import BLANK, FIRST_FINAL, FIRST_PHONE, ONSETS, STATE_COUNT, TONES, parts_of
from phonetics.english_sounds import PHONES, is_english
from phonetics.syllables import BASES, FINALS, base, is_syllable, tone

GARBAGE_ODDS = 0.01  # the garbage model takes any frame of speech at this probability
_FLOOR, _BLANK_FLOOR = 2e-6, 3e-4
# Most frames are blank, so a model in doubt leans to it; most of all in Mandarin's long syllables.
_MANDARIN_BOOST, _ENGLISH_BOOST = 8.0, 5.0

_W = 0.02  # a wrong tone
# The weight of each heard tone (columns), for each tone that is meant (rows).
_TONES = np.array([
    [1.0, _W, _W, _W, 0.2],
    [_W, 1.0, 0.06, _W, 0.2],
    [_W, 0.06, 1.0, _W, 0.2],
    [_W, _W, _W, 1.0, 0.2],
    [0.3, 0.3, 0.3, 0.3, 1.0],  # neutral, which Taiwan often gives a full tone
    [_W, 1.0, 0.4, _W, 0.2],  # a third tone before a third tone
    [_W, 0.2, 1.0, _W, 0.2],  # a third tone that ends a word, and may meet another
    [0.6, 0.6, _W, 0.6, 0.3],  # 一 and 不, which follow the next syllable
], np.float32)  # fmt: skip
_RAISED, _OPEN, _CHANGING = 5, 6, 7
TONE_KINDS = len(_TONES)

# (meant, heard, weight): Taiwan's mergers, then lesser ones of the south.
_ONSET_MERGERS = (
    ("zh", "z", 0.4), ("ch", "c", 0.4), ("sh", "s", 0.4), ("z", "zh", 0.15), ("c", "ch", 0.15),
    ("s", "sh", 0.15), ("r", "l", 0.05), ("n", "l", 0.05), ("l", "n", 0.05), ("f", "h", 0.02),
)  # fmt: skip
_FINAL_MERGERS = (
    ("ing", "in", 0.4), ("in", "ing", 0.3), ("eng", "en", 0.4), ("en", "eng", 0.2),
    ("eng", "ong", 0.03), ("er", "e", 0.2), ("uo", "ou", 0.03), ("v", "i", 0.02),
)  # fmt: skip
DIGITS = ("ling2", "yi1", "er4", "san1", "si4", "wu3", "liu4", "qi1", "ba1", "jiu3")
_OTHER_DIGITS = ((0, "dong4", 0.03), (1, "yao1", 0.4), (2, "liang3", 0.05), (7, "guai3", 0.03))

FIRST_DIGIT = len(BASES) * TONE_KINDS
FIRST_ENGLISH = FIRST_DIGIT + len(DIGITS)
NO_COLUMN = -1
_PHONE_PAIRS = [f"{a}.{b}".rstrip(".") for a in PHONES for b in (*PHONES, "")]
_PAIR_NUMBERS = {pair: FIRST_ENGLISH + number for number, pair in enumerate(_PHONE_PAIRS)}
# What the index files each sound under.
KEYS = [*(name for name in BASES for _ in range(TONE_KINDS)), *map(base, DIGITS), *_PHONE_PAIRS]
_BASE_NUMBERS = {name: number for number, name in enumerate(BASES)}


def _mergers(names: Sequence[str], mergers: Sequence[tuple[str, str, float]]) -> Floats:
    weights = np.eye(len(names), dtype=np.float32)
    for meant, heard, weight in mergers:
        weights[names.index(meant), names.index(heard)] = weight
    return weights


@cache
def sound_of(syllable: str, next_tone: int = 1) -> int:
    """The number of a syllable's sound. `next_tone` is 0 at the end of a word."""
    kind = tone(syllable) - 1
    if tone(syllable) == 3:
        kind = {3: _RAISED, 0: _OPEN}.get(next_tone, kind)
    if syllable == "bu4" or (syllable == "yi1" and next_tone):
        kind = _CHANGING
    return _BASE_NUMBERS[base(syllable)] * TONE_KINDS + kind


@lru_cache(maxsize=65536)
def _english_sounds(word: str) -> tuple[int, ...]:
    phones = word.split(".")
    return tuple(_PAIR_NUMBERS[".".join(phones[at : at + 2])] for at in range(0, len(phones), 2))


def is_sayable(units: Sequence[str]) -> bool:
    """Whether there are units, and each is a syllable or an English word as said."""
    return bool(units) and all(map(_is_unit, units))


@lru_cache(maxsize=65536)
def _is_unit(unit: str) -> bool:
    return is_syllable(unit) or is_english(unit)


def sounds_of(units: Sequence[str]) -> tuple[int, ...]:
    """The sounds of one term, given as syllables in citation tones and English words."""
    return sum(map(_sounds_before, units, (*map(_tone_for_sandhi, units[1:]), 0)), ())


def sounds_of_all(terms: Sequence[Sequence[str]]) -> tuple[Ints, Ints]:
    """The sounds of many terms in a row, and how many each has. None of them may be empty."""
    units = list(chain.from_iterable(terms))
    names = list(set(units))
    numbers = {name: number for number, name in enumerate(names)}
    said = np.fromiter(map(numbers.__getitem__, units), np.int64, len(units))
    ends = np.cumsum(np.fromiter(map(len, terms), np.int64, len(terms)))
    following = np.roll(np.array(list(map(_tone_for_sandhi, names)), np.int64)[said], -1)
    following[ends - 1] = 0
    # A unit's sounds depend only on the next tone, so each such pair is worked out once.
    pairs, which = np.unique(said * (TONES + 1) + following, return_inverse=True)
    each = [_sounds_before(names[p // (TONES + 1)], p % (TONES + 1)) for p in pairs.tolist()]
    sizes = np.fromiter(map(len, each), np.int64, len(each))
    unit_ends = np.cumsum(sizes[which])
    shifts = np.repeat(np.cumsum(sizes)[which] - unit_ends, sizes[which])
    sounds = np.fromiter(chain.from_iterable(each), np.int64)[np.arange(len(shifts)) + shifts]
    return sounds, np.diff(unit_ends[ends - 1], prepend=0)


def _tone_for_sandhi(unit: str) -> int:
    return 0 if unit[0].isupper() else int(unit[-1])


def _sounds_before(unit: str, next_tone: int) -> tuple[int, ...]:
    return _english_sounds(unit) if unit[0].isupper() else (sound_of(unit, next_tone),)


def index_keys(sounds: Sequence[int]) -> list[str]:
    """The toneless syllables and pairs of phones."""
    return list(map(KEYS.__getitem__, sounds))


def syllable_of(sound: int) -> str:
    """The syllable of a sound in one of the four plain tones."""
    name, kind = BASES[sound // TONE_KINDS], sound % TONE_KINDS
    return f"{name}{kind + 1 if kind < TONES else 4 if name == 'bu' else 1 if name == 'yi' else 3}"


def _tables() -> tuple[Floats, np.ndarray]:
    """The weight of each state in each column, and the two columns of each sound."""
    weights = np.zeros((FIRST_FINAL + len(FINALS) * TONE_KINDS, STATE_COUNT), np.float32)
    weights[BLANK, BLANK] = 1
    weights[1:FIRST_FINAL, 1:FIRST_FINAL] = _mergers(ONSETS, _ONSET_MERGERS)
    weights[FIRST_FINAL:, FIRST_FINAL:FIRST_PHONE] = np.kron(
        _mergers(FINALS, _FINAL_MERGERS), _TONES
    )
    pairs = [
        (1 + onset, FIRST_FINAL + final * TONE_KINDS + kind)
        for onset, final in (parts_of(f"{name}1") for name in BASES)
        for kind in range(TONE_KINDS)
    ]
    digits = np.array([weights[list(pairs[sound_of(digit, 0)])] for digit in DIGITS])
    for value, syllable, weight in _OTHER_DIGITS:
        other = weight**0.5 * weights[list(pairs[sound_of(syllable, 0)])]
        digits[value] = np.maximum(digits[value], other)
    pairs += [(len(weights) + 2 * value, len(weights) + 2 * value + 1) for value in range(10)]
    phones = range(len(weights) + 2 * len(DIGITS), len(weights) + 2 * len(DIGITS) + len(PHONES))
    pairs += [(first, second) for first in phones for second in (*phones, NO_COLUMN)]
    return np.vstack([weights, *digits, phone_weights()]).T.copy(), np.array(pairs)


WEIGHTS, COLUMNS = _tables()
# Each syllable in the four tones. Those left out have the states of luo, you and ai.
PLAIN_SOUNDS = np.array(
    [sound_of(f"{b}{t}") for b in BASES if b not in ("lo", "yo", "yai") for t in range(1, TONES)]
)
LONE_SOUNDS = np.append(PLAIN_SOUNDS, np.arange(FIRST_ENGLISH, len(COLUMNS)))


def likelihood_ratios(posteriors: Floats) -> Floats:
    """For each frame and column, the log of its likelihood over the garbage model's."""
    posteriors = posteriors.copy()
    posteriors[:, BLANK + 1 : FIRST_PHONE] *= _MANDARIN_BOOST
    posteriors[:, FIRST_PHONE:] *= _ENGLISH_BOOST
    posteriors /= posteriors.sum(1, keepdims=True)
    blank = posteriors[:, BLANK, None]
    columns = posteriors @ WEIGHTS + _FLOOR
    columns[:, BLANK] += _BLANK_FLOOR
    return np.asarray(np.log(columns / (blank + GARBAGE_ODDS * (1 - blank))), np.float32)
