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
from telephony.sip import identity
from telephony.sip.dialler import Dialler
from telephony.sip.dialogs import DialogTrace
from telephony.sip.keys import InfoTrace
from telephony.sip.leg import Leg
from telephony.sip.line import SipLine
from telephony.sip.peers import Peers
from telephony.sip.registration import EXPIRY, Registration
from telephony.sip.scheduling import patient_threads
from telephony.sip.settings import Hop, SipSettings, Transport

_log = logging.getLogger(__name__)

_TRACE = logging.getLogger("baresip.native.sip")
_NO_VIDEO = "video_codecs=none"
_CATCH_ALL = ("catchall=yes", _NO_VIDEO)  # answers any number
_SPARE_CALLS = 100  # room for calls that are being refused, or torn down


class SipEndpoint:
    """`take` answers a line or leaves it; either way the line is closed when it returns.

    `turned_away` is told of each call that is refused here: a reason for metrics, and advice.
    """

    def __init__(
        self,
        settings: SipSettings,
        max_calls: int,
        take: Callable[[SipLine], Awaitable[None]],
        turned_away: Callable[[str, str], None],
    ) -> None:
        self.dead = asyncio.Event()
        self.registration: Registration | None = None
        self._settings = settings
        self._max_calls = min(max_calls, settings.most_calls)
        self._take = take
        self._turned_away = turned_away
        self._runtime = Runtime()
        self._runtime.on_dead = self.dead.set
        self._peers = Peers()
        self._infos = InfoTrace()
        self._dialogs = DialogTrace()
        self._extension: UserAgent
        self._agents: dict[Transport, UserAgent] = {}
        self.dialler = Dialler(self._runtime, self._agents, settings, self._dialogs, self._infos)
        self._calls: set[asyncio.Task[None]] = set()
        self._lines = 0

    async def start(self, register: bool = True) -> None:
        """Listen, and begin to register if the settings name a user."""
        settings = self._settings
        # What the library logs of a failure is logged here too, with the fix.
        logging.getLogger("baresip").setLevel(logging.CRITICAL)
        _TRACE.setLevel(logging.DEBUG)
        _TRACE.propagate = False
        for handler in (self._peers, self._infos, self._dialogs):
            _TRACE.addHandler(handler)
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
            self._extension = await self._agent(account)
            if register:
                self.register()
        here = Account("zongji", str(settings.listen), "", reg_interval=0, extra_params=_CATCH_ALL)
        # An account takes calls over one transport only.
        await self._agent(here)
        await self._agent(replace(here, transport="tcp"))

    def register(self) -> Registration:
        """Begin to register as the settings' user."""
        name = f"{self._settings.user}@{self._settings.pbx}"
        self.registration = Registration(self._extension, name)
        return self.registration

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
        await self.dialler.close()
        with suppress(BaresipError):
            await self._runtime.close()
        for handler in (self._peers, self._infos, self._dialogs):
            _TRACE.removeHandler(handler)

    async def _listen(self) -> None:
        listen = self._settings.listen
        try:
            with patient_threads():
                await self._runtime.start(self._config())
        except BaresipError as error:
            raise InputError(f"--sip {listen}: {error}; choose another port.") from None
        # Given an address that no interface has, the stack starts but listens nowhere.
        if not is_taken(listen):
            await self._runtime.close()
            raise InputError(f"--sip {listen}: give an address of this machine's interfaces.")

    def _config(self) -> Config:
        listen = self._settings.listen
        return Config(
            net_interface=listen.host,
            expose_headers=identity.HEADERS,
            sip_trace=True,
            max_concurrent_calls=2 * self._max_calls + _SPARE_CALLS,
            extra_config_text=(
                f"sip_listen {listen}\n"
                "sip_transports udp,tcp\n"  # no TLS: the bundled OpenSSL is past its end of life
                "rtp_ports 16384-32767\n"
                "audio_jitter_buffer_ms 40-160\n"
            ),
        )

    async def _agent(self, account: Account) -> UserAgent:
        # Obeying a caller's own REFER would let it dial any number.
        named = f'"Call {identity.MARK}" {replace(account, dtmf_mode="auto").aor()}'
        agent = await UserAgent.create(self._runtime, named, transfer_policy="reject")
        agent.on_incoming(self._ring)
        self._agents.setdefault(account.transport, agent)
        return agent

    def _ring(self, call: Call) -> None:
        call_id = call.call_id or ""
        leg = Leg(call, self._infos.keys_of(call_id), self._dialogs.follow(call_id))
        task = asyncio.create_task(self._attend(leg))
        self._calls.add(task)
        task.add_done_callback(self._calls.discard)

    async def _attend(self, leg: Leg) -> None:
        settings, headers = self._settings, leg.call.headers
        peer = await self._peers.sender(leg.call.call_id or "")
        if peer is None or not settings.allows(peer.address):
            who = peer.address if peer else "an unknown address"
            advice = f"{who} is not allowed to call; if it should be, name it with --sip-allow."
            self._turned_away("peer", advice)
        elif identity.is_own_call(headers):
            self._turned_away(
                "loop", "A desk forwards its calls back to Zongji; it counts as busy."
            )
        elif self._lines >= settings.most_calls:
            self._turned_away("full", f"All {self._lines} SIP lines are in use; add a worker.")
        else:
            caller = identity.Identity.read(headers, settings.trusts(peer.address))
            leg.dialog.supports_replaces = peer.supports_replaces
            line = SipLine(leg, settings.pbx or peer.hop, caller, self.dialler)
            self._lines += 1
            try:
                await self._take(line)
            finally:
                self._lines -= 1
                await line.close()
            return
        await leg.close()


def is_taken(hop: Hop) -> bool:
    """Whether something on this machine listens there."""
    try:
        with socket.socket(hop.family, socket.SOCK_DGRAM) as probe:
            probe.bind((hop.host, hop.port))
    except OSError as error:
        return error.errno == errno.EADDRINUSE
    return False
