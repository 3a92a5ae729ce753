"""The cepstral sub-space HMMs, used to find where each syllable or word of a known text lies."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from asr.audio import RATE, Floats
from asr.cepstra import cepstra
from asr.compiled import compiled
from asr.model_file import BUNDLED, load_arrays, save_arrays
from asr.spectrum import HOP
from asr.subspace import Ints, SubspaceStates
from phonetics.english_sounds import PHONES, is_english
from phonetics.syllables import FINALS, INITIALS, split

FILE_NAME = "aligner.npz"
SILENCE = 0
INITIAL_STATES, FINAL_STATES, PHONE_STATES = 3, 5, 3
_FIRST_FINAL = 1 + INITIAL_STATES * len(INITIALS)
FIRST_PHONE = _FIRST_FINAL + FINAL_STATES * len(FINALS)  # an aligner for Mandarin alone ends here
STATE_COUNT = FIRST_PHONE + PHONE_STATES * len(PHONES)
_PAUSE_COST = 12.0  # keeps a stop's closure from passing for a pause


@dataclass(frozen=True)
class Span:
    """A syllable's place, in seconds. With no initial, `final_start` is `start`."""

    syllable: str
    start: float
    final_start: float
    end: float


def states_of(syllable: str) -> list[int]:
    """Left-to-right states: three for an initial or an English phone, five for a final."""
    if is_english(syllable):
        firsts = (FIRST_PHONE + PHONE_STATES * PHONES.index(p) for p in syllable.split("."))
        return [first + step for first in firsts for step in range(PHONE_STATES)]
    initial, final = split(syllable)
    first = _FIRST_FINAL + FINAL_STATES * FINALS.index(final)
    states = list(range(first, first + FINAL_STATES))
    if not initial:
        return states
    first = 1 + INITIAL_STATES * INITIALS.index(initial)
    return [*range(first, first + INITIAL_STATES), *states]


def chain_of(syllables: Sequence[str]) -> Ints:
    """The states of a whole utterance, with a silence around each syllable."""
    return np.array([SILENCE, *(s for x in syllables for s in (*states_of(x), SILENCE))])


@compiled
def _viterbi(scores: Floats, columns: Ints, chain: Ints) -> Ints:
    """Each frame's place in the chain, on the best path. Silences may be skipped."""
    frames, length = len(scores), len(chain)
    steps = np.zeros((frames, length), np.int8)
    best = np.full(length, -1e30)
    best[:2] = 0.0
    for t in range(frames):
        for i in range(length - 1, -1, -1):
            score = best[i]
            if t > 0 and i > 0:
                entering = best[i - 1] - (_PAUSE_COST if chain[i] == SILENCE else 0.0)
                if entering > score:
                    score, steps[t, i] = entering, 1
                if i > 1 and chain[i - 1] == SILENCE and best[i - 2] > score:
                    score, steps[t, i] = best[i - 2], 2
            best[i] = score + scores[t, columns[i]]
    place = length - 1 if best[-1] > best[-2] else length - 2
    path = np.empty(frames, np.int64)
    for t in range(frames - 1, -1, -1):
        path[t] = place
        place -= steps[t, place]
    return path


@dataclass(frozen=True)
class Aligner:
    """Forced alignment."""

    states: SubspaceStates

    @classmethod
    def load(cls, folder: Path = BUNDLED) -> "Aligner":
        """The aligner in a model folder."""
        arrays = load_arrays(folder / FILE_NAME, "centres", "variances", "counts")
        return cls(SubspaceStates(arrays["centres"], arrays["variances"], arrays["counts"]))

    def save(self, folder: Path) -> None:
        """Write the aligner into a model folder."""
        names = ("centres", "variances", "counts")
        save_arrays(folder / FILE_NAME, {name: getattr(self.states, name) for name in names})

    def path(self, frames: Floats, chain: Ints) -> Ints:
        """Each frame's place in `chain`. There must be at least as many frames as states."""
        used, columns = np.unique(chain, return_inverse=True)
        return _viterbi(self.states.select(used).score(frames), columns, chain)

    @property
    def knows_english(self) -> bool:
        """Whether it has states for English phones."""
        return len(self.states.counts) > FIRST_PHONE

    def edges(self, samples: Floats, units: Sequence[str]) -> list[Ints] | None:
        """For each syllable or English word, the samples at which its parts start and it ends.

        The parts are an initial, perhaps of no length, and a final; or the phones.
        None if the speech is too short for them.
        """
        chain = chain_of(units)
        if not units or len(samples) // HOP < len(chain):
            return None
        times = np.searchsorted(self.path(cepstra(samples), chain), np.arange(len(chain))) * HOP
        pauses = np.flatnonzero(chain == SILENCE)
        return [
            times[before + 1 : after + 1 : PHONE_STATES]
            if is_english(unit)
            else times[[before + 1, after - FINAL_STATES, after]]
            for unit, before, after in zip(units, pauses, pauses[1:], strict=False)
        ]

    def align(self, samples: Floats, syllables: Sequence[str]) -> list[Span] | None:
        """Where each syllable lies in 8 kHz speech; None if the speech is too short for them."""
        edges = self.edges(samples, syllables)
        if edges is None:
            return None
        return [
            Span(syllable, *map(float, own[[0, 1, -1]] / RATE))
            for syllable, own in zip(syllables, edges, strict=True)
        ]
