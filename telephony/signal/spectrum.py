"""The short-time spectrum that voice activity and the echo bound share."""

import numpy as np
from numpy.typing import NDArray

from telephony.g711 import LEVELS, Samples
from telephony.signal.kernels import kernel

WINDOW = 256  # samples: the newest frame and the 12 ms before it
BINS = WINDOW // 2  # of 31.25 Hz
FLOOR = 1e-10  # the power of a bin on a digitally silent line, -100 dBFS

# Scaled so that the bins' powers add up to the mean square of the samples.
_HANN = np.hanning(WINDOW + 2)[1:-1]
_TAPER = (_HANN * np.sqrt(2 / (WINDOW * np.square(_HANN).sum()))).astype(np.float32)
_BIT_REVERSED = np.array([int(f"{at % WINDOW:08b}"[::-1], 2) for at in range(WINDOW + 1)], "u4")
_STAGES = 8
_TURNS = 2 * np.pi / WINDOW * np.array([np.arange(BINS) >> at << at for at in range(_STAGES)])
_COSINES, _SINES = np.cos(_TURNS).astype(np.float32), np.sin(_TURNS).astype(np.float32)


@kernel
def _butterflies(
    stage: int, real: Samples, imaginary: Samples, new_real: Samples, new_imaginary: Samples
) -> None:
    """One stage of Pease's Fourier transform, whose long loops suit the processor's vectors.

    The last stage leaves the bins in bit-reversed order. Numba cannot call numpy's transform.
    """
    cosines, sines = _COSINES[stage], _SINES[stage]
    for at in range(BINS):
        a, b, c, d = real[at], imaginary[at], real[at + BINS], imaginary[at + BINS]
        new_real[2 * at] = a + c
        new_real[2 * at + 1] = (a - c) * cosines[at] + (b - d) * sines[at]
        new_imaginary[2 * at] = b + d
        new_imaginary[2 * at + 1] = (b - d) * cosines[at] - (a - c) * sines[at]


@kernel
def power_spectra(codes: NDArray[np.uint8], spectra: Samples) -> None:
    """Fill two rows of `BINS` from two windows of mu-law, which share one complex transform."""
    rows = np.empty((4, WINDOW), np.float32)
    real, imaginary, other_real, other_imaginary = rows[0], rows[1], rows[2], rows[3]
    for at in range(WINDOW):
        real[at] = LEVELS[codes[at]] * _TAPER[at]
        imaginary[at] = LEVELS[codes[WINDOW + at]] * _TAPER[at]
    for stage in range(0, _STAGES, 2):
        _butterflies(stage, real, imaginary, other_real, other_imaginary)
        _butterflies(stage + 1, other_real, other_imaginary, real, imaginary)
    for at in range(BINS):
        own, mirror = _BIT_REVERSED[at], _BIT_REVERSED[WINDOW - at]
        a, b, c, d = real[own], imaginary[own], real[mirror], imaginary[mirror]
        spectra[0, at] = ((a + c) * (a + c) + (b - d) * (b - d)) * np.float32(0.25)
        spectra[1, at] = ((a - c) * (a - c) + (b + d) * (b + d)) * np.float32(0.25)
