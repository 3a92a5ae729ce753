"""A scripted SIP caller over UDP, which sends exactly what it is told and times what it hears."""

import re
import select
import socket
import struct
import threading
import time
from collections import deque
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from secrets import token_hex
from typing import Self

import numpy as np

from deploy.programs import wait_for
from telephony import g711

_AUDIBLE = 0.01
_RESEND_AFTER = 0.5  # seconds: T1 of RFC 3261


def header(message: str, name: str) -> str:
    """The first value of a header, or ""."""
    found = re.search(rf"^{name}: *(.*?)\r$", message, re.IGNORECASE | re.MULTILINE)
    return found[1] if found else ""


class Caller:
    """Calls a port on loopback from `address`. It answers every request 200, and REFER 202.

    `sounds` holds the time of each audible packet that has arrived.
    """

    def __init__(self, port: int, address: str = "127.0.0.1", user: str = "caller") -> None:
        self.received: list[str] = []
        self.sounds: list[float] = []
        self.spoke_until = 0.0
        self.sending = True
        self.refer_status = "202 Accepted"
        self._server = ("127.0.0.1", port)
        self._sip, self._rtp = (socket.socket(type=socket.SOCK_DGRAM) for _ in "12")
        self._sip.bind((address, 0))
        self._rtp.bind((address, 0))
        self._here = f"{address}:{self._sip.getsockname()[1]}"
        self._from = f"<sip:{user}@{address}>;tag={token_hex(4)}"
        self._target, self._to, self._route = "", "", ""
        self.call_id, self._sequence = token_hex(8), 0
        self._media: tuple[str, int] | None = None
        self._speech: deque[bytes] = deque()
        self._unanswered: dict[str, tuple[float, Callable[[], None]]] = {}
        self.sent: list[Callable[[], None]] = []  # each sends one of the requests so far again
        self._open = True
        self._thread = threading.Thread(target=self._run, daemon=True)
        self._thread.start()

    def invite(self, number: str = "zongji", *headers: str) -> None:
        """Send the INVITE. `status` then waits for its answer."""
        self._target = f"sip:{number}@127.0.0.1:{self._server[1]}"
        self._to = f"<{self._target}>"
        self.offer("sendrecv", *headers)

    def offer(self, direction: str, *headers: str) -> None:
        """An INVITE with this direction of audio: within a call, sendonly holds."""
        address, port = self._rtp.getsockname()
        offer = (
            f"v=0\r\no=- 1 {self._sequence} IN IP4 {address}\r\n"
            f"s=-\r\nc=IN IP4 {address}\r\nt=0 0\r\n"
            f"m=audio {port} RTP/AVP 0\r\na=rtpmap:0 PCMU/8000\r\na={direction}\r\n"
        )
        self.request("INVITE", *headers, "Content-Type: application/sdp", body=offer)

    def call(self, number: str = "zongji", *headers: str) -> int:
        """Call, and return the final status."""
        self.invite(number, *headers)
        return self.status()

    def status(self) -> int:
        """Wait for the final answer to the latest request."""
        latest = str(self._sequence)
        final = self._first(
            lambda m: bool(re.match(r"SIP/2.0 [2-6]", m)) and header(m, "CSeq").split()[0] == latest
        )
        return int(final.split()[1])

    def expect(self, method: str, count: int = 1) -> str:
        """Wait for the `count`th request of this kind."""
        return wait_for(lambda: self.requests(method)[count - 1 :], method)[0]

    def requests(self, method: str) -> list[str]:
        """The requests of this kind so far, without retransmissions."""
        return list({header(m, "CSeq"): m for m in self.received if m.startswith(method)}.values())

    def request(self, method: str, *headers: str, body: str = "") -> None:
        """Send a request within the call."""
        self._sequence += 1
        send = partial(self._send_request, method, self._sequence, token_hex(6), headers, body)
        self._unanswered[f"{self._sequence} {method}"] = (time.monotonic(), send)
        self.sent.append(send)
        send()

    def press(self, keys: str) -> None:
        """Keys by SIP INFO."""
        for key in keys:
            body = f"Signal={key}\r\nDuration=100\r\n"
            self.request("INFO", "Content-Type: application/dtmf-relay", body=body)
            self.status()

    def report_transfer(self, status: str) -> None:
        """Tell how the latest REFER ended, as a PBX does."""
        refer = header(self.requests("REFER")[-1], "CSeq").split()[0]
        state = "Subscription-State: terminated;reason=noresource"
        kind = "Content-Type: message/sipfrag"
        self.request(
            "NOTIFY", f"Event: refer;id={refer}", state, kind, body=f"SIP/2.0 {status}\r\n"
        )

    def speak(self, samples: g711.Samples) -> None:
        """Say this, and return when it is said."""
        self._speech.extend(g711.frames(g711.encode(samples)))
        wait_for(lambda: not self._speech, "the caller to finish")

    def reply_delay(self) -> float:
        """Wait for the reply to begin: the seconds from the caller's last packet to its first."""
        return self._sound_after(self.spoke_until) - self.spoke_until

    def listen(self, since: float = 0.0) -> None:
        """Wait for the operator to speak and fall silent."""
        self._sound_after(since)
        wait_for(lambda: time.monotonic() - self.sounds[-1] > 0.8, "the reply's end")

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        if self._media:
            self.request("BYE")
            with suppress(TimeoutError):  # the other end may have been killed
                wait_for(lambda: not self._unanswered, "the BYE's answer", seconds=10)
        self._open = False
        self._thread.join()
        self._sip.close()
        self._rtp.close()

    def _sound_after(self, since: float) -> float:
        return wait_for(lambda: next((at for at in self.sounds if at > since), None), "a reply")

    def _first(self, fits: Callable[[str], bool]) -> str:
        return wait_for(lambda: next(filter(fits, self.received), None), "a SIP message")

    def _send_request(
        self, method: str, sequence: int, branch: str, headers: tuple[str, ...] = (), body: str = ""
    ) -> None:
        self._send(
            f"{method} {self._target} SIP/2.0",
            f"Via: SIP/2.0/UDP {self._here};branch=z9hG4bK{branch};rport",
            *([f"Route: {self._route}"] if self._route else []),
            f"From: {self._from}",
            f"To: {self._to}",
            f"Call-ID: {self.call_id}",
            f"CSeq: {sequence} {method}",
            "Max-Forwards: 70",
            *headers,
            body=body,
        )

    def _send(self, *lines: str, body: str = "") -> None:
        last = (f"Contact: <sip:caller@{self._here}>", f"Content-Length: {len(body)}", "", body)
        self._sip.sendto("\r\n".join(lines + last).encode(), self._server)

    def _take(self, message: str) -> None:
        if not message.startswith("SIP/2.0"):
            copied = re.findall(r"^(?:Via|From|To|Call-ID|CSeq):.*?(?=\r)", message, re.MULTILINE)
            status = self.refer_status if message.startswith("REFER") else "200 OK"
            self._send(f"SIP/2.0 {status}", *copied)
            self._media = None if message.startswith("BYE") else self._media
        elif not message.startswith("SIP/2.0 1"):
            self._unanswered.pop(header(message, "CSeq"), None)
            if header(message, "CSeq").endswith("INVITE"):
                self._acknowledge(message)
        self.received.append(message)

    def _acknowledge(self, answer: str) -> None:
        self._to = header(answer, "To")
        branch = re.findall(r"branch=z9hG4bK(\w+)", answer)[0]
        if media := re.search(r"m=audio (\d+)", answer):
            self._media, branch = ("127.0.0.1", int(media[1])), token_hex(6)
            self._target = header(answer, "Contact").split(">")[0].strip("<")
            self._route = self._route or header(answer, "Record-Route")
        self._send_request("ACK", int(header(answer, "CSeq").split()[0]), branch)

    def _run(self) -> None:
        due, count = time.monotonic(), 0
        while self._open:
            wait = max(0.0, due - time.monotonic())
            for ready in select.select([self._sip, self._rtp], [], [], wait)[0]:
                packet = ready.recv(65535)
                if ready is self._sip:
                    self._take(packet.decode(errors="replace"))
                elif np.abs(g711.decode(packet[12:])).max(initial=0) > _AUDIBLE:
                    self.sounds.append(time.monotonic())
            if time.monotonic() >= due:
                due, count = due + g711.FRAME_SECONDS, count + 1
                self._send_frame(count)
                for at, send_again in list(self._unanswered.values()) if count % 50 == 0 else ():
                    if time.monotonic() - at > _RESEND_AFTER:
                        send_again()

    def _send_frame(self, count: int) -> None:
        if self._media and self.sending:
            if self._speech:
                self.spoke_until = time.monotonic()
            frame = self._speech.popleft() if self._speech else g711.SILENCE
            head = struct.pack("!BBHII", 0x80, 0, count & 0xFFFF, count * g711.FRAME, 1)
            self._rtp.sendto(head + frame, self._media)
