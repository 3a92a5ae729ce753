"""Both sides of a call's audio. It is kept only for an office that sets `keep_audio`."""

import contextlib
import os
import time
from pathlib import Path

import numpy as np

from asr.audio import write_wav
from dialogue.office import Office
from telephony import g711
from telephony.g711 import SILENCE, Samples

FOLDER = ".zongji/audio"  # beside the store, where no reload is set off


class Tape:
    """The caller's and the operator's frames, side by side."""

    def __init__(self) -> None:
        self._caller = bytearray()
        self._operator = bytearray()

    def add(self, heard: bytes, played: bytes) -> None:
        """Add one frame of each."""
        self._caller += heard
        self._operator += played

    def channels(self) -> Samples:
        """Two columns: the caller, then the operator."""
        sides = (self._caller or SILENCE, self._operator or SILENCE)
        return np.stack([g711.decode(side) for side in sides], axis=1)

    def keep(self, office: Office, name: str) -> Path:
        """Write it into the office's folder, and delete audio that is older than its records."""
        folder = office.folder / FOLDER
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        oldest = time.time() - office.keep_records_days * 86400
        for entry in os.scandir(folder):
            # Another call may be deleting the same file.
            with contextlib.suppress(FileNotFoundError):
                if entry.name.endswith(".wav") and entry.stat().st_mtime < oldest:
                    Path(entry.path).unlink()
        path = folder / f"{name}.wav"
        write_wav(path, self.channels())
        return path
