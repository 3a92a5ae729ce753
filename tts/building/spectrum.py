"""Training the spectrum network. Training and cutting into states take turns, each sharpening
the other."""

import itertools
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from tts.building.measuring import PAUSE, Utterance, semitones_of
from tts.building.segmenting import SLACK, segment
from tts.network import CEPSTRA, COSINES, LENGTH, OUTPUTS, Network
from tts.states import FINAL_STATES, INITIAL_STATES, INPUTS, Ints, States
from tts.vocoder import FRAME, Floats, level

HIDDEN = (384, 384, 384)
ROUNDS = (1, 2, 3, 14)  # passes over the states between one cutting and the next
_BATCH = 256
_LEAST_STEPS = 20  # in a pass, so that a few recordings are still learnt
_LEARNING_RATE = 2e-3
_DEPTH = 13.0  # how far below the loudest frames a band may lie, in log power
_CUTTING_CEPSTRA = 20
# The size of an error that counts as one: loudness varies freely, and fine detail hardly at all.
_SCALES = np.array([8, 5, *(6 / np.arange(2, CEPSTRA) ** 0.5), 0.3, 0.6], np.float32)


@dataclass
class Take:
    """A stretch of speech with no pause, and a little of the silence around it."""

    states: States
    frames: Floats  # cepstra, then 1 where voiced, then the pitch in standard deviations
    edges: Ints


def takes_of(
    utterance: Utterance, envelope: Floats, pitch: Floats, pitch_range: tuple[float, float]
) -> Iterator[Take]:
    """The utterance's stretches, with each phone cut evenly into its states."""
    envelope = envelope.astype(np.float32)
    envelope = np.logaddexp(envelope - np.percentile(level(envelope), 90), -_DEPTH)
    voiced = np.flatnonzero(pitch)
    track = np.interp(np.arange(len(pitch)), voiced, semitones_of(pitch[voiced]))
    columns = [envelope @ COSINES.T, pitch > 0, (track - pitch_range[0]) / pitch_range[1]]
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
        yield Take(States.of(utterance.syllables[first:after]), frames[low:high], cut - low)


def train_network(
    takes: Sequence[Take], start: Network | None, advance: Callable[[], None]
) -> Network:
    """Train on `takes`, from `start` or from nothing. `advance` is called after every pass."""
    random = np.random.default_rng(0)
    network = _scaled(start, 1 / _SCALES) if start else _untrained(random)
    rate = _LEARNING_RATE / (4 if start else 1)
    states = States(
        np.concatenate([take.states.phones for take in takes]),
        np.concatenate([take.states.steps for take in takes]),
        np.concatenate([take.states.syllables for take in takes]),
    )
    for number, passes in enumerate(ROUNDS):
        if number or start:
            for take in takes:
                _recut(take, network)
        means = np.concatenate([_state_means(take) for take in takes])
        lengths = np.concatenate([np.diff(take.edges).clip(1) for take in takes])
        targets = np.column_stack([means[:, :-1], np.log(lengths)]).astype(np.float32) / _SCALES
        optimiser = _Adam(network)
        steps = max(_LEAST_STEPS, len(targets) // _BATCH)
        for done in range(passes * steps):
            rows = random.integers(len(targets), size=_BATCH)
            batch = States(states.phones[rows], states.steps[rows], states.syllables[rows])
            gradients = _gradients(network, batch.inputs(means[rows, -1]), targets[rows])
            optimiser.step(gradients, rate * min((done + 1) / 50, 1 - done / (passes * steps)))
            if (done + 1) % steps == 0:
                advance()
    return _scaled(network, _SCALES)


def _untrained(random: np.random.Generator) -> Network:
    sizes = (INPUTS, *HIDDEN, OUTPUTS)
    return Network(
        tuple(
            random.normal(0, fan_in**-0.5, (fan_in + 1, size)).astype(np.float32)
            for fan_in, size in itertools.pairwise(sizes)
        )
    )


def _scaled(network: Network, scales: Floats) -> Network:
    return Network((*(layer.copy() for layer in network.layers[:-1]), network.layers[-1] * scales))


def _state_means(take: Take) -> Floats:
    starts = take.edges[:-1].clip(max=len(take.frames) - 1)
    ends = np.maximum(take.edges[1:], starts + 1)
    totals = np.pad(np.cumsum(take.frames, axis=0, dtype=np.float32), ((1, 0), (0, 0)))
    return np.asarray((totals[ends] - totals[starts]) / (ends - starts)[:, None], np.float32)


def _recut(take: Take, network: Network) -> None:
    predicted = network.predict(take.states.inputs(_state_means(take)[:, -1]))
    columns = [*range(_CUTTING_CEPSTRA), CEPSTRA]
    frames = take.frames[:, columns].astype(np.float32) / _SCALES[columns]
    quiet = frames[np.argsort(frames[:, 0])[:4]].mean(axis=0)
    log_lengths = predicted[:, LENGTH] * _SCALES[LENGTH]
    log_lengths += np.log(max(1, take.edges[-1] - take.edges[0]) / np.exp(log_lengths).sum())
    means = np.vstack([quiet, predicted[:, columns], quiet])
    take.edges = segment(frames, means, log_lengths, take.edges)


def _gradients(network: Network, inputs: Floats, targets: Floats) -> list[Floats]:
    """Of Huber's loss, which a wrongly labelled syllable cannot pull far."""
    *values, output = network.activations(inputs)
    error = np.clip(output - targets, -1, 1) / len(targets)
    gradients = []
    for layer, value in zip(reversed(network.layers), reversed(values), strict=True):
        gradient = np.empty_like(layer)
        np.matmul(value.T, error, out=gradient[:-1])
        gradient[-1] = error.sum(axis=0)
        gradients.append(gradient)
        if value is not inputs:
            error = (error @ layer[:-1].T) * (value > 0)
    return gradients[::-1]


class _Adam:
    def __init__(self, network: Network) -> None:
        self._layers = network.layers
        self._moments = [np.zeros((2, *layer.shape), np.float32) for layer in network.layers]
        self._steps = 0

    def step(self, gradients: Sequence[Floats], rate: float) -> None:
        self._steps += 1
        rate *= (1 - 0.99**self._steps) ** 0.5 / (1 - 0.9**self._steps)
        for layer, gradient, (mean, square) in zip(
            self._layers, gradients, self._moments, strict=True
        ):
            gradient += 1e-12  # keeps the moments of unused weights from going denormal, and slow
            mean += 0.1 * (gradient - mean)
            square += 0.01 * (gradient * gradient - square)
            layer -= rate * mean / (np.sqrt(square) + 1e-8)
