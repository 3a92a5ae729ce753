"""Debian's baresip as a headless phone."""

import json
import socket
import threading
from contextlib import suppress
from pathlib import Path
from typing import Any, Self

import numpy as np

from asr.audio import write_wav
from deploy.programs import Program, find_program, wait_for
from telephony.g711 import RATE, Samples

_CONFIG = """\
sip_listen 127.0.0.1:{port}
net_interface 127.0.0.1
ctrl_tcp_listen 127.0.0.1:{control}
rtp_ports 40000-49999
module_path /usr/lib/baresip/modules
audio_source aufile,{folder}/hum.wav
audio_player aubridge,earpiece
audio_alert aubridge,bell
snd_path {folder}
module g711.so
module aufile.so
module aubridge.so
module sndfile.so
module_tmp account.so
module_app menu.so
module_app ctrl_tcp.so
"""
_LONGEST_CALL = 150 * RATE  # baresip hangs up at the end of its file


class Phone(Program):
    """Registers as `user` at the proxy. `account` holds more of baresip's account parameters.

    It sends a tone of `hum` Hz, or silence, until it is told to speak.
    """

    def __init__(
        self, folder: Path, user: str, port: int, proxy: str, account: str = "", hum: float = 0
    ) -> None:
        self.events: list[dict[str, Any]] = []
        self.folder = folder / f"phone-{user}"
        self.folder.mkdir()
        self._control_port = port + 2
        (self.folder / "config").write_text(
            _CONFIG.format(port=port, control=self._control_port, folder=self.folder)
        )
        (self.folder / "accounts").write_text(f"<sip:{user}@{proxy}>;regint=600;{account}\n")
        self._write("hum", 0.2 * np.sin(2 * np.pi * hum / RATE * np.arange(_LONGEST_CALL)))
        command = [find_program("baresip", "baresip-core"), "-f", self.folder]
        super().__init__(command, self.folder / "baresip.log")

    def ready(self) -> bool:
        return "200 OK" in self.log and "baresip is ready" in self.log

    def start(self) -> Self:
        super().start()
        self._control = socket.create_connection(("127.0.0.1", self._control_port))
        threading.Thread(target=self._listen, daemon=True).start()
        return self

    def command(self, name: str, parameters: str = "") -> None:
        """One of baresip's commands: dial, accept, hangup, hold, resume, sndcode."""
        body = json.dumps({"command": name, "params": parameters}).encode()
        self._control.sendall(b"%d:%s," % (len(body), body))

    def speak(self, samples: Samples) -> None:
        """Say this now."""
        path = self._write(f"said-{len(self.events)}", np.pad(samples, (RATE // 4, _LONGEST_CALL)))
        self.command("ausrc", f"aufile,{path}")

    def expect(self, kind: str, count: int = 1) -> dict[str, Any]:
        """Wait for the phone's `count`th event of this kind, such as CALL_ESTABLISHED."""
        return wait_for(
            lambda: [event for event in self.events if event["type"] == kind][count - 1 :], kind
        )[0]

    def heard(self) -> Samples:
        """What has come out of the earpiece in the latest call, up to its first hold."""
        dumps = sorted(self.folder.glob("*-dec.wav"))
        # The header's length is not filled in until the call is over.
        pcm = dumps[-1].read_bytes()[44:] if dumps else b""
        return np.frombuffer(pcm, "<i2", len(pcm) // 2).astype(np.float32) / np.float32(32768)

    def _write(self, name: str, samples: Any) -> Path:
        path = self.folder / f"{name}.wav"
        write_wav(path, samples.astype(np.float32), RATE)
        return path

    def _listen(self) -> None:
        """The control socket speaks in netstrings."""
        with self._control, self._control.makefile("rb") as stream, suppress(OSError):
            while length := b"".join(iter(lambda: stream.read(1).strip(b":"), b"")):
                message = json.loads(stream.read(int(length) + 1)[:-1])
                if message.get("event"):
                    self.events.append(message)
