"""One SIP call as a line."""

import asyncio
import logging
import time
from collections.abc import Callable, Iterable
from contextlib import suppress

from baresip import (
    AudioNotActive,
    AudioRestarted,
    BaresipError,
    Call,
    CallState,
    Event,
    StackEvent,
    TransferFailed,
)

from dialogue.events import Answered, Busy, HungUp, NoAnswer
from telephony import g711
from telephony.line import DialResult, Hold, Incoming, Key, Notice, PromptStopped
from telephony.sip.keys import CallKeys
from telephony.sip.settings import Hop

_log = logging.getLogger(__name__)

MEDIA_TIMEOUT = 12.0  # seconds
_TRANSFER_TIMEOUT = 30.0  # seconds; it counts on hold too, which the loop's time-outs do not
_READ_BYTES = 2 * g711.RATE // 5
# The stack sends by its own clock. This much in hand keeps a late tick from breaking up a word.
_CUSHION = g711.SILENCE * 2
_BUSY = frozenset({486, 600, 603})
_UNANSWERED = frozenset({None, 408, 480, 487})


class SipLine:
    """`caller` is the number that a trusted peer asserted. Transfers go to `pbx`."""

    def __init__(
        self,
        call: Call,
        pbx: Hop,
        caller: str | None,
        keys: CallKeys,
        clock: Callable[[], float] = time.monotonic,
    ) -> None:
        self.caller = caller
        self.dialable: frozenset[str] = frozenset()
        self._call = call
        self._pbx = pbx
        self._keys = keys
        self._clock = clock
        self._arrived: list[Incoming] = []
        self._heard_at: float | None = None  # None until media first arrives
        self._packets = 0
        self._sounding = False
        self._transferring = False
        call.on(self._take_event)

    @property
    def call_id(self) -> str:
        """The SIP Call-ID, by which the PBX's logs know the call."""
        return str(self._call.call_id)

    async def answer(self) -> bool:
        """Pick up. False if the caller is gone first."""
        try:
            # Without `video` the stack follows its answer with a needless re-INVITE.
            await self._call.answer(video=True)
            await self._call.wait_established()
        except BaresipError as error:
            _log.info("SIP call %r was not established: %s", self.call_id, error)
            return False
        return True

    async def close(self) -> None:
        """Hang up, or refuse with 486 if the call was never answered."""
        with suppress(BaresipError):
            if self._call.state is CallState.INCOMING:
                await self._call.reject()
            elif self._call.state is not CallState.CLOSED:
                await self._call.hangup()

    def read(self) -> Iterable[Incoming]:
        arrived, self._arrived = self._arrived, []
        arrived += map(Key, self._keys.take())
        with suppress(AudioNotActive, AudioRestarted):
            if pcm := self._call.audio.read(_READ_BYTES):
                self._heard_at = self._clock()
                arrived.append(g711.from_pcm16(pcm))
        if self._transferring or self._call.remote_on_hold:
            self._excuse_silence()
        # A transfer that succeeds closes the call, and that is no hang-up.
        if not self._transferring and (self._call.state is CallState.CLOSED or self._media_lost()):
            arrived.append(HungUp())
        return arrived

    def write(self, frame: bytes) -> None:
        # The stack fills gaps with silence, so leaving it out works off any backlog.
        was_sounding, self._sounding = self._sounding, frame != g711.SILENCE
        if self._sounding:
            with suppress(AudioNotActive, AudioRestarted):
                self._call.audio.write(g711.to_pcm16(frame if was_sounding else _CUSHION + frame))

    def notify(self, notice: Notice) -> None:
        if isinstance(notice, PromptStopped):
            with suppress(AudioNotActive, AudioRestarted):
                self._call.audio.flush_tx()

    async def dial(self, extension: str) -> DialResult:
        """Transfer by REFER, and only to a number in `dialable`."""
        if extension not in self.dialable:
            _log.error("Refused to dial %r, which the office does not list", extension)
            return NoAnswer(refused=True)
        self._transferring = True
        try:
            await self._call.transfer(self._pbx.uri(extension), timeout=_TRANSFER_TIMEOUT)
        except (BaresipError, ValueError) as error:
            _log.info("Transfer to %s: %s", extension, error)
            failure = error
        else:
            return Answered()
        finally:
            self._transferring = False
        if self._call.state is CallState.CLOSED:
            await asyncio.Event().wait()  # There is no result: `read` reports the hang-up.
        return _dial_result(failure)

    def _take_event(self, event: StackEvent) -> None:
        if event.event is Event.CALL_DTMF_START and event.text in tuple("0123456789*#"):
            self._keys.press(str(event.text))
        elif event.event in (Event.CALL_HOLD, Event.CALL_RESUME):
            self._arrived.append(Hold(event.event is Event.CALL_HOLD))
        elif event.event is Event.CALL_RTCP:
            # A phone that suppresses silence sends comfort noise, which is never decoded.
            packets = event.stats.get("rx", {}).get("packets", 0)
            if packets > self._packets:
                self._excuse_silence()
            self._packets = packets

    def _excuse_silence(self) -> None:
        if self._heard_at is not None:
            self._heard_at = self._clock()

    def _media_lost(self) -> bool:
        if self._heard_at is None or self._clock() - self._heard_at < MEDIA_TIMEOUT:
            return False
        _log.warning("No audio has arrived for %d s: ending the call", MEDIA_TIMEOUT)
        self._heard_at = None
        return True


def _dial_result(failure: Exception) -> DialResult:
    if not isinstance(failure, TransferFailed):
        return NoAnswer(refused=True)
    return Busy() if failure.status in _BUSY else NoAnswer(failure.status not in _UNANSWERED)
