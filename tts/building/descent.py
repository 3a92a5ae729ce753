"""Gradient descent in numpy, so that building a voice needs no PyTorch."""

from collections.abc import Sequence

import numpy as np

from tts.network import Network
from tts.vocoder import Floats


def gradients_of(network: Network, inputs: Floats, targets: Floats) -> list[Floats]:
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


class Adam:
    """Kingma and Ba's optimiser. It changes the network in place."""

    def __init__(self, network: Network) -> None:
        self._layers = network.layers
        self._moments = [np.zeros((2, *layer.shape), np.float32) for layer in network.layers]
        self._steps = 0

    def step(self, gradients: Sequence[Floats], rate: float) -> None:
        """Move every weight by about `rate`."""
        self._steps += 1
        rate *= (1 - 0.99**self._steps) ** 0.5 / (1 - 0.9**self._steps)
        for layer, gradient, (mean, square) in zip(
            self._layers, gradients, self._moments, strict=True
        ):
            gradient += 1e-12  # keeps the moments of unused weights from going denormal, and slow
            mean += 0.1 * (gradient - mean)
            square += 0.01 * (gradient * gradient - square)
            layer -= rate * mean / (np.sqrt(square) + 1e-8)
