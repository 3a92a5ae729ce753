"""The spectrum network: from a state's context to its mean envelope, voicing and length."""

from dataclasses import dataclass

import numpy as np

from tts.vocoder import BANDS, Floats

CEPSTRA = 48
VOICING, LENGTH = CEPSTRA, CEPSTRA + 1  # the share of voiced frames; the logarithm of frames
OUTPUTS = CEPSTRA + 2

_ANGLES = np.outer(np.arange(CEPSTRA), np.arange(BANDS) + 0.5) * np.pi / BANDS
# Orthonormal rows: `envelope @ COSINES.T` gives cepstra, and `cepstra @ COSINES` the envelope.
COSINES = (np.cos(_ANGLES) / np.linalg.norm(np.cos(_ANGLES), axis=1)[:, None]).astype(np.float32)


@dataclass(frozen=True)
class Network:
    """Layers with rectifiers between them. The last row of each matrix is its bias."""

    layers: tuple[Floats, ...]

    def activations(self, inputs: Floats) -> list[Floats]:
        """The input of each layer, and then the output."""
        values = [inputs]
        for layer in self.layers:
            value = values[-1] @ layer[:-1]
            value += layer[-1]
            values.append(value if layer is self.layers[-1] else np.maximum(value, 0, out=value))
        return values

    def predict(self, inputs: Floats) -> Floats:
        """A row of OUTPUTS for each row of `inputs`."""
        return self.activations(inputs)[-1]
