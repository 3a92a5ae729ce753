"""Score look-ups through the line, beside Whisper with nearest-pinyin matching."""

import argparse
import itertools
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from asr.acoustic import AcousticModel
from asr.model_file import BUNDLED
from asr.subspace import SubspaceStates
from benchmarks.look_ups.scoring import Outcome, play
from benchmarks.look_ups.sets import SETS, LookUpSet, with_noise

_CONFIDENCE_BANDS = (0.0, 0.5, 0.9, 0.99, 1.01)


def _arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("sets", nargs="*", default=list(SETS), help=", ".join(SETS))
    parser.add_argument("--speech", type=Path, default=Path("../shared/speech"))
    parser.add_argument("--model", type=Path, default=BUNDLED)
    parser.add_argument("--entries", type=int, default=1000)
    parser.add_argument("--noise", type=float, metavar="DB", help="signal-to-noise ratio")
    parser.add_argument("--fitting-half", action="store_true", help="the half for tuning")
    parser.add_argument("--undivided", action="store_true", help="one sub-space for each state")
    parser.add_argument("--peers", nargs="*", default=[], choices=["tiny", "small"])
    parser.add_argument("--failures", action="store_true", help="list what went wrong")
    return parser.parse_args()


def _report(name: str, outcomes: Sequence[Outcome]) -> None:
    wanted = outcomes[0].look_up.wants is not None
    measures = ("first_choice", "reached", "direct", "misrouted") if wanted else ("misrouted",)
    shares = [f"{m} {np.mean([getattr(o, m) for o in outcomes]):.1%}" for m in measures]
    hearing = sum(outcome.hearing_seconds for outcome in outcomes)
    print(f"{name}, {len(outcomes)} calls: {', '.join(shares)}")
    print(
        f"  CPU: hearing {1000 * hearing / len(outcomes):.1f} ms a look-up, "
        f"{hearing / sum(o.audio_seconds for o in outcomes):.4f} s per second of audio; "
        f"the whole simulated call {1000 * np.mean([o.call_seconds for o in outcomes]):.0f} ms"
    )


def _report_peer(size: str, directory: LookUpSet, outcomes: Sequence[Outcome]) -> None:
    from benchmarks.look_ups.peers import first_choices

    outcomes = outcomes[:: 5 if size == "small" else 1]  # it needs seconds for each clip
    chosen, seconds = first_choices(size, directory, [o.look_up.audio() for o in outcomes])
    right = np.mean([c == o.look_up.wants for c, o in zip(chosen, outcomes, strict=True)])
    ratio = sum(outcome.hearing_seconds for outcome in outcomes) / seconds
    print(f"  Whisper-{size}, {len(outcomes)} clips: first_choice {right:.1%}; ", end="")
    print(f"Zongji's hearing takes {ratio:.3f} of its CPU")


def _report_calibration(outcomes: Sequence[Outcome]) -> None:
    for low, high in itertools.pairwise(_CONFIDENCE_BANDS):
        band = [o for o in outcomes if low < o.confidence <= high]
        if band:
            stated, right = np.mean([(o.confidence, o.first_choice) for o in band], axis=0)
            print(
                f"confidence above {low}: {len(band)} calls, said {stated:.1%}, right {right:.1%}"
            )


def main() -> None:
    arguments = _arguments()
    model = AcousticModel.load(arguments.model)
    if arguments.undivided:
        whole = model.whole_centres
        ones = np.ones(len(whole), np.int64)
        model = replace(model, states=SubspaceStates(whole, np.ones_like(whole), ones))
    everything: list[Outcome] = []
    for name in arguments.sets:
        directory = SETS[name](arguments.speech, arguments.entries)
        if arguments.noise is not None:
            directory = with_noise(directory, arguments.speech, arguments.noise)
        half = [u for u in directory.look_ups if u.half == int(not arguments.fitting_half)]
        outcomes = play(directory, half, model)
        everything += outcomes
        _report(f"{directory.name}, {len(directory.entries)} entries", outcomes)
        for size in arguments.peers if half[0].wants else ():
            _report_peer(size, directory, outcomes)
        for outcome in outcomes if arguments.failures else ():
            if outcome.misrouted or (outcome.look_up.wants and not outcome.direct):
                heard = [
                    (t.heard, round(t.confidence, 2)) for t in outcome.result.engine_turns[1:3]
                ]
                print("   ", outcome.look_up.label, outcome.first_choice, heard)
    _report_calibration(everything)


main()
