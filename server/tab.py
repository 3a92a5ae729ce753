"""A WebSocket to a browser's tab. Sending never waits, and what arrives is held to the limits."""

import asyncio
import json
from collections import deque
from collections.abc import AsyncIterator, Callable
from contextlib import asynccontextmanager, suppress

from aiohttp import WSCloseCode, WSMsgType, web

from server.audio_lane import AudioLane
from server.limits import Allowance, Limits, Refused
from server.live_call import Json

Message = bytes | Json

_HEARTBEAT = 20  # seconds
_LAST_WORDS = 2  # seconds for which a closing socket may still send
_TRY_LATER = frozenset({"full", "rate", "stopping"})


class Tab:
    """`on_message` is given audio as bytes and commands as JSON. A command may be `Refused`."""

    def __init__(
        self, socket: web.WebSocketResponse, transport: asyncio.Transport, limits: Limits
    ) -> None:
        self.on_message: Callable[[Message], None] = lambda message: None
        self.gone = asyncio.Event()
        self.refusal: Refused | None = None
        self._socket = socket
        self._limits = limits
        self._unsent: deque[Message] = deque()
        self._wake = asyncio.Event()
        self._closing = False
        self._commands = Allowance(limits.commands, seconds=2)
        self._audio_messages = Allowance(limits.audio_messages, seconds=5)
        self._audio_bytes = Allowance(limits.audio_bytes, seconds=10)
        self._lane = AudioLane(transport, limits.message_bytes, self._hear)

    @property
    def behind(self) -> bool:
        """Whether something is still waiting to be sent."""
        return bool(self._unsent)

    def send(self, message: Message) -> None:
        """Queue a message. A tab that does not keep up is cut off."""
        is_next = not (self._unsent or self._socket.closed or self.gone.is_set())
        if is_next and isinstance(message, bytes) and self._lane.send(message):
            return
        if len(self._unsent) >= self._limits.unsent_messages:
            self.refuse(Refused("slow", "The connection is too slow for a call."))
        elif not self.gone.is_set():
            self._unsent.append(message)
            self._wake.set()

    def refuse(self, refusal: Refused) -> None:
        """End the conversation. The tab is told why when the socket closes."""
        self.refusal = self.refusal or refusal
        self.gone.set()

    async def read(self) -> None:
        """Hand on messages until the tab is gone."""
        try:
            async for message in self._socket:
                self._lane.queued -= 1
                if message.type is WSMsgType.BINARY:
                    self._hear(message.data)
                elif message.type is WSMsgType.TEXT:
                    self.on_message(self._command(message.data))
        except Refused as refusal:
            self.refuse(refusal)
        finally:
            self.gone.set()

    async def write(self) -> None:
        """Send what is queued, until the socket is closed."""
        with suppress(ConnectionError):
            while self._unsent or not self._closing:
                self._lane.flush()
                if not self._unsent:
                    self._wake.clear()
                    await self._wake.wait()
                elif isinstance(message := self._unsent.popleft(), bytes):
                    await self._socket.send_bytes(message)
                else:
                    await self._socket.send_json(message)
            await self._socket.close(code=self._close_code())
        self.gone.set()

    def finish(self) -> None:
        """Close once all is sent."""
        self._lane.close()
        if refusal := self.refusal:
            self._unsent.append(
                {"type": "refused", "reason": refusal.reason, "message": str(refusal)}
            )
        self._closing = True
        self._wake.set()

    def _close_code(self) -> int:
        if self.refusal is None:
            return WSCloseCode.OK
        later = self.refusal.reason in _TRY_LATER
        return WSCloseCode.TRY_AGAIN_LATER if later else WSCloseCode.POLICY_VIOLATION

    def _hear(self, audio: bytes) -> None:
        if not (self._audio_messages.take() and self._audio_bytes.take(len(audio))):
            self.refuse(Refused("too_fast", "Audio came too fast; send 8,000 bytes a second."))
        elif not self.refusal:
            self.on_message(audio)

    def _command(self, text: str) -> Json:
        if not self._commands.take():
            raise Refused("too_fast", f"Send at most {self._limits.commands:g} commands a second.")
        with suppress(ValueError, RecursionError):
            command = json.loads(text)
            if isinstance(command, dict) and all(isinstance(v, str) for v in command.values()):
                return command
        raise Refused("bad_message", "A command is a JSON object whose values are strings.")


@asynccontextmanager
async def open_tab(
    request: web.Request, socket: web.WebSocketResponse, limits: Limits
) -> AsyncIterator[Tab]:
    """Accept the socket. A `Refused` from inside the block is told to the tab."""
    await socket.prepare(request)
    if request.transport is None:
        raise ConnectionResetError("the tab left during the handshake")
    tab = Tab(socket, request.transport, limits)
    reading, writing = asyncio.create_task(tab.read()), asyncio.create_task(tab.write())
    try:
        yield tab
    except Refused as refusal:
        tab.refuse(refusal)
    finally:
        reading.cancel()
        tab.finish()
        _, stuck = await asyncio.wait([writing], timeout=_LAST_WORDS)
        if stuck and request.transport:
            request.transport.abort()
        writing.cancel()


def new_socket(limits: Limits) -> web.WebSocketResponse:
    """A socket for `open_tab`. A message past the limit closes it with code 1009."""
    return web.WebSocketResponse(
        heartbeat=_HEARTBEAT, max_msg_size=limits.message_bytes + 1, compress=False
    )
