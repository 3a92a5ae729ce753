"""Keys that count once, even when their INFO is sent twice.

Over UDP a peer sends an INFO again if the answer is late or lost, and the stack reports its key
again. Only the stack's trace shows that the two were one request.
"""

import logging
import re
import threading
import time
from collections import deque
from collections.abc import Callable
from weakref import WeakValueDictionary

from telephony.sip.peers import CALL_ID

TRACE_LAG = 0.2  # seconds by which the trace and a key's event may be apart
_INFO = re.compile(r"RX UDP \S+ -> \S+\nINFO ")
_SEQUENCE = re.compile(r"^CSeq[ \t]*:\s*([0-9]{1,10})", re.IGNORECASE | re.MULTILINE)
_MOST_WAITING = 256


class CallKeys:
    """One call's keys, in order. One that repeats the last key waits for the trace."""

    def __init__(self, clock: Callable[[], float] = time.monotonic) -> None:
        self._clock = clock
        self._waiting: deque[tuple[str, float]] = deque()
        self._last_key, self._last_sequence = "", -1
        self._resent: deque[float] = deque(maxlen=_MOST_WAITING)
        self._tracing = threading.Lock()

    def press(self, key: str) -> None:
        """The stack has reported a key."""
        if len(self._waiting) < _MOST_WAITING:
            self._waiting.append((key, self._clock()))

    def note_info(self, sequence: int) -> None:
        """The trace has shown an INFO. The stack itself refuses any but the latest one."""
        with self._tracing:
            if sequence == self._last_sequence:
                self._resent.append(self._clock())
            self._last_sequence = max(sequence, self._last_sequence)

    def take(self) -> list[str]:
        """The keys that are now known to be new."""
        keys = []
        while self._waiting:
            key, at = self._waiting[0]
            if key != self._last_key:
                keys.append(key)
            elif not self._claim_resent(at):
                if self._clock() - at < TRACE_LAG:
                    break
                keys.append(key)
            self._last_key = self._waiting.popleft()[0]
        return keys

    def _claim_resent(self, at: float) -> bool:
        with self._tracing:
            while self._resent:
                if self._resent.popleft() > at - TRACE_LAG:
                    return True
        return False


class InfoTrace(logging.Handler):
    """Add it to the logger of the stack's trace."""

    def __init__(self) -> None:
        super().__init__()
        self._calls: WeakValueDictionary[str, CallKeys] = WeakValueDictionary()

    def keys_of(self, call_id: str) -> CallKeys:
        """A new call's keys, which are followed for as long as they are held."""
        keys = self._calls[call_id] = CallKeys()
        return keys

    def emit(self, record: logging.LogRecord) -> None:
        """Runs on the stack's logging thread."""
        trace = record.getMessage()
        if _INFO.match(trace):
            call_id, sequence = CALL_ID.search(trace), _SEQUENCE.search(trace)
            if call_id and sequence and (keys := self._calls.get(call_id[1])):
                keys.note_info(int(sequence[1]))
