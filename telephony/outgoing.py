"""The operator's side of a call: the reply that plays, and the ring or hang-up that follows."""

from collections.abc import Sequence

from dialogue.actions import Dial, HangUp
from telephony.g711 import SILENCE, ticks
from telephony.line import DialResult, Notice, PromptStopped, Ring
from telephony.playout import Playout
from telephony.prompts import Prompt
from telephony.ringing import Ringing


class Outgoing:
    """`then` waits for the reply's end. What the line must be told is added to `notices`."""

    def __init__(self, ring_seconds: float) -> None:
        self.playout = Playout()
        self.then: Dial | HangUp | None = None
        self.ringing: Ringing | None = None
        self.notices: list[Notice] = []
        self.hung_up = False
        self._ring_seconds = ring_seconds
        self._rings_early = False

    @property
    def speaking(self) -> bool:
        """Whether a prompt is being played."""
        return self.playout.speaking and not self.playout.paused

    @property
    def dialling(self) -> bool:
        """Whether a desk rings, or is about to."""
        return self.ringing is not None or isinstance(self.then, Dial)

    def begin(self, prompts: Sequence[Prompt], then: Dial | HangUp | None) -> None:
        """A new reply, in place of whatever was playing or ringing."""
        self.pause()
        self.fall_silent()
        self.stop_ringing()
        self.playout, self.then = Playout(prompts, then=then is not None), then

    def pause(self) -> None:
        """Stop the prompt, so that it can go on later."""
        if self.speaking:
            self.playout.paused = True
            self.notices.append(PromptStopped())

    def fall_silent(self) -> None:
        """Give up the rest of the reply."""
        self.playout.abandon()
        self.playout = Playout()

    def next_word(self) -> bytes | None:
        """This tick's frame of the reply, if it has one."""
        # Whatever is said before the announcement is heard whole, however soon the desk answers.
        if self._rings_early and isinstance(self.then, Dial) and self.playout.at_last_prompt:
            self._carry_out(self.then)
        return self.playout.next_frame()

    def between_words(self) -> bytes:
        """The frame for a tick that has no word."""
        if self.then and self.playout.done:
            self._carry_out(self.then)
        return self.ringing.tone() if self.ringing and self.playout.done else SILENCE

    def supervise(self, on: bool) -> None:
        """Whether the line can ring a desk during the announcement."""
        self._rings_early = on
        if self.ringing and not on:
            self.ringing.defer()

    def pick_up(self) -> None:
        """The desk talks to the caller."""
        if self.ringing:
            self.ringing.picked_up = True
            self.pause()
            self.fall_silent()

    def take_result(self) -> DialResult | None:
        """The result of the ringing, which ends with that."""
        if self.ringing and (result := self.ringing.result):
            self.ringing = None
            return result
        return None

    def stop_ringing(self) -> None:
        """Give the desk up."""
        if self.ringing:
            self.notices += self.ringing.stop()
        self.ringing = None

    def _carry_out(self, action: Dial | HangUp) -> None:
        self.then = None
        if isinstance(action, Dial):
            early = not self.playout.done
            self.ringing = Ringing(ticks(self._ring_seconds), early)
            self.notices.append(Ring(action.extension, early, self._ring_seconds))
        else:
            self.hung_up = True
