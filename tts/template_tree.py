"""The word prosody template tree of Wu and Chen: place, then word length, then tone combination."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from enum import IntEnum
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from phonetics.syllables import tone
from tts.text import Sentence
from tts.words import CODE, LETTER, LONGEST_WORD, PARTS_OF_SPEECH, Word

Floats = NDArray[np.float32]

# A syllable's pattern is one row: contours at five points of its final, then its duration.
POINTS = np.linspace(0.1, 0.9, 5)
PITCH = slice(0, 5)  # distance from the speaker's median, in the speaker's standard deviations
ENERGY = slice(5, 10)  # dB above what is usual for that final
DURATION = 10  # logarithm of the ratio to what is usual for that initial and final
COLUMNS = 11


class Place(IntEnum):
    """The beginning, middle or end of a sentence or phrase."""

    BOS = 0
    MOS = 1
    EOS = 2


FALLBACK = {
    Place.BOS: (Place.BOS, Place.MOS, Place.EOS),
    Place.MOS: (Place.MOS, Place.BOS, Place.EOS),
    Place.EOS: (Place.EOS, Place.MOS, Place.BOS),
}
Leaf = tuple[Place, tuple[int, ...]]


@dataclass(frozen=True)
class Features:
    """What the tree asks of a word. `pitch` is that on which the preceding word ended."""

    place: Place
    tones: tuple[int, ...]
    part: int
    ratio: float
    pitch: float


@dataclass(frozen=True)
class Template:
    """One pattern for each syllable of a word, and the leaves that they came from."""

    patterns: Floats
    leaves: tuple[Leaf, ...]

    def __str__(self) -> str:
        return "+".join(f"{p.name} {''.join(map(str, tones))}" for p, tones in self.leaves)


def describe(word: Word, index: int, count: int, ratio: float, pitch: float) -> Features:
    """The features of the word at `index` in a phrase of `count` words."""
    place = Place.EOS if index == count - 1 else Place.MOS if index else Place.BOS
    part = {CODE: "m", LETTER: "n"}.get(word.part, word.part)
    tones = tuple(map(tone, word.syllables))
    return Features(place, tones, PARTS_OF_SPEECH.index(part), ratio, pitch)


def closing_pitch(patterns: Floats) -> float:
    """The pitch on which a word ends."""
    return float(patterns[-1, PITCH][-2:].mean())


@dataclass(frozen=True)
class TemplateTree:
    """The reference words, one to a row. `tones` and `patterns` are padded to four syllables."""

    places: NDArray[np.int8]
    tones: NDArray[np.int8]
    parts: NDArray[np.int8]
    ratios: Floats
    pitches: Floats
    patterns: Floats
    part_distances: Floats
    usual_seconds: Floats  # for each of tts.states.PHONES

    @cached_property
    def _leaves(self) -> dict[Leaf, NDArray[np.intp]]:
        rows = defaultdict(list)
        for row, key in enumerate(zip(self.places.tolist(), self.tones.tolist(), strict=True)):
            rows[key[0], tuple(filter(None, key[1]))].append(row)
        return {(Place(place), tones): np.array(found) for (place, tones), found in rows.items()}

    def templates(self, sentence: Sentence) -> list[list[Template]]:
        """A template for each word of each phrase."""
        total, order = sum(len(phrase.words) for phrase in sentence), 0
        chosen: list[list[Template]] = []
        for phrase in sentence:
            chosen.append([])
            pitch = 0.0  # a speaker starts afresh after a pause
            for index, word in enumerate(phrase.words):
                order += 1
                template = self.find(describe(word, index, len(phrase.words), order / total, pitch))
                chosen[-1].append(template)
                pitch = closing_pitch(template.patterns)
        return chosen

    def find(self, word: Features) -> Template:
        """The nearest template in the word's leaf, or else in the paper's fallback order."""
        for place in FALLBACK[word.place]:
            rows = self._leaves.get((place, word.tones))
            if rows is not None:
                best = rows[self.linguistic_distance(word, rows).argmin()]
                return Template(self.patterns[best, : len(word.tones)], ((place, word.tones),))
        return self._in_halves(word)

    def linguistic_distance(self, word: Features, rows: NDArray[np.intp]) -> Floats:
        """Equation 1: d_T + d_C + d_P between a word and the reference words in `rows`."""
        d_t = np.abs(word.pitch - self.pitches[rows])
        d_c = self.part_distances[word.part, self.parts[rows]]
        d_p = np.abs(word.ratio - self.ratios[rows])
        return np.asarray(d_t + d_c + d_p, np.float32)

    def _in_halves(self, word: Features) -> Template:
        """No place has these tones, so join the templates of two shorter words."""
        if len(word.tones) == 1:
            return Template(np.zeros((1, COLUMNS), np.float32), ())
        half = (len(word.tones) + 1) // 2
        opening = Place.BOS if word.place == Place.BOS else Place.MOS
        closing = Place.EOS if word.place == Place.EOS else Place.MOS
        first = self.find(Features(opening, word.tones[:half], word.part, word.ratio, word.pitch))
        pitch = closing_pitch(first.patterns)
        second = self.find(Features(closing, word.tones[half:], word.part, word.ratio, pitch))
        patterns = np.concatenate([first.patterns, second.patterns])
        return Template(patterns, first.leaves + second.leaves)


def padded(tones: Sequence[int]) -> list[int]:
    """A row of `TemplateTree.tones`."""
    return [*tones, *[0] * (LONGEST_WORD - len(tones))]
