"""One SIP call as a line."""

import asyncio
import logging
import time
from collections.abc import Iterable

from baresip import BaresipError, TransferFailed

from dialogue.events import Busy, HandedOver, HungUp, NoAnswer
from telephony import g711
from telephony.line import (
    Announced,
    DialResult,
    Hold,
    Incoming,
    Key,
    Notice,
    PickedUp,
    PromptStopped,
    Ring,
    StopRinging,
    Supervising,
)
from telephony.sip import greeting, outcomes
from telephony.sip.dialler import Dialler
from telephony.sip.identity import Identity
from telephony.sip.leg import Leg
from telephony.sip.outcomes import Barred
from telephony.sip.settings import Hop
from telephony.sip.supervised import SupervisedTransfer

_log = logging.getLogger(__name__)

# In seconds
MEDIA_TIMEOUT = 12.0
_AHEAD = 0.5  # by which a blind transfer is judged before the loop's own time-out
_STEADY = 0.5  # a line that sent audio this recently, while the caller listened, always does
_RETURN = 2.0  # for a caller's audio to come back after a blind transfer has failed
# The stack sends by its own clock. This much in hand keeps a late tick from breaking up a word.
_CUSHION = g711.SILENCE * 2


class SipLine:
    """Transfers go through `pbx`, and only to a number in `dialable`."""

    def __init__(self, leg: Leg, pbx: Hop, identity: Identity, dialler: Dialler) -> None:
        self.identity = identity
        self.dialable: frozenset[str] = frozenset()
        self._leg = leg
        self._pbx = pbx
        self._dialler = dialler
        self._arrived: list[Incoming] = [Supervising(dialler.supervises(pbx))]
        self._held = False
        self._sounding = False
        self._greeting = b""
        self._announced = asyncio.Event()
        self._transfer: SupervisedTransfer | None = None
        self._handing_over = False
        self._ring = Ring("")

    @property
    def call_id(self) -> str:
        """The SIP Call-ID, by which the PBX's logs know the call."""
        return str(self._leg.call.call_id)

    async def answer(self) -> bool:
        """Pick up. False if the caller is gone first."""
        try:
            # Without `video` the stack follows its answer with a needless re-INVITE.
            await self._leg.call.answer(video=True)
            await self._leg.call.wait_established()
        except BaresipError as error:
            _log.info("SIP call %r was not established: %s", self.call_id, error)
            return False
        return True

    async def complete_transfer(self) -> None:
        """Once the call is connected: return when the two no longer need Zongji."""
        if self._transfer:
            await self._transfer.complete()

    async def close(self) -> None:
        """Hang up on caller and desk, or refuse with 486 if the call was never answered."""
        await self._end_transfer()
        await self._leg.close()

    def read(self) -> Iterable[Incoming]:
        leg = self._leg
        arrived, self._arrived = self._arrived, []
        if self._talking:
            return arrived
        if leg.held != self._held:
            self._held = leg.held
            _log.info("on hold" if self._held else "resumed")
            arrived.append(Hold(self._held))
        arrived += map(Key, leg.keys.take())
        if pcm := leg.read():
            arrived.append(g711.from_pcm16(pcm))
        # A blind transfer that succeeds closes the call, and that is no hang-up.
        if self._handing_over:
            leg.excuse_silence()
        elif leg.closed or self._media_lost():
            arrived.append(HungUp())
        return arrived

    def write(self, frame: bytes) -> None:
        # The stack fills gaps with silence, so leaving it out works off any backlog.
        was_sounding, self._sounding = self._sounding, frame != g711.SILENCE
        if self._sounding and not self._talking:
            self._leg.write(g711.to_pcm16(frame if was_sounding else _CUSHION + frame))
        if len(self._greeting) < greeting.LENGTH and (self._sounding or self._greeting):
            self._greeting += frame
            if len(self._greeting) >= greeting.LENGTH and self._sounding:
                self._dialler.greeting.audio = self._greeting

    def notify(self, notice: Notice) -> None:
        match notice:
            case PromptStopped() if not self._talking:
                self._leg.flush()
            case Ring():
                self._ring = notice
                (self._announced.clear if notice.early else self._announced.set)()
            case Announced():
                self._announced.set()
            case StopRinging() if self._transfer:
                self._transfer.drop()

    async def dial(self, extension: str) -> DialResult:
        """Ring the desk while keeping the caller, or else hand the caller over to the PBX."""
        if extension not in self.dialable or not (extension.isascii() and extension.isdigit()):
            _log.error("Refused to dial %r, which the office does not list", extension)
            return NoAnswer(refused=True)
        await self._end_transfer()
        if self._dialler.supervises(self._pbx):
            headers = self.identity.for_desk(str(self._pbx), self.dialable)
            self._transfer = SupervisedTransfer(
                self._dialler, self._leg, self._pbx, extension, headers, self._pick_up
            )
            outcome = await self._transfer.outcome()
            if not isinstance(outcome, Barred):
                return outcome
            if not self._dialler.falls_back(self._pbx, outcome):
                return NoAnswer(refused=True)
        if extension == self.identity.forwarded_by:
            _log.warning("%s forwards its calls back to Zongji", extension)
            return Busy()
        self._arrived.append(Supervising(False))
        await self._announced.wait()
        return await self._hand_over(extension)

    @property
    def _talking(self) -> bool:
        return self._transfer is not None and self._transfer.talking

    def _pick_up(self) -> None:
        self._arrived.append(PickedUp())

    async def _end_transfer(self) -> None:
        if self._transfer:
            self._transfer.drop()
            await self._transfer.ended()

    async def _hand_over(self, extension: str) -> DialResult:
        leg = self._leg
        steady = leg.heard_within(_STEADY)
        self._handing_over = True
        try:
            await leg.call.transfer(self._pbx.uri(extension), timeout=self._ring.seconds - _AHEAD)
        except BaresipError as error:
            _log.info("Transfer to %s: %s", extension, error)
            failure = error
        else:
            return HandedOver()
        finally:
            self._handing_over = False
        if leg.closed:
            await asyncio.Event().wait()  # There is no result: `read` reports the hang-up.
        if not isinstance(failure, TransferFailed):
            return NoAnswer(refused=True)
        # Asterisk reports a busy desk, or nothing, yet has taken the caller away for good.
        if failure.status is None:
            back = leg.held or leg.heard_within(_RETURN)
        else:
            back = not steady or await self._audio_returns()
        return outcomes.of_transfer(failure.status) if back or not steady else HandedOver()

    async def _audio_returns(self) -> bool:
        leg, since = self._leg, time.monotonic() + _STEADY / 2  # what is buffered proves nothing
        while time.monotonic() < since + _RETURN:
            if leg.held or (leg.heard_at or 0) > since:
                return True
            await asyncio.sleep(g711.FRAME_SECONDS)
        return False

    def _media_lost(self) -> bool:
        if self._leg.silent_for < MEDIA_TIMEOUT:
            return False
        _log.warning("No audio has arrived for %d s: ending the call", MEDIA_TIMEOUT)
        self._leg.heard_at = None
        return True
