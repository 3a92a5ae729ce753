"""Keeps the SIP stack's threads from crowding out the calls' own work.

The stack has three threads for each call, and one of them wakes every 4 ms to see whether a packet
is due. Each such waking would cost a timer interrupt, and push whatever runs off its core. A new
thread inherits how its maker is scheduled, so the stack is started from one that is patient.
"""

import os
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

_SLACK = 3_000_000  # nanoseconds by which a timer may be late, so that many share one interrupt


@contextmanager
def patient_threads() -> Iterator[None]:
    """On Linux, threads that start meanwhile wait their turn, and so do those that they start."""
    if sys.platform != "linux" or os.sched_getscheduler(0) != os.SCHED_OTHER:
        yield
        return
    _schedule(os.SCHED_BATCH, _SLACK)
    try:
        yield
    finally:
        _schedule(os.SCHED_OTHER, 0)  # 0 is the default slack


def _schedule(policy: int, slack: int) -> None:
    with suppress(OSError):  # a sandbox may forbid either, and then only speed is lost
        os.sched_setscheduler(0, policy, os.sched_param(0))
        Path("/proc", str(threading.get_native_id()), "timerslack_ns").write_text(str(slack))
