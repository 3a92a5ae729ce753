"""Recognition and the voice in a process of their own."""

import gc
import os
import signal
import time

import numpy as np
import pytest

from asr.audio import read_audio
from server.speech import pool as pools
from server.speech import process as processes
from server.speech.pool import SpeechPool
from simulator import DEMO_OFFICE
from simulator.clips import load_clips
from simulator.line_call import LineCall
from telephony.service import Service

REQUEST = next(read_audio(clip.path) for clip in load_clips() if clip.name == "find-cai-meiling")
WHO = frozenset({"person"})


@pytest.fixture(scope="module")
def service():
    return Service.load(DEMO_OFFICE)


@pytest.fixture(scope="module")
def pool():
    pool = SpeechPool(1, lambda seconds: None)
    pool.wake()
    yield pool
    (process,) = pool._processes
    pool.close()
    assert process._process.poll() is not None


def until(holds):
    deadline = time.monotonic() + 120
    while not holds():
        assert time.monotonic() < deadline
        time.sleep(0.1)


def done_there(pool, work):
    """The work's result, once it is the process that does it."""
    results = []

    def is_there():
        before = pool.jobs
        results.append(work(len(results)))
        return pool.jobs > before

    until(is_there)
    return results[-1], len(results) - 1


def hear(service):
    """Rounded, since sums differ in their last digits with the number of threads."""
    return lambda _: [
        (each.text, round(each.probability, 3), each.syllables)
        for each in service.recognise(REQUEST, WHO, "zh-TW")
    ]


def test_the_process_hears_and_speaks_as_the_server_does(pool, service):
    shared = pool.share(service)
    heard, _ = done_there(pool, hear(shared))
    assert heard == hear(service)(0)
    assert "mei3" in heard[0][2] or "ling2" in heard[0][2]

    def speak(number):
        return np.concatenate(list(shared.voice.stream(f"分機{number}", rate=8000, readings=None)))

    said, number = done_there(pool, speak)
    assert np.allclose(said, service.voice.speak(f"分機{number}"), atol=1e-5)
    call, before = LineCall(shared), pool.jobs
    call.play(REQUEST)
    assert (call.session.connected, pool.jobs) == ("501", before + 2)


def test_a_copy_goes_when_its_edition_does(pool, service):
    edition = Service(service.operator, service.recogniser, service.voice)
    (process,) = pool._processes
    held = set(process._held)
    done_there(pool, hear(pool.share(edition)))
    assert process._held > held
    del edition
    gc.collect()
    until(lambda: process._held <= held)


@pytest.mark.parametrize("fault", [signal.SIGKILL, signal.SIGSTOP])
def test_a_process_that_dies_or_hangs_costs_no_turn_and_is_replaced(
    pool, service, fault, monkeypatch, caplog
):
    shared = pool.share(service)
    heard, _ = done_there(pool, hear(shared))
    (process,) = pool._processes
    os.kill(process._process.pid, fault)
    with monkeypatch.context() as patch:
        patch.setattr(processes, "_PATIENCE", 0.2)
        assert [hear(shared)(0) for _ in range(6)] == [heard] * 6
    assert caplog.text.count("A speech process failed") == 1
    pool.wake()
    assert pool._processes == [process]
    monkeypatch.setattr(pools, "_RESTART_AFTER", 0)
    pool.wake()
    assert done_there(pool, hear(shared))[0] == heard
