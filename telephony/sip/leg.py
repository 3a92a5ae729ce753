"""One SIP call's audio and keys, whether it is the caller's or a desk's."""

import time
from collections.abc import Callable
from contextlib import suppress

from baresip import AudioNotActive, AudioRestarted, BaresipError, Call, CallState, Event, StackEvent

from telephony import g711
from telephony.sip.dialogs import Dialog
from telephony.sip.keys import CallKeys

_READ_BYTES = 2 * g711.RATE // 5


class Leg:
    """Audio is 16-bit PCM. No method but `close` waits, and none fails when the call is gone."""

    def __init__(
        self,
        call: Call,
        keys: CallKeys,
        dialog: Dialog,
        clock: Callable[[], float] = time.monotonic,
    ) -> None:
        self.call = call
        self.keys = keys
        self.dialog = dialog
        self.heard_at: float | None = None  # None until audio first arrives
        self.reason = ""  # why it closed
        self._clock = clock
        self._excused_at = 0.0
        self._packets = 0
        call.on(self._take_event)

    @property
    def closed(self) -> bool:
        return self.call.state is CallState.CLOSED

    @property
    def held(self) -> bool:
        """Whether the far end has put the call on hold."""
        return bool(self.call.remote_on_hold) or self.dialog.held

    @property
    def silent_for(self) -> float:
        """The seconds for which audio has stopped arriving, with no excuse."""
        if self.heard_at is None:
            return 0.0
        return self._clock() - max(self.heard_at, self._excused_at)

    @property
    def backlog(self) -> float:
        """The seconds of audio that are written but not yet sent."""
        with suppress(AudioNotActive):
            return float(self.call.audio.info().tx_buffered / (2 * g711.RATE))
        return 0.0

    def heard_within(self, seconds: float) -> bool:
        """Whether audio has arrived so recently."""
        return self.heard_at is not None and self._clock() - self.heard_at < seconds

    def excuse_silence(self) -> None:
        """Count `silent_for` from now."""
        self._excused_at = self._clock()

    def read(self) -> bytes:
        """What has arrived since the last read."""
        if self.held:
            self.excuse_silence()
        with suppress(AudioNotActive, AudioRestarted):
            if pcm := self.call.audio.read(_READ_BYTES):
                self.heard_at = self._clock()
                return bytes(pcm)
        return b""

    def write(self, pcm: bytes) -> None:
        """Queue audio. The stack sends it by its own clock, and fills gaps with silence."""
        with suppress(AudioNotActive, AudioRestarted):
            self.call.audio.write(pcm)

    def flush(self) -> None:
        """Drop what is queued, by the time that the next packet is due."""
        with suppress(AudioNotActive, AudioRestarted):
            self.call.audio.flush_tx()

    async def close(self) -> None:
        """Hang up, cancel a call that is ringing, or refuse with 486 one that is not answered."""
        with suppress(BaresipError):
            if self.call.state is CallState.INCOMING:
                await self.call.reject()
            elif not self.closed:
                await self.call.hangup()

    def _take_event(self, event: StackEvent) -> None:
        if event.event is Event.CALL_DTMF_START and event.text in tuple("0123456789*#"):
            self.keys.press(str(event.text))
        elif event.event is Event.CALL_CLOSED:
            self.reason = event.text or ""
        elif event.event is Event.CALL_RTCP:
            # A phone that suppresses silence sends comfort noise, which is never decoded.
            packets = event.stats.get("rx", {}).get("packets", 0)
            if packets > self._packets:
                self.excuse_silence()
            self._packets = packets
