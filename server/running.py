"""One server's life: listen, serve, drain, stop."""

import asyncio
import gc
import logging
import os
import signal
import sys
from collections.abc import AsyncIterator, Coroutine
from contextlib import AsyncExitStack, asynccontextmanager
from typing import Any

from aiohttp import web

from phonetics.errors import InputError
from server.access import TOKEN, Access
from server.exchange import Exchange
from server.routes import Site
from server.softphone import example_audio
from telephony.sip.settings import SipSettings

_log = logging.getLogger(__name__)

_YOUNG_OBJECTS = 5000  # between collections; with Python's 700, they take a fiftieth of the CPU
_CROWD = 60  # calls
_SHORT_TURN, _LONG_TURN = 0.00005, 0.005  # seconds for which a thread may keep the lock from others


class Server:
    """Set `finish` to stop after the calls under way, and `halt` to stop at once."""

    def __init__(self, exchange: Exchange) -> None:
        self.exchange = exchange
        self.finish = asyncio.Event()
        self.halt = asyncio.Event()
        self.failed = False
        self._site = Site(exchange)
        self._tasks: set[asyncio.Task[Any]] = set()

    @asynccontextmanager
    async def listening(
        self, host: str, port: int, access: Access, sip: SipSettings | None = None
    ) -> AsyncIterator[str]:
        """Serve while inside the block, which is given the page's URL."""
        async with AsyncExitStack() as stack:
            stack.callback(self.exchange.close)
            stack.callback(self._cancel_tasks)
            if sip:
                await self._listen_for_phones(sip, stack)
            url = await self._listen_for_browsers(host, port, access, stack)
            self.start(self.exchange.office.follow(self.exchange.metrics))
            self.start(self.exchange.watch_load())
            self.start(self._site.board.follow_store())
            self.start(self.exchange.courier.run())
            self.start(self._drain())
            yield url

    def start(self, work: Coroutine[Any, Any, None]) -> None:
        """Run this until the server stops."""
        self._tasks.add(asyncio.create_task(work))

    def sign_in_link(self, url: str) -> str:
        """A link to the console at `url` that makes one administrator, or resets a password."""
        return url.rstrip("/") + self._site.console.new_link()

    async def _listen_for_browsers(
        self, host: str, port: int, access: Access, stack: AsyncExitStack
    ) -> str:
        if self.exchange.office.edition.service.recogniser:
            example_audio()
        runner = web.AppRunner(self._site.application(access), access_log=None, shutdown_timeout=5)
        await runner.setup()
        stack.push_async_callback(runner.cleanup)
        stack.callback(self._site.dismiss_tabs)
        try:
            await web.TCPSite(runner, host, port).start()
        except OSError as error:
            why = os.strerror(error.errno) if error.errno and error.errno > 0 else error.strerror
            raise InputError(f"{host}:{port}: {why}; choose another --port or --host.") from None
        return f"http://{f'[{host}]' if ':' in host else host}:{runner.addresses[0][1]}/"

    async def _listen_for_phones(self, sip: SipSettings, stack: AsyncExitStack) -> None:
        from server.phones import sip_endpoint  # needs the extra

        endpoint = sip_endpoint(sip, self.exchange)
        await endpoint.start()
        stack.push_async_callback(endpoint.close)
        if registration := endpoint.registration:
            self._site.check("registration", lambda: registration.registered)

        async def withdraw() -> None:
            await self.finish.wait()
            await endpoint.withdraw()

        async def stop_if_dead() -> None:
            await endpoint.dead.wait()
            _log.critical("The SIP stack has died, and only a new process can start it again")
            self.failed = True
            self.halt.set()

        self.start(withdraw())
        self.start(stop_if_dead())

    async def _drain(self) -> None:
        await self.finish.wait()
        _log.info("Taking no new calls; %d under way", len(self.exchange.calls))
        await self.exchange.drain()
        self.halt.set()

    def _cancel_tasks(self) -> None:
        for task in self._tasks:
            task.cancel()


def run(exchange: Exchange, host: str, port: int, access: Access, sip: SipSettings | None) -> bool:
    """Serve until a signal comes. False if a fault stopped the server."""
    with asyncio.Runner(loop_factory=_new_event_loop) as runner:
        return runner.run(serve(exchange, host, port, access, sip))


def _new_event_loop() -> asyncio.AbstractEventLoop:
    """libuv's loop, where there is one, spends less on each of a call's 100 packets a second."""
    if sys.platform == "win32":
        return asyncio.new_event_loop()
    import uvloop

    return uvloop.new_event_loop()


async def _share_the_lock(exchange: Exchange) -> None:
    """The loop gives up the interpreter's lock at each packet, and waits a turn to get it back.

    So turns are short, or a reload would stall the calls. In a crowd, so many changes cost more.
    """
    while True:
        is_crowd = len(exchange.calls) > _CROWD and not exchange.office.loading
        sys.setswitchinterval(_LONG_TURN if is_crowd else _SHORT_TURN)
        await asyncio.sleep(0.05)


async def serve(
    exchange: Exchange, host: str, port: int, access: Access, sip: SipSettings | None
) -> bool:
    """As `run`, on the running event loop."""
    server = Server(exchange)
    events = asyncio.get_running_loop()

    def stop(number: int, _: object) -> None:
        at_once = number == signal.SIGINT or server.finish.is_set()
        events.call_soon_threadsafe(server.halt.set if at_once else server.finish.set)

    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, stop)
    async with server.listening(host, port, access, sip) as url:
        # A full collection walks all that start-up loaded, and every call's audio waits for it.
        gc.freeze()
        gc.enable()
        gc.set_threshold(_YOUNG_OBJECTS)
        server.start(_share_the_lock(exchange))
        token = f"?token=${TOKEN}" if access.token else ""
        phones = f" and sip:{sip.listen}" if sip else ""
        print(
            f"Zongji is answering at {url}{token}{phones}\n"
            f"Administrator's sign-in, 管理員登入 (works once): {server.sign_in_link(url)}",
            flush=True,
        )
        await server.halt.wait()
        exchange.draining = True
    _log.info("Stopped")
    return not server.failed
