"""Short pieces cut from aligned recordings, since callers say short things."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from asr.aligner import Span
from asr.audio import RATE, Floats
from asr.manifest import Recording
from asr.subspace import Ints
from asr.units import states_of
from phonetics.sandhi import apply_sandhi
from phonetics.syllables import base

_DIGITS = frozenset("ling2 yi1 yao1 er4 san1 si4 wu3 liu4 qi1 ba1 jiu3".split())
_DIGIT_BASES = frozenset(map(base, _DIGITS))
_PHRASE_PAUSE = 0.15  # seconds; sandhi does not reach across it
_FADE = np.linspace(0, 1, 40, dtype=np.float32)


@dataclass(frozen=True)
class Speech:
    """Samples and their syllables: `states` (initial, final), `times` (start, final, end)."""

    samples: Floats
    states: Ints
    times: Ints

    def cut(self, first: int, last: int, margin: int = 0) -> "Speech":
        """Syllables `first` to `last`, with up to `margin` samples of the pause on each side."""
        before = self.times[first - 1, 2] if first else 0
        after = self.times[last + 1, 0] if last + 1 < len(self.times) else len(self.samples)
        start = max(before, self.times[first, 0] - margin)
        samples = self.samples[start : min(after, self.times[last, 2] + margin)].copy()
        samples[: len(_FADE)] *= _FADE
        samples[-len(_FADE) :] *= _FADE[::-1]
        return Speech(samples, self.states[first : last + 1], self.times[first : last + 1] - start)


def silence(length: int) -> Speech:
    """So many samples of nothing."""
    empty = np.zeros((0, 3), np.int64)
    return Speech(np.zeros(length, np.float32), empty[:, :2], empty)


def join(pieces: Sequence[Speech]) -> Speech:
    """One piece after another."""
    starts = np.cumsum([0, *(len(piece.samples) for piece in pieces)])
    return Speech(
        np.concatenate([piece.samples for piece in pieces]),
        np.vstack([piece.states for piece in pieces]),
        np.vstack([piece.times + start for piece, start in zip(pieces, starts, strict=False)]),
    )


def _as_said(recording: Recording, spans: Sequence[Span]) -> list[str]:
    characters = "".join(c for c in recording.text if c.isalpha())
    characters = characters if len(characters) == len(spans) else ""
    breaks = [i for i in range(1, len(spans)) if spans[i].start - spans[i - 1].end > _PHRASE_PAUSE]
    return [
        syllable
        for start, end in zip([0, *breaks], [*breaks, len(spans)], strict=True)
        for syllable in apply_sandhi(recording.syllables[start:end], characters[start:end])
    ]


class Speaker:
    """One person's recordings, all at one level, and where the digits are in them."""

    def __init__(self) -> None:
        self.recordings: list[Speech] = []
        self.shares = np.zeros(0)  # the running total of the recordings' weights
        self.digits: dict[str, list[tuple[Speech, int]]] = {}
        self.numbers: list[tuple[Speech, int, int]] = []

    def add(self, recording: Recording, samples: Floats, spans: Sequence[Span]) -> None:
        """Take one aligned recording."""
        times = (np.array([(s.start, s.final_start, s.end) for s in spans]) * RATE).astype(np.int64)
        level = samples[times[0, 0] : times[-1, 2]].std() + np.float32(1e-6)
        states = np.array([states_of(syllable) for syllable in _as_said(recording, spans)])
        speech = Speech(samples / level, states, times)
        self.recordings.append(speech)
        run = 0
        for i, syllable in enumerate([*recording.syllables, ""]):
            if syllable in _DIGITS:
                self.digits.setdefault(syllable, []).append((speech, i))
            # In any tone: what is hard is the glide from one to the next, as in 二一 or 五零.
            if base(syllable) in _DIGIT_BASES:
                run += 1
                continue
            if run >= 2:
                self.numbers += [(speech, i - run, i - 1)] * (run - 1)
            run = 0

    def phrase(self, rng: np.random.Generator, room: int) -> Speech:
        """Consecutive syllables that fill about `room` samples, often from pause to pause."""
        speech = self.recordings[int(np.searchsorted(self.shares, rng.random() * self.shares[-1]))]
        starts, ends = speech.times[:, 0], speech.times[:, 2]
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
    return [speech.states[i : i + 3].tobytes() for i in range(len(speech.states) - 2)]


class Corpus:
    """Draws utterances, so that no speaker and no stock phrase drowns the others."""

    def __init__(self, speakers: Sequence[Speaker]) -> None:
        self._speakers = speakers
        seen = Counter(t for s in speakers for speech in s.recordings for t in _triples(speech))
        for speaker in speakers:
            speaker.shares = np.cumsum(
                [1 + sum(seen[t] ** -0.4 for t in _triples(r)) for r in speaker.recordings]
            )
        weights = np.array([speaker.shares[-1] ** 0.7 for speaker in speakers])
        self._shares = np.cumsum(weights) / weights.sum()

    def utterance(self, rng: np.random.Generator, length: int) -> Speech:
        """Exactly `length` samples: pieces of one speaker, with pauses."""
        speaker = self._speakers[int(np.searchsorted(self._shares[:-1], rng.random()))]
        pieces, room = [silence(0)], length
        for _ in range(6):
            if len(speaker.digits) >= 5 and rng.random() < 0.16:
                piece = speaker.number(rng)
            else:
                piece = speaker.phrase(rng, int(room * rng.uniform(0.45, 1.0)))
            if len(piece.samples) <= room:
                pieces.append(piece)
                room -= len(piece.samples)
            if room < 0.5 * RATE or (room < 0.4 * length and rng.random() < 0.4):
                break
        gaps = rng.multinomial(room, rng.dirichlet(np.ones(len(pieces))))
        return join([x for p, gap in zip(pieces, gaps, strict=True) for x in (p, silence(gap))])
