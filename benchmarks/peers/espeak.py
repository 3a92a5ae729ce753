"""espeak-ng: the usual small offline voice, and a peer of Zongji's."""

import io
import shutil
import subprocess
from collections.abc import Sequence

import numpy as np
import soundfile
import soxr
from numpy.typing import NDArray

from phonetics.errors import InputError


def speak(words: Sequence[Sequence[str]], rate: int = 8000) -> NDArray[np.float32]:
    """Say words of syllables and punctuation marks, as `Kokoro.speak` takes them."""
    if not shutil.which("espeak-ng"):
        raise InputError("espeak-ng is not installed; install the package of that name.")
    pinyin = " ".join(syllable for word in words for syllable in word)
    command = ["espeak-ng", "-v", "cmn-latn-pinyin", "--stdout", pinyin]
    wav = subprocess.run(command, capture_output=True, check=True).stdout
    samples, own_rate = soundfile.read(io.BytesIO(wav), dtype="float32")
    return np.asarray(soxr.resample(samples, own_rate, rate), np.float32)
