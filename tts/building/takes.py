"""Recorded speech in the form that the spectrum network learns from."""

import itertools
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from tts.building.measuring import PAUSE, Utterance, semitones_of
from tts.building.segmenting import SLACK
from tts.network import COSINES
from tts.states import FINAL_STATES, INITIAL_STATES, Ints, States
from tts.vocoder import FRAME, Floats, level

_DEPTH = 14.0  # how far below the loudest frames a band may lie, in log power


@dataclass
class Take:
    """A stretch of speech with no pause, and a little of the silence around it."""

    source: str
    states: States
    frames: NDArray[np.float16]  # cepstra, then 1 where voiced, then the pitch in semitones
    edges: Ints

    def state_means(self) -> Floats:
        """The mean of `frames` within each state."""
        starts = self.edges[:-1].clip(max=len(self.frames) - 1)
        ends = np.maximum(self.edges[1:], starts + 1)
        totals = np.pad(np.cumsum(self.frames, axis=0, dtype=np.float32), ((1, 0), (0, 0)))
        return np.asarray((totals[ends] - totals[starts]) / (ends - starts)[:, None], np.float32)


def takes_of(source: str, utterance: Utterance, envelope: Floats, pitch: Floats) -> Iterator[Take]:
    """The utterance's stretches, with each phone cut evenly into its states."""
    envelope = np.logaddexp(envelope - np.percentile(level(envelope), 90), -_DEPTH)
    voiced = np.flatnonzero(pitch)
    track = np.interp(np.arange(len(pitch)), voiced, semitones_of(pitch[voiced]))
    columns = [envelope @ COSINES.T, pitch > 0, track]
    frames = np.column_stack(columns).astype(np.float16)
    times = utterance.times
    pauses = np.flatnonzero(times[1:, 0] - times[:-1, 2] >= 2 * PAUSE) + 1
    for first, after in itertools.pairwise([0, *pauses, len(times)]):
        own = times[first:after] / FRAME
        starts = [own[0, 0], *own[:, 2]]  # a short gap is the closure of the stop after it
        edges = [own[0, :1]]
        for (start, final_start, end), joined in zip(own, starts, strict=False):
            if final_start > start:
                edges.append(np.linspace(joined, final_start, INITIAL_STATES + 1)[1:])
            edges.append(np.linspace(final_start, end, FINAL_STATES + 1)[1:])
        cut = np.concatenate(edges).round().astype(np.int64).clip(0, len(frames) - 1)
        low, high = max(0, cut[0] - SLACK), cut[-1] + SLACK
        yield Take(source, States.of(utterance.syllables[first:after]), frames[low:high], cut - low)
