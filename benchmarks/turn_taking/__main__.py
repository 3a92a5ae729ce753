"""Measure turn-taking through the whole call loop, on the virtual clock."""

import argparse
from pathlib import Path

from benchmarks.turn_taking import delay, interruptions, memory
from benchmarks.turn_taking.utterances import REAL_SETS, real_utterances, service_for

_PARTS = ("delay", "interruptions", "memory")


def _delay(speech: Path, noise: float | None, every: int) -> None:
    requests: list[delay.Timed] = []
    everything: list[delay.Timed] = []
    for name in REAL_SETS:
        directory, utterances = real_utterances(speech, name, noise)
        service = service_for(directory)
        timed = [delay.time_reply(service, utterance) for utterance in utterances[::every]]
        delay.report(directory.name, timed)
        everything += timed
        requests += timed if utterances[0].wants else []
    delay.report("requests (digits and words)", requests)
    delay.report("all", everything)


def _interruptions(speech: Path, every: int) -> None:
    directory, callers = real_utterances(speech, "digits")
    service, talk = service_for(directory), real_utterances(speech, "sentences")[1]
    lines = {"echo 10 dB down": interruptions.echoing} | {
        f"talk {down} dB down": interruptions.talking(talk, down) for down in (15, 20)
    }
    for name, line in lines.items():
        interruptions.false_interruptions(name, service, line, 100 // every)
    callers = callers[:: 2 * every]
    interruptions.barge_in("barge-in, clean line", service, callers, lambda _: None)
    for name, line in list(lines.items())[:2]:
        interruptions.barge_in(f"barge-in, {name}", service, callers, line)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", default=_PARTS, help=", ".join(_PARTS))
    parser.add_argument("--speech", type=Path, default=Path("../shared/speech"))
    parser.add_argument("--noise", type=float, metavar="DB", help="signal-to-noise ratio")
    parser.add_argument("--every", type=int, default=1, metavar="N", help="run one call in N")
    arguments = parser.parse_args()
    if unknown := set(arguments.parts) - set(_PARTS):
        parser.error(f"there is no part {unknown.pop()}")
    if "memory" in arguments.parts:
        memory.over_calls(5000 // arguments.every)
    if "delay" in arguments.parts:
        _delay(arguments.speech, arguments.noise, arguments.every)
    if "interruptions" in arguments.parts:
        _interruptions(arguments.speech, arguments.every)


main()
