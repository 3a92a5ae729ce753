"""A phrase as a chain of short states, and what the spectrum network is told about each."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from phonetics.syllables import FINALS, INITIALS, split

Floats = NDArray[np.float32]
Ints = NDArray[np.int64]

PHONES = ("", *INITIALS, *FINALS)  # "" is silence
INITIAL_STATES, FINAL_STATES = 6, 10
_NUMBERS = {phone: number for number, phone in enumerate(PHONES)}
_CLASSES = (
    "b p m", "d t n l", "g k h", "j q x", "zh ch sh r", "z c s", "b d g", "p t k", "j zh z",
    "q ch c", "f h x sh s", "m n", "m n l r",
)  # fmt: skip
_HEADS = ("a", "e", "o", "i", "u", "v", "ia", "ua")
_TAILS = ("a", "e", "i", "n", "ng", "ao", "u", "an", "ang")
SONORANT = np.array([phone in FINALS or phone in ("m", "n", "l", "r") for phone in PHONES])


def _traits(phone: str) -> list[bool]:
    """The phone itself, then what it shares with others, so that rare phones learn from them."""
    final = phone if phone in FINALS and phone != "ii" else ""
    return [
        *(phone == other for other in PHONES),
        *(phone in members.split() for members in _CLASSES),
        *(final.startswith(head) for head in _HEADS),
        *(final.endswith(tail) for tail in _TAILS),
        phone in FINALS,
    ]


_TRAITS = np.array([_traits(phone) for phone in PHONES], np.float32)
_STEPS = np.eye(INITIAL_STATES + FINAL_STATES, dtype=np.float32)
INPUTS = 3 * _TRAITS.shape[1] + len(_STEPS) + 2


@dataclass(frozen=True)
class States:
    """One entry for each state. Steps 0 to 5 are an initial's, and 6 to 15 a final's."""

    phones: Ints  # three columns: the phone before, this one, the one after
    steps: Ints
    syllables: Ints

    @classmethod
    def of(cls, syllables: Sequence[str]) -> "States":
        """The states of syllables that are said without a pause."""
        chain = [(i, _NUMBERS[p]) for i, s in enumerate(syllables) for p in split(s) if p]
        numbers = [0, *(number for _, number in chain), 0]
        rows = np.array(
            [
                (*numbers[at : at + 3], step, syllable)
                for at, (syllable, number) in enumerate(chain)
                for step in (
                    range(INITIAL_STATES)
                    if number <= len(INITIALS)
                    else range(INITIAL_STATES, len(_STEPS))
                )
            ]
        )
        return cls(rows[:, :3], rows[:, 3], rows[:, 4])

    @property
    def in_final(self) -> NDArray[np.bool_]:
        """Which states belong to a final."""
        return self.steps >= INITIAL_STATES

    @property
    def progress(self) -> Floats:
        """How far through its phone each state lies, from 0 to 1."""
        in_final = (self.steps - INITIAL_STATES + 0.5) / FINAL_STATES
        return np.where(self.in_final, in_final, (self.steps + 0.5) / INITIAL_STATES).astype("f4")

    def inputs(self, pitch: Floats) -> Floats:
        """The network's input. `pitch` is in the speaker's standard deviations."""
        progress = self.progress[:, None]
        # A neighbour fades with distance: lone words seldom show a syllable with two neighbours.
        return np.hstack(
            [
                _TRAITS[self.phones[:, 0]] * (1 - progress),
                _TRAITS[self.phones[:, 1]],
                _TRAITS[self.phones[:, 2]] * progress,
                _STEPS[self.steps],
                2 * progress - 1,
                np.clip(pitch, -2.5, 2.5)[:, None],
            ],
            dtype=np.float32,
        )


def phone_numbers(syllable: str) -> tuple[int, int]:
    """The places in PHONES of a syllable's initial (0 for none) and final."""
    initial, final = split(syllable)
    return _NUMBERS[initial], _NUMBERS[final]
