"""SIPp as many callers at once."""

import csv
import signal
from pathlib import Path

from deploy.programs import Program, find_program
from telephony import g711

SCENARIO = Path(__file__).parent / "call.xml"


class Sipp(Program):
    """Makes `calls` calls of `seconds` each to a port on loopback, at `rate` a second.

    Each call sends `speech`, which is mu-law, and then silence.
    """

    stop_signal = signal.SIGINT

    def __init__(
        self,
        folder: Path,
        port: int,
        *,
        calls: int,
        seconds: float,
        rate: float = 10,
        speech: bytes = b"",
    ) -> None:
        self._statistics = folder / "sipp.csv"
        padded = speech.ljust(int(seconds * g711.RATE), g711.SILENCE[:1])
        (folder / "speech.ulaw").write_bytes(padded)
        options = {
            "-sf": SCENARIO,
            "-s": "zongji",
            "-i": "127.0.0.1",
            "-mi": "127.0.0.1",
            "-p": 5090,
            "-m": calls,
            "-l": calls,
            "-r": rate,
            "-d": int(seconds * 1000),
            "-timeout": int(calls / rate + seconds + 90),
            "-stf": self._statistics,
        }
        words = [word for option in options.items() for word in option]
        command = [find_program("sipp", "sip-tester"), f"127.0.0.1:{port}", *words]
        super().__init__([*command, "-trace_stat", "-trace_err", "-nostdin"], folder / "sipp.log")

    def results(self) -> tuple[int, int]:
        """Wait for the end: how many calls succeeded, and how many failed."""
        self.process.wait()
        with self._statistics.open() as file:
            *_, last = csv.DictReader(file, delimiter=";")
        return int(last["SuccessfulCall(C)"]), int(last["FailedCall(C)"])
