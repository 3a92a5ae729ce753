"""The states of the model that hears calls: a blank, the initials, and each final in each tone.

A syllable is its initial's state, then its final's, with optional blank frames around both.
"""

from functools import cache

from phonetics.syllables import FINALS, INITIALS, split, tone

BLANK = 0
TONES = 5
# A syllable with no initial still has an onset, which is what parts 五 from 五 in 五五.
ONSETS = (*INITIALS, "y", "w", "yu", "'")
FIRST_FINAL = 1 + len(ONSETS)
STATE_COUNT = FIRST_FINAL + TONES * len(FINALS)


@cache
def parts_of(syllable: str) -> tuple[int, int]:
    """The syllable's places in ONSETS and in FINALS."""
    initial, final = split(syllable)
    onset = initial or {"i": "y", "u": "w", "v": "yu"}.get(final[0], "'")
    return ONSETS.index(onset), FINALS.index(final)


@cache
def states_of(syllable: str) -> tuple[int, int]:
    """The states of the syllable's initial and of its toned final."""
    onset, final = parts_of(syllable)
    return 1 + onset, FIRST_FINAL + TONES * final + tone(syllable) - 1
