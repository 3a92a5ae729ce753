"""Listens for SIP calls, and hands on those from allowed peers."""

import asyncio
import errno
import logging
import socket
from collections.abc import Awaitable, Callable
from contextlib import suppress
from dataclasses import replace

from baresip import Account, BaresipError, Call, Config, Runtime, UserAgent

from phonetics.errors import InputError
from telephony.sip.keys import InfoTrace
from telephony.sip.line import SipLine
from telephony.sip.peers import Peers, asserted_number
from telephony.sip.registration import EXPIRY, Registration
from telephony.sip.settings import Hop, SipSettings

_log = logging.getLogger(__name__)

_IDENTITY = "P-Asserted-Identity"
_TRACE = logging.getLogger("baresip.native.sip")
_NO_VIDEO = "video_codecs=none"
_CATCH_ALL = ("catchall=yes", _NO_VIDEO)  # answers any number
_SPARE_CALLS = 100  # room for calls that are being refused, or torn down


class SipEndpoint:
    """`take` answers a line or leaves it; either way the line is closed when it returns.

    `turned_away` is told of each call from a peer that is not allowed.
    """

    def __init__(
        self,
        settings: SipSettings,
        max_calls: int,
        take: Callable[[SipLine], Awaitable[None]],
        turned_away: Callable[[str], None],
    ) -> None:
        self.dead = asyncio.Event()
        self.registration: Registration | None = None
        self._settings = settings
        self._max_calls = max_calls
        self._take = take
        self._turned_away = turned_away
        self._runtime = Runtime()
        self._runtime.on_dead = self.dead.set
        self._peers = Peers()
        self._infos = InfoTrace()
        self._calls: set[asyncio.Task[None]] = set()

    async def start(self) -> None:
        """Listen, and begin to register if the settings name a user."""
        settings = self._settings
        # What the library logs of a failure is logged here too, with the fix.
        logging.getLogger("baresip").setLevel(logging.CRITICAL)
        _TRACE.setLevel(logging.DEBUG)
        _TRACE.propagate = False
        _TRACE.addHandler(self._peers)
        _TRACE.addHandler(self._infos)
        await self._listen()
        if pbx := settings.user and settings.pbx:
            account = Account(
                settings.user,
                str(pbx),
                settings.password,
                reg_interval=EXPIRY,
                transport=pbx.transport,
                extra_params=(_NO_VIDEO,),
            )
            self.registration = Registration(await self._agent(account), f"{settings.user}@{pbx}")
        here = Account("zongji", str(settings.listen), "", reg_interval=0, extra_params=_CATCH_ALL)
        # An account takes calls over one transport only.
        await self._agent(here)
        await self._agent(replace(here, transport="tcp"))

    async def withdraw(self) -> None:
        """Give up the registration. Calls under way go on."""
        if self.registration:
            await self.registration.end()

    async def close(self) -> None:
        """Hang up on all calls and stop listening."""
        await self.withdraw()
        for call in self._calls:
            call.cancel()
        await asyncio.gather(*self._calls, return_exceptions=True)
        with suppress(BaresipError):
            await self._runtime.close()
        _TRACE.removeHandler(self._peers)
        _TRACE.removeHandler(self._infos)

    async def _listen(self) -> None:
        listen = self._settings.listen
        try:
            await self._runtime.start(self._config())
        except BaresipError as error:
            raise InputError(f"--sip {listen}: {error}; choose another port.") from None
        # Given an address that no interface has, the stack starts but listens nowhere.
        if not _is_taken(listen):
            await self._runtime.close()
            raise InputError(f"--sip {listen}: give an address of this machine's interfaces.")

    def _config(self) -> Config:
        listen = self._settings.listen
        return Config(
            net_interface=listen.host,
            expose_headers=(_IDENTITY,),
            sip_trace=True,
            max_concurrent_calls=self._max_calls + _SPARE_CALLS,
            extra_config_text=(
                f"sip_listen {listen}\n"
                "sip_transports udp,tcp\n"  # no TLS: the bundled OpenSSL is past its end of life
                "rtp_ports 16384-32767\n"
                "audio_jitter_buffer_ms 40-160\n"
            ),
        )

    async def _agent(self, account: Account) -> UserAgent:
        # Obeying a caller's own REFER would let it dial any number.
        agent = await UserAgent.create(self._runtime, account, transfer_policy="reject")
        agent.on_incoming(self._ring)
        return agent

    def _ring(self, call: Call) -> None:
        task = asyncio.create_task(self._attend(call))
        self._calls.add(task)
        task.add_done_callback(self._calls.discard)

    async def _attend(self, call: Call) -> None:
        settings = self._settings
        peer = await self._peers.sender(call.call_id or "")
        if peer is None or not settings.allows(peer.address):
            self._turned_away(str(peer.address) if peer else "an unknown address")
            with suppress(BaresipError):
                await call.reject()
            return
        identity = call.headers.get(_IDENTITY, "") if settings.trusts(peer.address) else ""
        keys = self._infos.keys_of(call.call_id or "")
        line = SipLine(call, settings.pbx or peer.hop, asserted_number(identity), keys)
        try:
            await self._take(line)
        finally:
            await line.close()


def _is_taken(hop: Hop) -> bool:
    family = socket.AF_INET6 if ":" in hop.host else socket.AF_INET
    try:
        with socket.socket(family, socket.SOCK_DGRAM) as probe:
            probe.bind((hop.host, hop.port))
    except OSError as error:
        return error.errno == errno.EADDRINUSE
    return False
