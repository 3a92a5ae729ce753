"""Spoken WebSocket calls at once, at a real call's pace, on a directory of 1,000.

Each caller hears the greeting out, says a real recording of an extension or a place, answers offers
with the keypad, and calls again at the end. The same recordings are then replayed one at a time.
"""

import argparse
import asyncio
import itertools
import json
import random
import time
from collections import deque
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from tempfile import TemporaryDirectory

import aiohttp
import numpy as np

from benchmarks.lab.figures import describe_delays
from benchmarks.look_ups.sets import ATTENDANT
from benchmarks.turn_taking.utterances import RealUtterance, real_utterances
from deploy.programs import Worker
from dialogue.operator import Operator
from simulator.replay.model import Call, CallerTurn
from simulator.replay.runner import Replayer
from telephony import g711

_RAMP = 8.0  # seconds, about one call's length, over which the callers begin
_PROMPT_OVER = 0.4  # seconds without audio


@dataclass
class Outcome:
    utterance: RealUtterance
    delay: float | None = None
    cut_off: bool = False
    destinations: list[str] = field(default_factory=list)
    connected: str | None = None


class BrowserCaller:
    """One call. `tick` sends a frame: of the recording, once the greeting is over, or silence."""

    def __init__(self, socket: aiohttp.ClientWebSocketResponse, utterance: RealUtterance) -> None:
        self.outcome = Outcome(utterance)
        self._socket = socket
        self._frames = deque(g711.frames(g711.encode(utterance.samples)))
        self._after_speech = len(self._frames) - utterance.end // g711.FRAME
        self._speaking = self._answered = False
        self._heard_at = self._speech_ended = float("inf")
        self._key = ""

    async def tick(self) -> None:
        now = time.monotonic()
        quiet = now - self._heard_at > _PROMPT_OVER
        self._speaking |= quiet
        frame = self._frames.popleft() if self._speaking and self._frames else g711.SILENCE
        if len(self._frames) <= self._after_speech:
            self._speech_ended = min(self._speech_ended, now)
        await self._socket.send_bytes(frame)
        if self._key and quiet:
            key, self._key = self._key, ""
            await self._socket.send_json({"type": "key", "key": key})

    async def listen(self) -> None:
        outcome = self.outcome
        async for message in self._socket:
            now = time.monotonic()
            if isinstance(message.data, bytes):
                self._heard_at = now
                if self._answered and outcome.delay is None and not outcome.cut_off:
                    outcome.delay = now - self._speech_ended
                continue
            match json.loads(message.data):
                case {"type": "caller", "kind": "silence"}:
                    return
                case {"type": "caller", "kind": "audio"} if not self._answered:
                    self._answered, outcome.cut_off = True, now < self._speech_ended
                case {"type": "operator", "offered": str(offered)}:
                    outcome.destinations.append(offered)
                    self._key = "1" if offered == outcome.utterance.wants else "2"
                    self._heard_at = float("inf")
                case {"type": "ringing", "extension": extension}:
                    outcome.destinations.append(extension)
                case {"type": "ended", "connected": connected}:
                    outcome.connected = connected
                case {"type": "refused", "message": why}:
                    raise SystemExit(why)


class Crowd:
    """Callers who share one clock."""

    def __init__(self, url: str, utterances: Iterator[RealUtterance]) -> None:
        self.outcomes: list[Outcome] = []
        self._url = url
        self._utterances = utterances
        self._calling: set[BrowserCaller] = set()

    async def run(self, callers: int, seconds: float) -> None:
        """No call begins after `seconds` with all the callers on the line."""
        until = time.monotonic() + _RAMP + seconds
        clock = asyncio.create_task(self._keep_time())
        async with aiohttp.ClientSession(connector=aiohttp.TCPConnector(limit=0)) as http:
            waits = np.linspace(0, _RAMP, callers)
            await asyncio.gather(*(self._keep_calling(http, wait, until) for wait in waits))
        clock.cancel()

    async def _keep_calling(self, http: aiohttp.ClientSession, wait: float, until: float) -> None:
        await asyncio.sleep(wait)
        while time.monotonic() < until:
            async with http.ws_connect(f"{self._url}call") as socket:
                caller = BrowserCaller(socket, next(self._utterances))
                self._calling.add(caller)
                await caller.listen()
                self._calling.remove(caller)
            self.outcomes.append(caller.outcome)

    async def _keep_time(self) -> None:
        for due in itertools.count(time.monotonic(), g711.FRAME_SECONDS):
            await asyncio.sleep(due - time.monotonic())
            await asyncio.gather(*(c.tick() for c in self._calling), return_exceptions=True)


async def _load(worker: Worker, crowd: Crowd, callers: int, seconds: float) -> tuple[float, float]:
    """The worker's cores and megabytes while all the callers are on the line."""
    running = asyncio.create_task(crowd.run(callers, seconds))
    await asyncio.sleep(_RAMP)
    before = await asyncio.to_thread(worker.metric, "process_cpu_seconds_total")
    await asyncio.sleep(seconds)
    after = await asyncio.to_thread(worker.metric, "process_cpu_seconds_total")
    await running
    peak = Path(f"/proc/{worker.process.pid}/status").read_text().split("VmHWM:")[1].split()[0]
    return (after - before) / seconds, int(peak) / 1000


def _accuracy(outcomes: list[Outcome]) -> str:
    first = np.mean([o.destinations[:1] == [o.utterance.wants] for o in outcomes])
    reached = np.mean([o.connected == o.utterance.wants for o in outcomes])
    wrong = np.mean([o.connected not in (None, ATTENDANT, o.utterance.wants) for o in outcomes])
    return f"first choice {first:.1%}, reached {reached:.1%}, misrouted {wrong:.1%}"


def _alone(replayer: Replayer, utterance: RealUtterance) -> Outcome:
    result = replayer.run_call(
        Call(turns=(CallerTurn(audio=utterance.samples),), wants=utterance.wants)
    )
    return Outcome(utterance, destinations=list(result.destinations), connected=result.connected)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--calls", type=int, nargs="+", default=[50, 100])
    parser.add_argument("--seconds", type=float, default=30)
    parser.add_argument("--set", choices=["digits", "words"], default="digits")
    parser.add_argument("--speech", type=Path, default=Path("../shared/speech"))
    arguments = parser.parse_args()
    directory, utterances = real_utterances(arguments.speech, arguments.set)
    random.Random(0).shuffle(utterances)  # a short run must not get only the first speakers
    with TemporaryDirectory() as name:
        office = Path(name)
        directory.write_office(office)
        replayer, alone = Replayer(Operator.load(office)), dict[int, Outcome]()
        for callers in arguments.calls:
            # A new server each time, which has none of the replies in its cache.
            with Worker(office / "log", "--office", office, "--max-calls", callers + 10) as worker:
                crowd = Crowd(worker.url, itertools.cycle(utterances))
                cores, memory = asyncio.run(_load(worker, crowd, callers, arguments.seconds))
            outcomes = crowd.outcomes
            for key, utterance in {id(o.utterance): o.utterance for o in outcomes}.items():
                alone[key] = alone.get(key) or _alone(replayer, utterance)
            print(f"{callers} at once, {len(outcomes)} calls: {cores:.2f} cores, {memory:.0f} MB")
            print(f"  delay: {describe_delays([o.delay for o in outcomes if o.delay])}")
            print(f"  cut off: {np.mean([o.cut_off for o in outcomes]):.1%}")
            print(f"  together: {_accuracy(outcomes)}")
            print(
                f"  alone:    {_accuracy([alone[id(o.utterance)] for o in outcomes])}", flush=True
            )


if __name__ == "__main__":
    main()
