"""Synthetic callers: the two Kokoro voices that no model of Zongji is trained on."""

import hashlib
import tempfile
from collections.abc import Sequence
from functools import cache
from pathlib import Path

from asr.audio import Floats, read_audio, write_wav
from benchmarks.peers.kokoro import RESERVED_VOICES, Kokoro, Word

_CLIPS = Path(tempfile.gettempdir()) / "zongji-synthetic-callers"


@cache
def _kokoro() -> Kokoro:
    return Kokoro()


def spoken(words: Sequence[Word], caller: int) -> Floats:
    """The words in one of the reserved voices. Clips are slow to make, so they are kept."""
    voice = RESERVED_VOICES[caller % len(RESERVED_VOICES)]
    key = " ".join(["-".join(word) for word in words] + [voice])
    path = _CLIPS / f"{hashlib.sha256(key.encode()).hexdigest()[:20]}.wav"
    if not path.exists():
        _CLIPS.mkdir(exist_ok=True)
        write_wav(path, _kokoro().speak(words, voice))
    return read_audio(path)
