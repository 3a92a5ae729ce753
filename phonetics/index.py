"""The syllable index: finds the entries that hold a syllable, without looking at the others."""

from collections.abc import Iterable, Sequence

import numpy as np
from numpy.typing import NDArray

from phonetics.syllables import merged


class SyllableIndex:
    """Entries, numbered in the order given, under each of their sounds.

    Tones are ignored, and so are the differences that Taiwan's speakers merge.
    """

    def __init__(self, entries: Iterable[Sequence[str]]) -> None:
        postings: dict[str, list[int]] = {}
        self._size = 0
        for number, syllables in enumerate(entries):
            self._size += 1
            for sound in {merged(syllable) for syllable in syllables}:
                postings.setdefault(sound, []).append(number)
        self._postings = {sound: np.array(found, np.int64) for sound, found in postings.items()}

    def holding(self, syllable: str) -> NDArray[np.int64]:
        """The entries that hold this syllable, in order."""
        return self._postings.get(merged(syllable), np.empty(0, np.int64))

    def containing(
        self, syllables: Iterable[str], at_least: int | NDArray[np.int64] = 1
    ) -> NDArray[np.int64]:
        """The entries that hold at least so many different sounds of `syllables`, in order.

        `at_least` is one number for all entries, or one for each.
        """
        counts = np.zeros(self._size, np.uint8)
        for sound in {merged(syllable) for syllable in syllables}:
            counts[self.holding(sound)] += 1
        return np.flatnonzero(counts >= at_least)
