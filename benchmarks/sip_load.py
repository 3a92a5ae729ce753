"""SIPp holds spoken calls on one worker, while one more caller times the replies on the wire."""

import argparse
import time
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np

from asr.audio import read_audio
from benchmarks.lab.caller import Caller
from benchmarks.lab.figures import describe_delays, describe_own_delays
from benchmarks.lab.network import private_network
from benchmarks.lab.sipp import Sipp
from deploy.programs import Worker, wait_for
from simulator.clips import clip
from telephony import g711

_PORT = 5070
_QUESTIONS = ("is-this-morning-star", "zhang-jiahao-extension", "the-one-in-research", "address")
_TURN = 6  # seconds from one question to the next


def conversation(seconds: float) -> bytes:
    """The questions over and over, as mu-law."""
    turns = [
        g711.encode(read_audio(clip(name).path)).rjust(_TURN * g711.RATE, g711.SILENCE[:1])
        for name in _QUESTIONS
    ]
    return b"".join(turns[at % len(turns)] for at in range(int(seconds // _TURN) + 1))


def time_replies(until: float) -> list[float]:
    """From the last packet of speech sent to the first audible packet received."""
    delays: list[float] = []
    while time.monotonic() < until:
        with Caller(_PORT) as caller:
            caller.call()
            while time.monotonic() < until:
                speech = read_audio(clip(_QUESTIONS[len(delays) % len(_QUESTIONS)]).path)
                caller.speak(speech[: np.flatnonzero(np.abs(speech) > 0.005)[-1]])
                delays.append(caller.reply_delay())
    return delays


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--calls", type=int, default=60)
    parser.add_argument("--seconds", type=float, default=50, help="the length of each call")
    arguments = parser.parse_args()
    calls, seconds = arguments.calls, arguments.seconds
    with private_network(), TemporaryDirectory() as name:
        folder = Path(name)
        options = ["--sip", f"127.0.0.1:{_PORT}", "--max-calls", calls + 5]
        with (
            Worker(folder / "log", *options, "--store", f"sqlite:///{folder}/store") as worker,
            Sipp(folder, _PORT, calls=calls, seconds=seconds, speech=conversation(seconds)) as sipp,
        ):
            began = time.monotonic()
            wait_for(lambda: worker.metric("zongji_calls_active") >= calls, "all calls to be up")
            full, cpu = time.monotonic(), worker.metric("process_cpu_seconds_total")
            delays = time_replies(until=began + seconds - 7)
            cpu = worker.metric("process_cpu_seconds_total") - cpu
            cores = cpu / (time.monotonic() - full)
            memory = worker.metric("process_resident_memory_bytes") / 1e6
            succeeded, failed = sipp.results()
            print(f"SIPp: {calls} calls at once, {succeeded} succeeded, {failed} failed")
            print(f"Reply delay on the wire: {describe_delays(delays)}")
            print(f"Reply delay inside the worker: {describe_own_delays(worker)}")
            print(f"Worker: {cores:.2f} cores ({cores / (calls + 1):.1%} a call), {memory:.0f} MB")


if __name__ == "__main__":
    main()
