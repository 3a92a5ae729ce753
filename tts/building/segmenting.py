"""Cutting a recorded phrase into its states."""

import numba
import numpy as np

from tts.states import Ints
from tts.vocoder import Floats

SLACK = 16  # frames by which a state's end may move from where it was
_LONGEST = 48  # frames
_STIFFNESS = 6.0  # the cost of a state that is e times as long as expected


def segment(frames: Floats, means: Floats, log_lengths: Floats, edges: Ints) -> Ints:
    """The frames at which the states start and the last one ends, near `edges`.

    `frames` and `means` are scaled so that half their squared distance is a log likelihood.
    Whatever lies outside the states is compared with the first or the last of `means`.
    """
    costs = 0.5 * (np.square(means).sum(axis=1)[:, None] - 2 * means @ frames.T)
    totals = np.pad(np.cumsum(costs, axis=1, dtype=np.float64), ((0, 0), (1, 0)))
    return np.asarray(_best_edges(totals, log_lengths.astype(np.float64), edges))


@numba.njit  # type: ignore[untyped-decorator]
def _best_edges(totals: Floats, log_lengths: Floats, edges: Ints) -> Ints:
    """Viterbi search with a log-normal length for each state."""
    count, last = len(log_lengths), totals.shape[1] - 1
    logs = np.log(np.arange(1, _LONGEST + 1))
    best = np.full((count + 1, last + 1), np.inf)
    starts = np.zeros((count + 1, last + 1), np.int64)
    near = slice(max(0, edges[0] - SLACK), edges[0] + SLACK)
    best[0, near] = totals[0, near]
    for state in range(1, count + 1):
        for end in range(max(1, edges[state] - SLACK), min(last, edges[state] + SLACK) + 1):
            for start in range(max(0, end - _LONGEST), end):
                cost = best[state - 1, start] + totals[state, end] - totals[state, start]
                cost += _STIFFNESS * (logs[end - start - 1] - log_lengths[state - 1]) ** 2
                if cost < best[state, end]:
                    best[state, end], starts[state, end] = cost, start
    closing = best[count] - totals[count + 1]
    if not np.isfinite(closing.min()):
        return edges
    found = edges.copy()
    found[count] = closing.argmin()
    for state in range(count, 0, -1):
        found[state - 1] = starts[state, found[state]]
    return found
