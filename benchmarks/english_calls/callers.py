"""Synthetic English callers, in voices that no model of Zongji is trained on.

Their phonemes come from espeak-ng, so they share no dictionary with the recogniser.
"""

import hashlib
import re
import subprocess
import tempfile
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np
import soxr
from huggingface_hub import hf_hub_download

from asr.audio import RATE, Floats, read_audio, write_wav
from telephony.signal.noises import at_level
from tts.english.numbers import in_words
from tts.english.piper import REPOSITORY, Piper

if TYPE_CHECKING:
    from benchmarks.peers.kokoro import Kokoro

_PIPER = {
    "john": "en/en_US/john/medium/en_US-john-medium.onnx",
    "cori": "en/en_GB/cori/high/en_GB-cori-high.onnx",
}
# Each with espeak-ng's name for the accent that its model expects.
VOICES = {"john": "en", "af_heart": "en-us", "cori": "en", "am_michael": "en-us", "bm_george": "en"}
_CLIPS = Path(tempfile.gettempdir()) / "zongji-english-callers"
_MARGIN = RATE // 20


def spoken(text: str, voice: str) -> Floats:
    """The text at 8 kHz. Clips are slow to make, so they are kept."""
    path = _CLIPS / f"{hashlib.sha256(f'{text} {voice}'.encode()).hexdigest()[:20]}.wav"
    if not path.exists():
        samples = _synthesise(phonemes_of(text, VOICES[voice]), voice)
        loud = np.flatnonzero(np.abs(samples) > 0.01 * np.abs(samples).max())
        _CLIPS.mkdir(exist_ok=True)
        write_wav(path, at_level(samples[max(0, loud[0] - _MARGIN) : loud[-1] + _MARGIN], -24))
    return read_audio(path)


def phonemes_of(text: str, accent: str) -> str:
    """espeak-ng drops punctuation, which the voices need, so it is given one clause at a time."""
    clauses = []
    for words, mark in re.findall(r"([^,.?!]+)([,.?!]?)", in_words(text).replace("IT", "I-T")):
        command = ["espeak-ng", "-q", "--ipa", "-v", accent, "--stdin"]
        said = subprocess.run(command, input=words, capture_output=True, text=True, check=True)
        clauses.append(" ".join(said.stdout.split()) + (mark or "."))
    return " ".join(clauses)


def _synthesise(phonemes: str, voice: str) -> Floats:
    if voice in _PIPER:
        model = _piper(voice)
        return np.asarray(soxr.resample(model.say(phonemes, noise=0.5), model.rate, RATE))
    return _kokoro().speak([[phonemes]], voice)


@cache
def _piper(voice: str) -> Piper:
    hf_hub_download(REPOSITORY, f"{_PIPER[voice]}.json")
    return Piper(Path(hf_hub_download(REPOSITORY, _PIPER[voice])))


@cache
def _kokoro() -> "Kokoro":
    from benchmarks.peers.kokoro import Kokoro

    return Kokoro()
