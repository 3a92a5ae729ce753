"""Spoken WebSocket calls at once, at a real call's pace, on a directory of 1,000.

Each caller hears the greeting out, asks for someone, answers offers with the keypad, and calls
again at the end. The same requests are then replayed one at a time. Unless the server is to be
met cold, a few callers come first, as they do before a rush, and are not counted.
"""

import argparse
import asyncio
import itertools
import random
import time
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
import uvloop

from benchmarks.lab import release, usage
from benchmarks.lab.crowd import RAMP, Crowd, Errand, Outcome, Speech
from benchmarks.lab.figures import describe_delays
from benchmarks.lab.requests import ATTENDANT, requests_for, write_office
from deploy.programs import Worker
from dialogue.operator import Operator
from simulator.replay.model import Call, CallerTurn
from simulator.replay.runner import Replayer

_FIRST_CALLERS, _FIRST_SECONDS = 20, 4


@dataclass(frozen=True)
class Load:
    """Means while all the callers were calling, and the server's peak memory."""

    calls: float
    cores: float
    callers_cores: float
    megabytes: float


async def _load(worker: Worker, crowd: Crowd, callers: int, seconds: float) -> Load:
    running = asyncio.create_task(crowd.run(callers, seconds))
    await asyncio.sleep(RAMP)
    before, own_before, on_line = usage.cpu_seconds(worker), time.process_time(), []
    for _ in range(100):
        await asyncio.sleep(seconds / 100)
        on_line.append(len(crowd.calling))
    used, own = usage.cpu_seconds(worker) - before, time.process_time() - own_before
    await running
    return Load(
        float(np.mean(on_line)), used / seconds, own / seconds, usage.megabytes(worker, peak=True)
    )


def _errands(name: str, speech: Path, office: Path) -> list[Errand]:
    if name == "names":
        return requests_for(write_office(office, 1000))
    from benchmarks.turn_taking.utterances import real_utterances

    directory, utterances = real_utterances(speech, name)
    directory.write_office(office)
    random.Random(0).shuffle(utterances)  # a short run must not get only the first speakers
    return [Errand((Speech(each.samples, each.end),), each.wants) for each in utterances]


def _accuracy(outcomes: list[Outcome]) -> str:
    first = np.mean([o.destinations[:1] == [o.errand.wants] for o in outcomes])
    reached = np.mean([o.connected == o.errand.wants for o in outcomes])
    wrong = np.mean([o.connected not in (None, ATTENDANT, o.errand.wants) for o in outcomes])
    return f"first choice {first:.1%}, reached {reached:.1%}, misrouted {wrong:.1%}"


def _alone(replayer: Replayer, errand: Errand) -> Outcome:
    turns = tuple(CallerTurn(audio=s.samples) for s in errand.steps if isinstance(s, Speech))
    result = replayer.run_call(Call(turns=turns, wants=errand.wants))
    return Outcome(errand, destinations=list(result.destinations), connected=result.connected)


def _report(title: str, outcomes: list[Outcome], load: Load) -> tuple[float, float]:
    """Print one run, and give its median delay and its CPU for a call."""
    taken = [each for each in outcomes if not each.refused]
    delays = [each.delay for each in taken if each.delay]
    print(f"{title}: {len(taken)} calls taken, {len(outcomes) - len(taken)} refused")
    print(
        f"  {load.calls:.0f} on the line, {load.cores:.2f} cores, {load.megabytes:.0f} MB", end=""
    )
    print(f"; the callers used {load.callers_cores:.2f} cores")
    print(f"  delay: {describe_delays(delays)}")
    print(f"  longest wait for a frame: {describe_delays([each.gap for each in taken])}")
    print(f"  cut off: {np.mean([each.cut_off for each in taken]):.1%}")
    print(f"  together: {_accuracy(taken)}", flush=True)
    return float(np.median(delays)), load.cores / load.calls


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--calls", type=int, nargs="+", default=[50, 200])
    parser.add_argument("--seconds", type=float, default=30)
    parser.add_argument("--set", choices=["names", "digits", "words"], default="names")
    parser.add_argument("--speech", type=Path, default=Path("../shared/speech"))
    parser.add_argument("--max-calls", type=int, default=1000)
    parser.add_argument("--cold", action="store_true", help="the rush meets a new server")
    release.add_option(parser)
    arguments = parser.parse_args()
    with TemporaryDirectory() as name:
        office = Path(name)
        errands = _errands(arguments.set, arguments.speech, office)
        replayer, alone = Replayer(Operator.load(office)), dict[Errand, Outcome]()
        for callers in arguments.calls:
            figures = []
            for version, source in release.versions(arguments).items():
                # A new server each time, which has none of the replies in its cache.
                store = f"sqlite:///{office}/{version}-{callers}.db"
                options = ("--office", office, "--store", store, "--max-calls", arguments.max_calls)
                with release.worker(source, office / "log", *options) as worker:
                    queue = itertools.cycle(errands)
                    if not arguments.cold:
                        uvloop.run(Crowd(worker.url, queue).run(_FIRST_CALLERS, _FIRST_SECONDS, 2))
                    crowd = Crowd(worker.url, queue)
                    load = uvloop.run(_load(worker, crowd, callers, arguments.seconds))
                figures.append(_report(f"{callers} callers, {version}", crowd.outcomes, load))
                if version == "today":
                    asked = [each.errand for each in crowd.outcomes if not each.refused]
                    alone |= {each: _alone(replayer, each) for each in set(asked) - alone.keys()}
                    print(f"  alone:    {_accuracy([alone[each] for each in asked])}", flush=True)
            for then in figures[1:]:
                delay, cpu = np.divide(figures[0], then)
                print(f"Today against the release: delay {delay:.2f}, CPU for a call {cpu:.2f}")


if __name__ == "__main__":
    main()
