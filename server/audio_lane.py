"""A short way for a WebSocket's audio, past aiohttp's queues and tasks.

Those cost more than all else that is done with a frame, and a call has 100 frames a second. Only
whole binary messages take this way. The rest of RFC 6455, and every fault, is left to aiohttp.
"""

import asyncio
import struct
from collections.abc import Callable
from typing import cast

_TEXT, _BINARY = 0x81, 0x82  # a frame's first byte, when it is a whole message
_CONTROL = (0x88, 0x89, 0x8A)  # close, ping and pong
_MASKED, _LONG = 0x80, 126  # in its second byte: a length of 126 is followed by two bytes of length
_LONG_HEADER = struct.Struct("!BBH")


class AudioLane(asyncio.Protocol):
    """Stands between a transport and aiohttp's protocol, from the end of the handshake on.

    `queued` counts the messages that aiohttp was given, and whoever reads them there counts it
    down. Until it is 0, audio goes that way too, so that all stays in order.
    """

    def __init__(
        self, transport: asyncio.Transport, most_bytes: int, on_audio: Callable[[bytes], None]
    ) -> None:
        self.queued = 0
        self.on_audio = on_audio
        self._transport = transport
        self._behind = cast(asyncio.Protocol, transport.get_protocol())
        self._most_bytes = most_bytes
        self._events = asyncio.get_running_loop()
        self._partial = self._unsent = b""
        self._is_jammed = False
        transport.set_protocol(self)

    def send(self, audio: bytes) -> bool:
        """Send a binary message at the end of this beat. False if it has to go through aiohttp."""
        if not _LONG <= len(audio) <= 0xFFFF or self._is_jammed:
            return False
        if not self._unsent:
            self._events.call_soon(self.flush)
        self._unsent += _LONG_HEADER.pack(_BINARY, _LONG, len(audio)) + audio
        return True

    def flush(self) -> None:
        """Write what `send` took: several frames at the cost of one, when the ticks run late."""
        unsent, self._unsent = self._unsent, b""
        if unsent and not self._transport.is_closing():
            self._transport.write(unsent)

    def close(self) -> None:
        """Leave all further data to aiohttp."""
        self.flush()
        partial, self._partial, self.on_audio = self._partial, b"", _ignore
        self._is_jammed = True
        if not self._transport.is_closing() and self._transport.get_protocol() is self:
            self._transport.set_protocol(self._behind)
            if partial:
                self._behind.data_received(partial)

    def data_received(self, data: bytes) -> None:
        data, at = self._partial + data, 0
        while len(data) - at >= 4:  # a client's frame has at least six bytes
            kind, size, start = data[at], data[at + 1] - _MASKED, at + 6
            is_usual = 0 <= size <= _LONG and (kind in (_BINARY, _TEXT) or kind in _CONTROL)
            if size == _LONG:
                size, start = data[at + 2] << 8 | data[at + 3], at + 8
            if not is_usual or size > self._most_bytes:
                self._partial = data[at:]
                return self.close()
            if (end := start + size) > len(data):
                break
            if kind == _BINARY and not self.queued:
                mask = (data[start - 4 : start] * (size // 4 + 1))[:size]
                plain = int.from_bytes(data[start:end]) ^ int.from_bytes(mask)
                self.on_audio(plain.to_bytes(size))
            else:
                self.queued += kind not in _CONTROL
                self._behind.data_received(data[at:end])
            at = end
        self._partial = data[at:]
        return None

    def eof_received(self) -> bool | None:
        return self._behind.eof_received()

    def connection_lost(self, exc: Exception | None) -> None:
        self._behind.connection_lost(exc)

    def pause_writing(self) -> None:
        self._is_jammed = True
        self._behind.pause_writing()

    def resume_writing(self) -> None:
        self._is_jammed = False
        self._behind.resume_writing()


def _ignore(audio: bytes) -> None:
    """In place of the tab's own method, which would keep the two alive in a circle."""
