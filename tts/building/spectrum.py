"""Training the spectrum network, in turn with cutting the recordings into its states."""

import itertools
from collections import defaultdict
from collections.abc import Callable, Sequence

import numpy as np

from tts.building.descent import Adam, gradients_of
from tts.building.segmenting import segment
from tts.building.takes import Take
from tts.network import CEPSTRA, LENGTH, OUTPUTS, VOICING, Network
from tts.states import INPUTS, States
from tts.vocoder import Floats

HIDDEN = (384, 384, 384)
_BATCH = 512
_LEAST_STEPS = 10  # in a pass, so that a few recordings are still learnt
_CUTTING = [*range(20), VOICING]  # the outputs that tell one state from the next
_MISFIT = 2.2  # times the median error
# The size of an error that counts as one: loudness varies freely, and fine detail hardly at all.
_SCALES = np.array([8, 5, *(6 / np.arange(2, CEPSTRA) ** 0.5), 0.3, 0.6], np.float32)


class Trainer:
    """A network in training, from `start` or from nothing."""

    def __init__(self, pitch_range: tuple[float, float], start: Network | None) -> None:
        self._random = np.random.default_rng(0)
        self._median, self._spread = pitch_range
        self._rate = 5e-4 if start else 2.5e-3
        self._scaled = _rescaled(start, np.reciprocal(_SCALES)) if start else self._untrained()

    @property
    def network(self) -> Network:
        """The network as it stands."""
        return _rescaled(self._scaled, _SCALES)

    def fit(self, takes: Sequence[Take], passes: int, advance: Callable[[], None]) -> None:
        """Learn the means and lengths of the states. `advance` is called after every pass."""
        phones = np.concatenate([take.states.phones for take in takes])
        steps = np.concatenate([take.states.steps for take in takes])
        means = np.concatenate([take.state_means() for take in takes])
        lengths = np.concatenate([np.diff(take.edges).clip(1) for take in takes])
        targets = np.column_stack([means[:, :-1], np.log(lengths)]).astype(np.float32) / _SCALES
        optimiser = Adam(self._scaled)
        in_a_pass = max(_LEAST_STEPS, len(targets) // _BATCH)
        for done in range(passes * in_a_pass):
            rows = self._random.integers(len(targets), size=_BATCH)
            inputs = self._inputs(States(phones[rows], steps[rows], rows), means[rows])
            share = min((done + 1) / 30, 1 - done / (passes * in_a_pass))
            optimiser.step(gradients_of(self._scaled, inputs, targets[rows]), self._rate * share)
            if (done + 1) % in_a_pass == 0:
                advance()

    def recut(self, takes: Sequence[Take]) -> None:
        """Move the edges of the states to where the frames best match the network."""
        for take in takes:
            predicted = self._scaled.predict(self._inputs(take.states, take.state_means()))
            frames = take.frames[:, _CUTTING].astype(np.float32) / _SCALES[_CUTTING]
            quiet = frames[np.argsort(frames[:, 0])[:4]].mean(axis=0)
            lengths = np.exp(predicted[:, LENGTH] * _SCALES[LENGTH])
            lengths *= max(1, take.edges[-1] - take.edges[0]) / lengths.sum()
            means = np.vstack([quiet, predicted[:, _CUTTING], quiet])
            take.edges = segment(frames, means, np.log(lengths), take.edges)

    def misfits(self, takes: Sequence[Take]) -> list[str]:
        """The recordings that sound far less like their text than the others do."""
        found = defaultdict(list)
        for take in takes:
            means = take.state_means()
            predicted = self._scaled.predict(self._inputs(take.states, means))
            found[take.source].append(means[:, 1:20] / _SCALES[1:20] - predicted[:, 1:20])
        errors = {source: np.concatenate(own) for source, own in found.items()}
        # What all recordings share is the speaker and the microphone.
        shared = np.median([error.mean(axis=0) for error in errors.values()], axis=0)
        sizes = {source: np.square(error - shared).mean() for source, error in errors.items()}
        limit = _MISFIT * np.median(list(sizes.values()))
        return [source for source, size in sizes.items() if size > limit]

    def _inputs(self, states: States, means: Floats) -> Floats:
        return states.inputs((means[:, -1] - self._median) / self._spread)

    def _untrained(self) -> Network:
        return Network(
            tuple(
                self._random.normal(0, fan_in**-0.5, (fan_in + 1, size)).astype(np.float32)
                for fan_in, size in itertools.pairwise((INPUTS, *HIDDEN, OUTPUTS))
            )
        )


def _rescaled(network: Network, scales: Floats) -> Network:
    return Network((*(layer.copy() for layer in network.layers[:-1]), network.layers[-1] * scales))
