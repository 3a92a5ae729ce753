"""The aligner's features. Calls need none of this, and so do not wait for scipy to load."""

import numpy as np
from scipy import fft

from asr.audio import Floats
from asr.spectrum import FREQUENCIES, log_mel, power_spectrum


def cepstra(samples: Floats) -> Floats:
    """13 mel cepstra, less their mean over the louder frames, with two orders of slopes."""
    power = power_spectrum(samples) * (FREQUENCIES / 1000).astype(np.float32) ** 2
    static = fft.dct(log_mel(power, 5.5), norm="ortho")[:, :13]
    static -= static[static[:, 0] >= static[:, 0].max() / 2 + static[:, 0].min() / 2].mean(0)
    slope = _slope(static)
    return np.hstack([static, slope, _slope(slope)]).astype(np.float32)


def _slope(rows: Floats) -> Floats:
    padded = np.pad(rows, ((2, 2), (0, 0)), "edge")
    return np.asarray((padded[3:-1] - padded[1:-3] + 2 * (padded[4:] - padded[:-4])) / 10)
