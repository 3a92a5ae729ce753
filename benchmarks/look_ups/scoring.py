"""Look-ups played down the line, through the whole call loop, and scored."""

import tempfile
import time
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from asr.acoustic import AcousticModel
from asr.audio import RATE
from asr.recogniser import Recogniser
from benchmarks.look_ups.sets import ATTENDANT, LookUp, LookUpSet
from dialogue.operator import Operator
from phonetics.vocabulary import Hypothesis
from simulator.replay.model import Call, CallerTurn
from simulator.replay.results import CallResult
from simulator.replay.runner import Replayer
from telephony.g711 import Samples
from telephony.service import Service
from tts.voice import Voice


class _TimedRecogniser:
    """Counts the CPU time of every recognition that the loop asks for, tentative ones too."""

    def __init__(self, recogniser: Recogniser) -> None:
        self._recogniser = recogniser
        self.seconds = 0.0

    def recognise(self, samples: Samples, /, expects: frozenset[str]) -> tuple[Hypothesis, ...]:
        started = time.process_time()
        heard = self._recogniser.recognise(samples, expects)
        self.seconds += time.process_time() - started
        return heard


@dataclass(frozen=True)
class Outcome:
    """One look-up, with the CPU seconds of its recognition and of its whole call."""

    look_up: LookUp
    result: CallResult
    audio_seconds: float
    hearing_seconds: float
    call_seconds: float

    @property
    def first_choice(self) -> bool:
        return list(self.result.destinations[:1]) == [self.look_up.wants]

    @property
    def reached(self) -> bool:
        return self.result.connected == self.look_up.wants and len(self.result.offered) <= 3

    @property
    def direct(self) -> bool:
        return self.reached and not self.result.offered

    @property
    def misrouted(self) -> bool:
        return self.result.connected not in (None, ATTENDANT, self.look_up.wants)

    @property
    def confidence(self) -> float:
        """How sure the operator was of what it did first."""
        return self.result.engine_turns[1].confidence if self.result.destinations else 0.0


def play(directory: LookUpSet, look_ups: Sequence[LookUp], model: AcousticModel) -> list[Outcome]:
    """One call for each look-up. A caller who wants nobody declines every offer."""
    with tempfile.TemporaryDirectory() as folder:
        directory.write_office(Path(folder))
        operator = Operator.load(Path(folder))
    recogniser = _TimedRecogniser(Recogniser(operator.vocabulary(), model))
    service = Service(operator, recogniser, Voice.load())
    service.warm_up()
    replayer, outcomes = Replayer(operator, service), []
    for look_up in look_ups:
        audio = look_up.audio()
        call = Call(turns=(CallerTurn(audio=audio),), wants=look_up.wants or "nobody")
        recogniser.seconds, started = 0.0, time.process_time()
        result = replayer.run_call(call)
        spent = time.process_time() - started
        outcomes.append(Outcome(look_up, result, len(audio) / RATE, recogniser.seconds, spent))
    return outcomes
