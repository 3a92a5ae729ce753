"""The syllable index: finds the entries that hold a syllable, without looking at the others."""

from collections.abc import Iterable, Sequence
from itertools import chain
from typing import Self

import numpy as np
from numpy.typing import NDArray

from phonetics.syllables import merged

Ints = NDArray[np.int64]


class SyllableIndex:
    """Entries, numbered in the order given, under each of their sounds.

    Tones are ignored, and so are the differences that Taiwan's speakers merge.
    """

    def __init__(self, entries: Iterable[Sequence[str]]) -> None:
        listed = list(entries)
        syllables = list(chain.from_iterable(listed))
        numbers = {syllable: number for number, syllable in enumerate(set(syllables))}
        held = np.fromiter(map(numbers.__getitem__, syllables), np.int64, len(syllables))
        self._file(list(numbers), held, np.fromiter(map(len, listed), np.int64, len(listed)))

    @classmethod
    def of_numbers(cls, syllables: Sequence[str], held: Ints, lengths: Ints) -> Self:
        """The same for entries that are runs of `held`, which has places in `syllables`."""
        index = cls(())
        index._file(syllables, held, lengths)
        return index

    def _file(self, syllables: Sequence[str], held: Ints, lengths: Ints) -> None:
        self._size = len(lengths)
        sounds: dict[str, int] = {}
        numbers = np.array([sounds.setdefault(merged(s), len(sounds)) for s in syllables], np.int64)
        # One sorted code for each pair of a sound and an entry that holds it.
        codes = numbers[held] * self._size + np.repeat(np.arange(self._size), lengths)
        codes.sort()
        codes = codes[np.diff(codes, prepend=-1) > 0]
        ends = np.searchsorted(codes, self._size * np.arange(1, len(sounds) + 1))
        self._postings = dict(zip(sounds, np.split(codes % max(1, self._size), ends), strict=False))

    def holding(self, syllable: str) -> Ints:
        """The entries that hold this syllable, in order."""
        return self._postings.get(merged(syllable), np.empty(0, np.int64))

    def containing(self, syllables: Iterable[str], at_least: int | Ints = 1) -> Ints:
        """The entries that hold at least so many different sounds of `syllables`, in order.

        `at_least` is one number for all entries, or one for each.
        """
        counts = np.zeros(self._size, np.uint8)
        for sound in {merged(syllable) for syllable in syllables}:
            counts[self.holding(sound)] += 1
        return np.flatnonzero(counts >= at_least)
