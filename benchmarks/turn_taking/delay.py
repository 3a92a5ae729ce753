"""From the end of the caller's speech to the reply's first audio, and turns ended too soon."""

import time
from collections.abc import Callable, Iterable, Mapping, Sequence
from concurrent.futures import Future
from dataclasses import dataclass
from typing import ParamSpec, TypeVar

import numpy as np

from benchmarks.turn_taking.utterances import RealUtterance
from dialogue.events import Heard
from simulator.line_call import LineCall
from telephony import g711
from telephony.g711 import FRAME_SECONDS, RATE, SILENCE, Samples
from telephony.jobs import INLINE, Inline
from telephony.line import Handled
from telephony.prompts import Speaker
from telephony.service import Service

_P = ParamSpec("_P")
_T = TypeVar("_T")


class _ChargedJobs(Inline):
    """Holds each job's result back for as long, on the virtual clock, as it took the CPU.

    A job that starts another is not charged for it: when live, the two run side by side.
    """

    def __init__(self) -> None:
        self.now = self.spent = 0.0
        self._held: list[tuple[float, Callable[[], object]]] = []

    def submit(self, fn: Callable[_P, _T], /, *args: _P.args, **kwargs: _P.kwargs) -> Future[_T]:
        started = time.process_time() - self.spent
        result = INLINE.submit(fn, *args, **kwargs).result()
        took = time.process_time() - self.spent - started
        self.spent += took
        future: Future[_T] = Future()
        future.set_running_or_notify_cancel()
        self._held.append((self.now + took, lambda: future.set_result(result)))
        return future

    def advance(self) -> None:
        self.now += FRAME_SECONDS
        for due, release in self._held:
            if due <= self.now:
                release()
        self._held = [held for held in self._held if held[0] > self.now]


class _TimedVoice:
    """Notes how long the voice took over the first audio of each text."""

    def __init__(self, voice: Speaker) -> None:
        self._voice = voice
        self.waits: list[float] = []

    def stream(
        self, text: str, *, rate: int, readings: Mapping[str, tuple[str, ...]] | None
    ) -> Iterable[Samples]:
        started = time.process_time()
        for number, chunk in enumerate(self._voice.stream(text, rate=rate, readings=readings)):
            if number == 0:
                self.waits.append(time.process_time() - started)
            yield chunk


@dataclass(frozen=True)
class Timed:
    """`delay` is None when no turn was taken. The CPU seconds are the loop's own."""

    delay: float | None
    cut_off: bool
    ticks: int
    tick_seconds: float


def time_reply(service: Service, utterance: RealUtterance) -> Timed:
    """Play one utterance after the greeting, up to the first audio of the reply."""
    assert service.voice
    jobs, voice = _ChargedJobs(), _TimedVoice(service.voice)
    call = LineCall(Service(service.operator, service.recogniser, voice), jobs=jobs, greet=False)

    def step(frame: bytes = SILENCE) -> None:
        jobs.advance()
        call.step(frame)

    started = time.process_time()
    while not call.loop.waiting:
        step()
    voice.waits.clear()
    speech_end = call.seconds + utterance.end / RATE
    for frame in g711.frames(g711.encode(utterance.samples)) + [SILENCE] * g711.ticks(3):
        step(frame)
        if call.played != SILENCE:
            break
    spent = time.process_time() - started - jobs.spent
    turns = [at for at, n in call.notices if isinstance(n, Handled) and isinstance(n.event, Heard)]
    waited = g711.ticks(voice.waits[0]) * FRAME_SECONDS if voice.waits else 0.0
    delay = call.seconds + waited - speech_end if turns else None
    return Timed(delay, bool(turns) and turns[0] < speech_end, g711.ticks(call.seconds), spent)


def report(name: str, timed: Sequence[Timed]) -> None:
    """Print one line."""
    delays = [1000 * t.delay for t in timed if t.delay is not None and not t.cut_off]
    median, late = np.percentile(delays, [50, 95])
    tick = 1e6 * sum(t.tick_seconds for t in timed) / sum(t.ticks for t in timed)
    print(
        f"{name}, {len(timed)} calls: delay median {median:.0f} ms, 95th percentile {late:.0f} ms; "
        f"cut off {np.mean([t.cut_off for t in timed]):.1%}; "
        f"no turn {np.mean([t.delay is None for t in timed]):.1%}; {tick:.0f} us a tick",
        flush=True,
    )
