"""Short pieces cut from aligned recordings, since callers say short things."""

import itertools
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from asr.audio import RATE, Floats
from asr.manifest import Recording
from asr.subspace import Ints
from asr.units import FIRST_PHONE, states_of
from phonetics.english_sounds import is_english, pronunciations
from phonetics.sandhi import apply_sandhi
from phonetics.syllables import base

_DIGITS = frozenset("ling2 yi1 yao1 er4 san1 si4 wu3 liu4 qi1 ba1 jiu3".split())
_DIGIT_BASES = frozenset(map(base, _DIGITS))
_ENGLISH_DIGITS = frozenset(
    pronunciations(word)[0]
    for word in "zero oh one two three four five six seven eight nine".split()
)
_PHRASE_PAUSE = 0.15 * RATE  # sandhi does not reach across it
# With speech in both languages: English's share of the examples, and the mixed ones' of the rest.
_ENGLISH_SHARE, _MIXED_SHARE = 0.45, 0.08
_FADE = np.linspace(0, 1, 40, dtype=np.float32)


@dataclass(frozen=True)
class Speech:
    """Samples, and the syllables or English words in them.

    Unit u lies at `times[u]` (start, end) and has `sizes[u]` of the `states`, each of which lies
    at its row of `places`.
    """

    samples: Floats
    times: Ints
    sizes: Ints
    states: Ints
    places: Ints

    def cut(self, first: int, last: int, margin: int = 0) -> "Speech":
        """Units `first` to `last`, with up to `margin` samples of the pause on each side."""
        before = self.times[first - 1, 1] if first else 0
        after = self.times[last + 1, 0] if last + 1 < len(self.times) else len(self.samples)
        start = max(before, self.times[first, 0] - margin)
        samples = self.samples[start : min(after, self.times[last, 1] + margin)].copy()
        samples[: len(_FADE)] *= _FADE
        samples[-len(_FADE) :] *= _FADE[::-1]
        units = slice(first, last + 1)
        own = slice(self.sizes[:first].sum(), self.sizes[: last + 1].sum())
        times, places = self.times[units] - start, self.places[own] - start
        return Speech(samples, times, self.sizes[units], self.states[own], places)


def silence(length: int) -> Speech:
    """So many samples of nothing."""
    pairs, none = np.zeros((0, 2), np.int64), np.zeros(0, np.int64)
    return Speech(np.zeros(length, np.float32), pairs, none, none, pairs)


def join(pieces: Sequence[Speech]) -> Speech:
    """One piece after another."""
    starts = np.cumsum([0, *(len(piece.samples) for piece in pieces[:-1])])
    return Speech(
        np.concatenate([piece.samples for piece in pieces]),
        np.vstack([piece.times + start for piece, start in zip(pieces, starts, strict=True)]),
        np.concatenate([piece.sizes for piece in pieces]),
        np.concatenate([piece.states for piece in pieces]),
        np.vstack([piece.places + start for piece, start in zip(pieces, starts, strict=True)]),
    )


def _as_said(recording: Recording, times: Ints) -> list[str]:
    units = recording.units
    characters = "".join(c for c in recording.text if c.isalpha())
    characters = characters if len(characters) == len(recording.syllables) else ""
    english = np.array([is_english(unit) for unit in units])
    apart = (times[1:, 0] - times[:-1, 1] > _PHRASE_PAUSE) | english[1:] | english[:-1]
    breaks = (np.flatnonzero(apart) + 1).tolist()
    return [
        unit
        for start, end in zip([0, *breaks], [*breaks, len(units)], strict=True)
        for unit in (
            units[start:end]
            if english[start]
            else apply_sandhi(units[start:end], characters[start:end])
        )
    ]


class Speaker:
    """One person's recordings in one language, all at one level, and where the digits are."""

    def __init__(self) -> None:
        self.recordings: list[Speech] = []
        self.shares = np.zeros(0)  # the running total of the recordings' weights
        self.digits: dict[str, list[tuple[Speech, int]]] = {}
        self.numbers: list[tuple[Speech, int, int]] = []

    @property
    def speaks_english(self) -> bool:
        """Whether the recordings are all English."""
        return all(speech.states.min() >= FIRST_PHONE for speech in self.recordings)

    def add(self, recording: Recording, samples: Floats, edges: Sequence[Ints]) -> None:
        """Take one recording, with the aligner's edges."""
        times = np.array([(own[0], own[-1]) for own in edges])
        level = samples[times[0, 0] : times[-1, 1]].std() + np.float32(1e-6)
        states = np.array([s for unit in _as_said(recording, times) for s in states_of(unit)])
        sizes = np.array([len(own) - 1 for own in edges])
        places = np.array([pair for own in edges for pair in itertools.pairwise(own)])
        # A syllable with no initial still has an onset: the first fifth of it.
        onsets = np.flatnonzero(places[:, 0] == places[:, 1])
        places[onsets, 1] += (places[onsets + 1, 1] - places[onsets, 0]) // 5
        places[onsets + 1, 0] = places[onsets, 1]
        speech = Speech(samples / level, times, sizes, states, places)
        self.recordings.append(speech)
        run = 0
        for i, unit in enumerate([*recording.units, ""]):
            if unit in _DIGITS or unit in _ENGLISH_DIGITS:
                self.digits.setdefault(unit, []).append((speech, i))
            # In any tone: what is hard is the glide from one to the next, as in 二一 or 五零.
            if base(unit) in _DIGIT_BASES or unit in _ENGLISH_DIGITS:
                run += 1
                continue
            if run >= 2:
                self.numbers += [(speech, i - run, i - 1)] * (run - 1)
            run = 0

    def phrase(self, rng: np.random.Generator, room: int) -> Speech:
        """Consecutive units that fill about `room` samples, often from pause to pause."""
        speech = self.recordings[int(np.searchsorted(self.shares, rng.random() * self.shares[-1]))]
        starts, ends = speech.times.T
        pauses = np.flatnonzero(np.append(starts[1:] > ends[:-1], True))
        anchor = rng.choice(pauses) if rng.random() < 0.4 else rng.integers(len(starts))
        if rng.random() < 0.5:
            first, last = min(anchor, np.searchsorted(starts, ends[anchor] - room)), anchor
        else:
            first = (anchor + 1) % len(starts)
            last = max(first, np.searchsorted(ends, starts[first] + room) - 1)
        return speech.cut(int(first), int(last), int(rng.uniform(0.02, 0.25) * RATE))

    def number(self, rng: np.random.Generator) -> Speech:
        """A run of digits that was really said, or single digits spliced into one."""
        if self.numbers and rng.random() < min(0.6, 0.1 * len(self.numbers)):
            speech, first, last = self.numbers[rng.integers(len(self.numbers))]
            return speech.cut(first, last, RATE // 10)
        kinds = list(self.digits.values())
        chosen = [kinds[k] for k in rng.integers(len(kinds), size=rng.integers(2, 6))]
        takes = [own[rng.integers(len(own))] for own in chosen]
        return join([speech.cut(i, i, RATE // 50) for speech, i in takes])


def _triples(speech: Speech) -> list[bytes]:
    """Each run of six states, which is three syllables."""
    return [speech.states[i : i + 6].tobytes() for i in range(0, len(speech.states) - 5, 2)]


class _Speakers:
    """Draws speakers of one language, so that none drowns the others."""

    def __init__(self, speakers: Sequence[Speaker], power: float) -> None:
        self.all = speakers
        self._shares = np.cumsum([speaker.shares[-1] ** power for speaker in speakers])

    def draw(self, rng: np.random.Generator) -> Speaker:
        return self.all[int(np.searchsorted(self._shares, rng.random() * self._shares[-1]))]


class Corpus:
    """Draws utterances, so that no language, speaker or stock phrase drowns the others."""

    def __init__(self, speakers: Sequence[Speaker]) -> None:
        seen = Counter(t for s in speakers for speech in s.recordings for t in _triples(speech))
        for speaker in speakers:
            speaker.shares = np.cumsum(
                [1 + sum(seen[t] ** -0.4 for t in _triples(r)) for r in speaker.recordings]
            )
        english = [speaker for speaker in speakers if speaker.speaks_english]
        mandarin = [speaker for speaker in speakers if not speaker.speaks_english]
        self.english_share = _ENGLISH_SHARE if english and mandarin else float(bool(english))
        # Accented speakers and children each say little, and are what English has to cover.
        self._english = _Speakers(english or mandarin, 0.45)
        self._mandarin = _Speakers(mandarin or english, 0.7)

    def utterance(self, rng: np.random.Generator, length: int, in_english: bool) -> Speech:
        """Exactly `length` samples: pieces of one speaker, or one of each language, with pauses."""
        speaker = (self._english if in_english else self._mandarin).draw(rng)
        pieces, room = [], length
        if not in_english and rng.random() < _MIXED_SHARE:
            word = self._english.draw(rng).phrase(rng, int(rng.uniform(0.3, 0.9) * RATE))
            if len(word.samples) <= room:
                pieces, room = [word], room - len(word.samples)
        for _ in range(8):
            if len(speaker.digits) >= 5 and rng.random() < (0.22 if speaker.numbers else 0.15):
                piece = speaker.number(rng)
            else:
                piece = speaker.phrase(rng, int(room * rng.uniform(0.45, 1.0)))
            if len(piece.samples) <= room:
                pieces.insert(int(rng.integers(len(pieces) + 1)), piece)
                room -= len(piece.samples)
            if room < 0.4 * RATE or (room < 0.4 * length and rng.random() < 0.25):
                break
        pieces.insert(0, silence(0))
        gaps = rng.multinomial(room, rng.dirichlet(np.ones(len(pieces))))
        return join([x for p, gap in zip(pieces, gaps, strict=True) for x in (p, silence(gap))])
