"""The demo call: a synthetic caller's audio goes down the line, and is really recognised."""

from collections.abc import Callable
from dataclasses import dataclass

from asr.audio import read_audio
from simulator.clips import clip
from simulator.line_call import LineCall
from simulator.transcript import describe, speech
from telephony.service import Service
from telephony.tape import Tape

_MAX_CONFIRMATIONS = 3


@dataclass(frozen=True, slots=True)
class Step:
    """A clip to play, and the extension that the caller has in mind if asked to confirm."""

    clip: str
    means: str = ""


DEMO_CALL = (
    Step("is-this-morning-star"),
    Step("zhang-jiahao-extension", "402"),
    Step("the-one-in-research", "402"),
    Step("and-chen-jianhong", "301"),
    Step("put-me-through", "301"),
)


def call_to_any_office(service: Service) -> tuple[Step, ...]:
    """A call that names nobody, for an office whose people the clips do not know."""
    return Step("address"), Step("attendant", service.operator.office.operator)


class Demo:
    """Plays the steps, and hands each line of the transcript to `show` as it happens."""

    def __init__(self, service: Service, show: Callable[[str], None]) -> None:
        self.tape = Tape()
        self._call = LineCall(service, tape=self.tape)
        self._show = show
        self._shown = 0

    def run(self, steps: tuple[Step, ...]) -> str | None:
        """Make the call, and return the extension that it was connected to."""
        call = self._call
        self._catch_up()
        for step in steps:
            self._say(step.clip)
            for _ in range(_MAX_CONFIRMATIONS):
                turn = call.session.last_turn
                if turn.asks == "confirm" and (turn.offered != step.means or step is steps[-1]):
                    self._say("yes-it-is" if turn.offered == step.means else "no-it-is-not")
        call.hang_up()
        return call.session.connected

    def _say(self, name: str) -> None:
        if not self._call.over:
            said = clip(name)
            self._show(speech("Caller", said.text, said.gloss))
            self._call.play(read_audio(said.path))
            self._catch_up()

    def _catch_up(self) -> None:
        for _, notice in self._call.notices[self._shown :]:
            for line in describe(notice):
                self._show(line)
        self._shown = len(self._call.notices)
