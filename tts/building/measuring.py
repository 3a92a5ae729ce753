"""What is measured on one recording: pitch, energy and envelope, by syllable."""

import itertools
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Protocol

import numpy as np

from tts.template_tree import POINTS
from tts.text import Phrase, Sentence, analyse
from tts.vocoder import FRAME, Floats, track_pitch
from tts.words import NAME, Word, split_long

PAUSE = 0.1  # seconds between syllables that part two phrases
_FADED = 28  # dB below a final's peak
_FASTEST = 220  # semitones a second


class Span(Protocol):
    """Where an aligner found a syllable, in seconds."""

    @property
    def syllable(self) -> str: ...
    @property
    def start(self) -> float: ...
    @property
    def final_start(self) -> float: ...
    @property
    def end(self) -> float: ...


@dataclass(frozen=True)
class Utterance:
    """A recording's words, with a row of measurements for each syllable."""

    speaker: str
    phrases: Sentence
    times: Floats  # start, start of the final, end
    semitones: Floats  # at POINTS; not a number where the final has no pitch
    decibels: Floats  # at POINTS

    @property
    def syllables(self) -> list[str]:
        """All the syllables, as said."""
        return [s for phrase in self.phrases for word in phrase.words for s in word.syllables]


def semitones_of(pitch: Floats) -> Floats:
    """Semitones above 100 Hz, and not a number where `pitch` is 0."""
    return np.asarray(12 * np.log2(np.where(pitch > 0, pitch, np.nan) / 100), np.float32)


def measure(
    speaker: str,
    text: str,
    spans: Sequence[Span],
    samples: Floats,
    rate: int,
    pitch: Floats | None = None,
) -> Utterance:
    """Measure an aligned recording. `pitch` saves tracking it again."""
    frame = FRAME if pitch is not None else 2 * FRAME
    track = semitones_of(pitch if pitch is not None else track_pitch(samples, rate, frame))
    energy = np.concatenate([[0], np.cumsum(np.square(samples, dtype=np.float64))])

    def decibels(seconds: Floats) -> Floats:
        edges = np.clip((seconds[..., None] + [-0.012, 0.012]) * rate, 0, len(samples)).astype(int)
        power = np.diff(energy[edges])[..., 0] / (0.024 * rate)
        return np.asarray(10 * np.log10(power + 1e-9), np.float32)

    times = np.array([(span.start, span.final_start, span.end) for span in spans], np.float32)
    # Before a pause, an aligner gives the room's echo to the last final.
    for i in np.flatnonzero(np.append(times[1:, 0], np.inf) > times[:, 2]):
        seconds = np.linspace(times[i, 1], times[i, 2], 40)
        loudness = decibels(seconds)
        times[i, 2] = seconds[max(15, np.flatnonzero(loudness > loudness.max() - _FADED)[-1])]
    points = times[:, 1:2] + POINTS.astype(np.float32) * (times[:, 2:] - times[:, 1:2])
    contours = np.array([pitch_contour(track, frame, start, end) for _, start, end in times])
    return Utterance(speaker, tuple(_phrases(text, spans)), times, contours, decibels(points))


def pitch_contour(track: Floats, frame: float, start: float, end: float) -> Floats:
    """A final's pitch at POINTS, from its smooth stretches: a tracker jumps where it errs."""
    frames = np.arange(round(start / frame), min(round(end / frame), len(track)))
    is_smooth = np.abs(np.diff(track[frames])) < _FASTEST * frame
    runs = [r for r in np.split(frames, np.flatnonzero(~is_smooth) + 1) if len(r) * frame > 0.028]
    if sum(map(len, runs)) < max(1, 0.35 * len(frames)):
        return np.full(len(POINTS), np.nan, np.float32)
    middle = np.median(track[max(runs, key=len)])
    kept = np.concatenate([run for run in runs if abs(np.median(track[run]) - middle) < 8])
    points = (start + POINTS * (end - start)) / frame
    return np.asarray(np.interp(points, kept, track[kept]), np.float32)


def _phrases(text: str, spans: Sequence[Span]) -> Iterator[Phrase]:
    """The text's words, in the phrases that this speaker made of them."""
    words = [word for sentence in analyse(text) for phrase in sentence for word in phrase.words]
    if sum(len(word.syllables) for word in words) != len(spans):
        words = list(split_long(Word("", tuple(span.syllable for span in spans), NAME)))
    gaps = [b.start - a.end for a, b in itertools.pairwise(spans)] + [PAUSE]
    phrase, at = [], 0
    for word in words:
        own = spans[at : at + len(word.syllables)]
        said = tuple(map(_as_said, word.syllables, (span.syllable for span in own)))
        phrase.append(replace(word, syllables=said))
        at += len(own)
        if gaps[at - 1] >= PAUSE:
            yield Phrase(tuple(phrase), gaps[at - 1])
            phrase = []


def _as_said(analysed: str, aligned: str) -> str:
    """Text analysis knows the sandhi, but the manifest knows which reading was recorded."""
    is_sandhi = analysed[:-1] == aligned[:-1] and (
        aligned[-1] + analysed[-1] == "32" or aligned[:-1] in ("yi", "bu")
    )
    return analysed if is_sandhi else aligned
