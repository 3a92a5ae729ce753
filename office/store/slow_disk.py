"""Keeps a slow disk from holding up calls.

SQLite does one thing at a time, and beside a backup one commit can take seconds. Every turn reads
the store and every call writes to it, so all would queue behind that commit.
"""

import logging
import threading
import time
from collections.abc import Callable
from typing import Generic, TypeVar

import sqlalchemy as sa

from office.store.database import Database, StoreUnavailable

_log = logging.getLogger(__name__)

_T = TypeVar("_T")
_Write = Callable[[sa.Connection], object]

# In seconds
_FRESH = 30.0  # the age up to which an earlier answer may stand in
_BRIEF = 0.1  # for which a call waits for its record, when another's is being written
_GAP = 0.01  # between commits, for other work to get in
_PERSISTENCE = 30.0  # for which the backlog waits its turn
_MOST_WAITING = 10_000  # records


class LastAnswer(Generic[_T]):
    """One query. While another thread has the database, its last answer stands in."""

    def __init__(self, database: Database) -> None:
        self._database = database
        self._last: tuple[float, _T] | None = None

    def read(self, query: Callable[[sa.Connection], _T]) -> _T:
        """The answer, new if that needs no waiting."""
        last = self._last
        if last and self._database.is_busy and time.monotonic() - last[0] < _FRESH:
            return last[1]

        def remember(connection: sa.Connection) -> _T:
            self._last = time.monotonic(), (answer := query(connection))
            return answer

        return self._database.run(remember)

    def forget(self) -> None:
        """Call this in the transaction that changes the answer."""
        self._last = None


class Backlog:
    """Records that come while one is being written share the next commit, on a thread apart."""

    def __init__(self, database: Database) -> None:
        self._database = database
        self._lock = threading.Lock()
        self._waiting: list[_Write] = []
        self._written = threading.Event()  # set when those that are waiting have been dealt with
        self._idle = threading.Event()
        self._idle.set()

    def write(self, record: _Write) -> None:
        """Alone, this is `Database.run`. Otherwise the record may reach the disk a little later."""
        with self._lock:
            is_alone, written = self._idle.is_set(), self._written
            self._idle.clear()
            if len(self._waiting) >= _MOST_WAITING:
                raise StoreUnavailable(f"{self._database.name}: it is too slow; check its disk.")
            self._waiting += [] if is_alone else [record]
        if not is_alone:
            written.wait(_BRIEF)
            return
        try:
            self._database.run(record)
        finally:
            if self._has_more():
                threading.Thread(target=self._catch_up, name="backlog").start()

    def finish(self) -> None:
        """Wait until nothing is left to write."""
        self._idle.wait()

    def _has_more(self) -> bool:
        with self._lock:
            if not self._waiting:
                self._idle.set()
            return bool(self._waiting)

    def _catch_up(self) -> None:
        while True:
            time.sleep(_GAP)
            with self._lock:
                records, self._waiting = self._waiting, []
                written, self._written = self._written, threading.Event()
            self._commit(records)
            written.set()
            if not self._has_more():
                return

    def _commit(self, records: list[_Write]) -> None:
        try:
            self._database.run(lambda connection: [r(connection) for r in records], _PERSISTENCE)
        except Exception as error:
            is_odd = not isinstance(error, StoreUnavailable)
            _log.warning("%d call(s) were not recorded: %s", len(records), error, exc_info=is_odd)
