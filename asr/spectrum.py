"""Short-time spectra of telephone speech, from which both kinds of features are made."""

from functools import cache

import numpy as np

from asr.audio import RATE, Floats

WINDOW = 200  # 25 ms
HOP = 80  # 10 ms
FREQUENCIES = np.arange(WINDOW // 2 + 1) * RATE / WINDOW
MEL_BANDS = 62  # those of Whisper's 80 that lie below 4 kHz
_HANN = np.hanning(WINDOW + 1)[:-1].astype(np.float32)


def power_spectrum(samples: Floats, tempo: float = 1.0) -> Floats:
    """One row for every 10 ms, centred on its time, of the speech at `tempo` times its speed."""
    padded = np.pad(samples, WINDOW // 2)
    starts = (np.arange(int(len(samples) / (HOP * tempo))) * (HOP * tempo)).astype(np.int64)
    frames = np.lib.stride_tricks.sliding_window_view(padded, WINDOW)[starts]
    spectrum = np.fft.rfft((frames - frames.mean(1, keepdims=True)) * _HANN)
    return np.asarray(spectrum.real**2 + spectrum.imag**2, np.float32)


@cache
def _mel_filters() -> Floats:
    """Triangles of equal area on Slaney's scale, which is linear up to 1 kHz (15 mel)."""
    step = np.log(6.4) / 27
    mels = np.linspace(0, 15 + np.log(8) / step, 82)[: MEL_BANDS + 2]
    edges = np.where(mels < 15, mels * 200 / 3, 1000 * np.exp(step * (mels - 15)))
    triangles = [
        np.interp(FREQUENCIES, edges[i : i + 3], [0, 2 / (edges[i + 2] - edges[i]), 0])
        for i in range(MEL_BANDS)
    ]
    return np.array(triangles, np.float32).T


def log_mel(power: Floats, decades: float = 6.5) -> Floats:
    """Base-10 log mel energies below the loudest one, so that the line's level does not matter."""
    energies = power @ _mel_filters()
    relative = energies / max(float(energies.max(initial=0.0)), 1e-12)
    return np.asarray(np.log10(np.maximum(relative, 10.0**-decades)), np.float32)
