"""Sub-space division (Zheng, Xu and Wu): how a state scores a frame, and how it is divided."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from asr.audio import Floats

MAX_SUBSPACES = 16
Ints = NDArray[np.int64]


@dataclass(frozen=True)
class SubspaceStates:
    """HMM states. State s owns `counts[s]` consecutive rows, each a diagonal Gaussian."""

    centres: Floats
    variances: Floats
    counts: Ints

    @cached_property
    def _first_rows(self) -> Ints:
        return np.cumsum(self.counts) - self.counts

    @cached_property
    def _weights(self) -> Floats:
        """Each log density as a linear function of (x, x squared, 1)."""
        precision = 1 / self.variances
        constant = -0.5 * (self.centres**2 * precision + np.log(2 * np.pi * self.variances))
        columns = [self.centres * precision, -0.5 * precision, constant.sum(1, keepdims=True)]
        return np.hstack(columns).astype(np.float32)

    def score(self, frames: Floats) -> Floats:
        """Equation 2: a state's log likelihood of a frame is that of its best sub-space."""
        powers = np.hstack([frames, frames**2, np.ones((len(frames), 1), np.float32)])
        densities = powers @ self._weights.T
        return np.maximum.reduceat(densities, self._first_rows, axis=1)

    def select(self, states: Ints) -> "SubspaceStates":
        """Only these states, in this order."""
        rows = np.concatenate([self._first_rows[s] + np.arange(self.counts[s]) for s in states])
        return SubspaceStates(self.centres[rows], self.variances[rows], self.counts[states])

    @staticmethod
    def join(states: Sequence["SubspaceStates"]) -> "SubspaceStates":
        """Several sets of states as one."""
        return SubspaceStates(
            np.vstack([state.centres for state in states]),
            np.vstack([state.variances for state in states]),
            np.concatenate([state.counts for state in states]),
        )


def within_class_scatter(vectors: Floats, centres: Floats, classes: Ints) -> float:
    """Equations 3 and 4: the mean distance from a vector to the centre of its class."""
    return float(np.linalg.norm(vectors - centres[classes], axis=1).mean())


def between_class_scatter(centres: Floats) -> float:
    """Equation 5: the mean distance between two different centres."""
    distances = np.linalg.norm(centres[:, None] - centres[None], axis=2)
    return float(distances.sum() / (len(centres) * (len(centres) - 1)))


def scatter_criterion(vectors: Floats, centres: Floats, classes: Ints) -> float:
    """Equation 6. The paper asks only that the penalty f(M) increase; here it is 1 + M / 50."""
    penalty = 1 + len(centres) / 50
    between = max(between_class_scatter(centres), 1e-9)
    return within_class_scatter(vectors, centres, classes) * penalty / between


def divisions(vectors: Floats, most: int) -> list[tuple[Floats, Ints]]:
    """Centres and classes for 1, 2, ... `most` sub-spaces: split the widest, then k-means."""
    centres = vectors.mean(0, keepdims=True)
    classes = np.zeros(len(vectors), np.int64)
    found = [(centres, classes)]
    for count in range(2, most + 1):
        residues = vectors - centres[classes]
        widest = np.bincount(classes, np.square(residues).sum(1)).argmax()
        members = residues[classes == widest]
        step = 0.5 * np.linalg.eigh(members.T @ members)[1][:, -1] * members.std()
        centres = np.vstack([centres, centres[widest] + step])
        centres[widest] -= step
        for _ in range(5):
            classes = (vectors @ centres.T - 0.5 * np.square(centres).sum(1)).argmax(1)
            membership = np.eye(count, dtype=np.float32)[classes]
            if not membership.any(0).all():
                return found
            centres = (membership.T @ vectors) / membership.sum(0)[:, None]
        found.append((centres, classes))
    return found


def divide(vectors: Floats, most: int = MAX_SUBSPACES) -> tuple[Floats, Ints]:
    """Equation 7: the division into 2 to `most` sub-spaces with the least scatter criterion."""
    whole, *divided = divisions(vectors, most)
    return min(divided, key=lambda d: scatter_criterion(vectors, *d), default=whole)
