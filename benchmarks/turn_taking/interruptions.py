"""Prompts stopped by echo or background talk, and how soon a caller stops one."""

from collections.abc import Callable, Sequence

import numpy as np
from numpy.random import Generator

from benchmarks.turn_taking.utterances import RealUtterance
from dialogue.events import Heard
from simulator.line_call import LineCall
from simulator.line_faults import FaultyLine
from telephony.g711 import RATE, Samples
from telephony.line import PromptStopped, Typed
from telephony.service import Service

USUAL_LEVEL = -26.0  # dBFS: speech on a telephone network
_QUESTIONS = ("你們幾點上班", "王大明的分機幾號", "請再說一次")


def at_speech_level(utterance: RealUtterance, level: float) -> Samples:
    """The recording, scaled so that its speech has this level."""
    own = utterance.samples[utterance.start : utterance.end].std()
    return np.asarray(utterance.samples * 10 ** (level / 20) / own, np.float32)


def echoing(rng: Generator) -> FaultyLine:
    """Echo at the worst level that is allowed for; half of it distorted, some with lost frames."""
    return FaultyLine(
        echo_delay=rng.uniform(0.02, 0.3), distorted=rng.random() < 0.5, loss=rng.choice([0, 0.02])
    )


def talking(talk: Sequence[RealUtterance], down: float) -> Callable[[Generator], FaultyLine]:
    """Lines on which three people talk in turn, so far below the usual level."""

    def line(rng: Generator) -> FaultyLine:
        chosen = [talk[at] for at in rng.integers(len(talk), size=3)]
        sound = np.concatenate([at_speech_level(each, USUAL_LEVEL - down) for each in chosen])
        return FaultyLine(background=np.roll(sound, rng.integers(len(sound))))

    return line


def false_interruptions(
    name: str, service: Service, line: Callable[[Generator], FaultyLine], calls: int
) -> None:
    """The caller types, so any stop and any spoken turn is false."""
    rng, prompts, stopped, answered = np.random.default_rng(0), 0, 0, 0
    for _ in range(calls):
        call = LineCall(service, path=line(rng), greet=False)
        for question in (None, *_QUESTIONS):
            if call.over:
                break
            if question:
                call.loop.feed(Typed(question))
            call.step()
            before = len(call.notices)
            while call.loop.speaking:
                call.step()
            prompts += 1
            stopped += any(isinstance(n, PromptStopped) for _, n in call.notices[before:])
            call.idle(1.5)
        answered += sum(isinstance(h.event, Heard) and h.event.spoken for h in call.handled)
    print(f"{name}, {prompts} prompts: stopped {stopped / prompts:.1%}, ", end="")
    print(f"answered {answered / prompts:.1%}", flush=True)


def barge_in(
    name: str,
    service: Service,
    utterances: Sequence[RealUtterance],
    line: Callable[[Generator], FaultyLine | None],
) -> None:
    """Callers at the usual level break into the greeting."""
    rng, stops, reached = np.random.default_rng(0), [], []
    for utterance in utterances:
        call = LineCall(service, path=line(rng), greet=False)
        call.idle(rng.uniform(1.0, 2.2))
        lead_in = min(utterance.start, RATE // 10)
        onset = call.seconds + lead_in / RATE
        call.send(at_speech_level(utterance, USUAL_LEVEL)[utterance.start - lead_in :])
        call.wait(0.1)
        call.answer_offers(utterance.wants or "")
        stop = min((at for at, n in call.notices if isinstance(n, PromptStopped)), default=99.0)
        stops.append(1000 * (stop - onset))
        reached.append(call.session.connected == utterance.wants)
    in_time = np.mean(np.round(stops) <= 200)
    print(
        f"{name}, {len(stops)} calls: stopped after a median of {np.median(stops):.0f} ms, "
        f"within 200 ms in {in_time:.1%}; reached {np.mean(reached):.1%}",
        flush=True,
    )
