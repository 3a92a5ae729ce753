"""Training the cepstral HMMs from nothing but recordings and their syllables."""

from collections.abc import Callable, Sequence

import numpy as np
from scipy import ndimage

from asr.aligner import FIRST_PHONE, SILENCE, STATE_COUNT, Aligner, chain_of
from asr.audio import Floats
from asr.cepstra import cepstra
from asr.subspace import MAX_SUBSPACES, Ints, SubspaceStates, divide, divisions

# The most sub-spaces that a state may have in each round of Viterbi training.
ROUNDS = (1, 1, 1, 1, 1, 2, 2, 4, 8, MAX_SUBSPACES)
_FRAMES_PER_SUBSPACE = 20
_FRAMES_PER_STATE = 2500


def fit_state(frames: Floats, spread: Floats, most: int, fixed: bool = False) -> SubspaceStates:
    """Divide one state's frames. `fixed` takes `most` sub-spaces in place of the chosen number."""
    most = min(most, len(frames) // _FRAMES_PER_SUBSPACE)
    scaled = frames / spread
    centres, classes = divisions(scaled, most)[-1] if fixed else divide(scaled, most)
    # A small class leans on the variance of the whole state.
    prior = 10 * scaled.var(0) + 1
    variances = [
        (np.square(scaled[classes == m] - centre).sum(0) + prior) / ((classes == m).sum() + 10)
        for m, centre in enumerate(centres)
    ]
    floored = np.maximum(np.array(variances, np.float32), 0.02)
    return SubspaceStates(centres * spread, floored * spread**2, np.array([len(centres)]))


def _evenly(frames: Floats, chain: Ints) -> Ints:
    """The flat start: quiet frames are silence, and the states share the rest equally."""
    level = ndimage.median_filter(frames[:, 0], 21)  # a click is too short to count
    low, high = np.percentile(level, [5, 95])
    loud = ndimage.maximum_filter(level >= (low + high) / 2, 15)
    speech = chain[chain != SILENCE]
    labels = np.full(len(frames), SILENCE)
    labels[loud] = speech[np.arange(loud.sum()) * len(speech) // max(loud.sum(), 1)]
    return labels


def train_aligner(
    utterances: Sequence[tuple[Floats, Sequence[str]]],
    report: Callable[[str], None],
    kept: Aligner | None = None,
) -> Aligner:
    """Alternate between fitting the states and aligning again. Utterances must be alignable.

    The states that `kept` has stay as they are, so English can be added to Mandarin.
    """
    rng = np.random.default_rng(0)
    examples = [(cepstra(samples), chain_of(syllables)) for samples, syllables in utterances]
    frames = np.vstack([own for own, _ in examples])
    spread = frames.std(0) + np.float32(1e-6)
    labels = np.concatenate([_evenly(*example) for example in examples])
    has_english = any(chain.max() >= FIRST_PHONE for _, chain in examples)
    for number, most in enumerate(ROUNDS, 1):
        states = [kept.states] if kept else []
        # Left alone, silence would learn the weak fricatives at its edges, and then claim them.
        labels[(labels == SILENCE) & ndimage.maximum_filter(labels != SILENCE, 21)] = -1
        first = len(kept.states.counts) if kept else 0
        for state in range(first, STATE_COUNT if has_english else FIRST_PHONE):
            rows = np.flatnonzero(labels == state)
            rows = rows if len(rows) else np.arange(min(len(frames), _FRAMES_PER_SUBSPACE))
            rows = rng.permutation(rows)
            if state == SILENCE:
                # Pauses hold clicks and breaths, which syllables would claim from a plain state.
                own = frames[rows[: 10 * _FRAMES_PER_STATE]]
                states.append(fit_state(own, spread, MAX_SUBSPACES, fixed=True))
            else:
                states.append(fit_state(frames[rows[:_FRAMES_PER_STATE]], spread, most))
        aligner = Aligner(SubspaceStates.join(states))
        counts = aligner.states.counts
        report(f"aligner round {number}/{len(ROUNDS)}: {counts.mean():.1f} sub-spaces a state")
        if number < len(ROUNDS):
            labels = np.concatenate([chain[aligner.path(own, chain)] for own, chain in examples])
    return aligner
