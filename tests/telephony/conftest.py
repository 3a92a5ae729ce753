"""The demo office with its real recogniser and voice, and sounds to play to it."""

from functools import cache

import numpy as np
import pytest

from asr.audio import read_audio
from simulator import DEMO_OFFICE
from simulator.clips import clip
from telephony.service import Service


@pytest.fixture(scope="session")
def service():
    return Service.load(DEMO_OFFICE)


@pytest.fixture(scope="session")
def speech():
    """Clips by name and pauses in seconds, joined, and made `down` dB quieter."""
    read = cache(lambda name: read_audio(clip(name).path))

    def join(*parts, down=0.0):
        pieces = [read(p) if isinstance(p, str) else np.zeros(round(p * 8000)) for p in parts]
        return (np.concatenate(pieces) * 10 ** (-down / 20)).astype(np.float32)

    return join


@pytest.fixture(scope="session")
def events():
    """The events of some kinds that a call's dialogue has handled."""
    return lambda call, *kinds: [h.event for h in call.handled if isinstance(h.event, kinds)]


@pytest.fixture(scope="session")
def times():
    """When a call gave notices of one kind."""
    return lambda call, kind: [at for at, notice in call.notices if isinstance(notice, kind)]
