"""Replay a file of typed calls with each turn spoken by the reserved synthetic voices."""

import argparse
from dataclasses import replace
from pathlib import Path

from benchmarks.look_ups.callers import spoken
from benchmarks.peers.kokoro import words_of
from dialogue.operator import Operator
from simulator.replay.model import Call
from simulator.replay.reading import read_calls
from simulator.replay.report import describe_result
from simulator.replay.runner import Replayer


def _voiced(call: Call, caller: int) -> Call:
    turns = [
        replace(turn, say=None, audio=spoken(words_of(turn.say), caller)) if turn.say else turn
        for turn in call.turns
    ]
    return replace(call, turns=tuple(turns))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--calls", type=Path, default=Path("../shared/calls/institute.yaml"))
    parser.add_argument("--office", type=Path, default=Path("../shared/offices/institute"))
    arguments = parser.parse_args()
    calls = [_voiced(call, number) for number, call in enumerate(read_calls(arguments.calls))]
    results = list(Replayer(Operator.load(arguments.office)).run(calls))
    for result in results:
        if not result.passed:
            print(describe_result(result))
    print(f"{sum(r.passed for r in results)} of {len(results)} calls met every expectation")


if __name__ == "__main__":
    main()
