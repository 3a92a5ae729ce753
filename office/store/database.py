"""Transactions on SQLite or PostgreSQL that fail quickly, and work again once the database does."""

import sqlite3
import threading
import time
from collections.abc import Callable
from importlib.util import find_spec
from pathlib import Path
from typing import Any, TypeVar

import sqlalchemy as sa

from office.store.attempt import Attempt, Undo
from office.store.migration import ensure_schema
from office.store.schema import SCHEMA_VERSION
from phonetics.errors import InputError

PATIENCE = 2  # seconds that a caller may be kept waiting
REST = 3  # seconds after a time-out in which nobody waits again

_T = TypeVar("_T")
_EXAMPLES = "write sqlite:///FILE or postgresql://USER@HOST/DATABASE."
# For one transaction at a time: PgBouncer refuses them as start-up options, and would pass a
# session's settings on to its other clients.
_LOCAL_SETTINGS = sa.select(
    sa.func.set_config("statement_timeout", str(PATIENCE * 1000), True),
    sa.func.set_config("synchronous_commit", "on", True),
)


class StoreUnavailable(InputError):
    """The store could not be read or written just now."""


class StoreTooNew(StoreUnavailable):
    """The store was made by a later release."""


def parse_url(text: str) -> sa.URL:
    """A store's URL, or a path to an SQLite file. No message repeats it: it may hold a password."""
    if not any(mark in text for mark in ("://", "@", "=")):
        return sa.URL.create("sqlite", database=text)
    try:
        url = sa.make_url(text)
    except (sa.exc.ArgumentError, ValueError):
        raise InputError(f"--store: this is not a database URL; {_EXAMPLES}") from None
    if url.get_backend_name() == "sqlite" and not (url.host or url.username):
        return url.set(drivername="sqlite")
    if url.get_backend_name() not in ("postgresql", "postgres"):
        raise InputError(f"--store: only SQLite and PostgreSQL are supported; {_EXAMPLES}")
    if "@" in f"{url.host}{url.database}":
        raise InputError("--store: the URL has more than one @; write an @ in a password as %40.")
    if find_spec("psycopg") is None:
        raise InputError(
            '--store: PostgreSQL needs its driver; in the checkout, run pip install ".[postgres]".'
        )
    return url.set(drivername="postgresql+psycopg")


class Database:
    """Shared by all calls and threads. The tables are created on first use."""

    def __init__(self, url: sa.URL) -> None:
        self._is_sqlite = url.drivername == "sqlite"
        in_file = self._is_sqlite and url.database not in (None, "", ":memory:")
        self.file = Path(url.database or "") if in_file else None
        self._engine = _sqlite_engine(url) if self._is_sqlite else _postgres_engine(url)
        self._passwords = [url.password or "", *url.normalized_query.get("password", ())]
        self.name = str(self.file or _without_secrets(url))
        self._turn = threading.Lock()
        self._inode: int | None = None
        self._checked = False
        self._resting_until = 0.0

    @property
    def is_busy(self) -> bool:
        """Whether work would have to queue behind another thread's, as only SQLite's does."""
        return self._turn.locked()

    def run(self, work: Callable[[sa.Connection], _T], queuing: float = 0) -> _T:
        """Do `work` in one transaction, which is on disk by the time that this returns.

        Work that no caller waits for may spend more seconds `queuing` behind other threads'.
        """
        return self._run(work, None, queuing)

    def promise(self, work: Callable[[sa.Connection], Undo]) -> None:
        """As `run`, for a change that a caller is told of: if this raises, it does not stand.

        `work` returns its own undoing, for when a commit's outcome is learnt too late or never.
        """
        self._run(work, lambda undo: undo)

    def read(self, query: sa.Executable) -> list[dict[str, Any]]:
        """The rows of a query."""
        return self.run(lambda c: [dict(row) for row in c.execute(query).mappings()])

    def change(self, statement: sa.Executable) -> int:
        """Run one statement, and count the rows that it changed."""
        return self.run(lambda connection: connection.execute(statement).rowcount)

    def close(self) -> None:
        """Let go of the connections."""
        self._engine.dispose()

    def _run(
        self,
        work: Callable[[sa.Connection], _T],
        undo: Callable[[_T], Undo] | None,
        queuing: float = 0,
    ) -> _T:
        started = time.monotonic()
        if started < self._resting_until and not queuing:
            raise self._unavailable("it did not answer in time")
        try:
            if self._is_sqlite:
                return self._in_turn(work, PATIENCE + queuing)
            return Attempt(self._transact, work, undo).result(PATIENCE)
        except (sa.exc.SQLAlchemyError, OSError) as error:
            self._checked = False
            if time.monotonic() - started > PATIENCE * 0.9:
                self._resting_until = time.monotonic() + REST
            cause = str(getattr(error, "orig", error)).partition("\n")[0]
            raise self._unavailable(cause or "it did not answer in time") from None

    def _transact(self, work: Callable[[sa.Connection], _T]) -> _T:
        if not self._checked:
            with self._engine.begin() as connection:
                version = ensure_schema(connection)
            if version > SCHEMA_VERSION:
                raise StoreTooNew(
                    f"{self.name}: the store is version {version}, and this Zongji reads up to "
                    f"{SCHEMA_VERSION}; upgrade Zongji."
                )
            self._checked = True
        with self._engine.begin() as connection:
            if not self._is_sqlite:
                connection.execute(_LOCAL_SETTINGS)
            return work(connection)

    def _in_turn(self, work: Callable[[sa.Connection], _T], patience: float) -> _T:
        # Threads queue here, which is fairer than SQLite's own sleeping and retrying.
        if not self._turn.acquire(timeout=patience):
            raise TimeoutError
        try:
            if self.file:
                self._follow(self.file)
            return self._transact(work)
        finally:
            self._turn.release()

    def _follow(self, file: Path) -> None:
        """Connect afresh after a failure, or when the file has been moved away or replaced."""
        try:
            inode = file.stat().st_ino
        except FileNotFoundError:
            inode = None
            file.parent.mkdir(mode=0o770, parents=True, exist_ok=True)
        if inode is None or inode != self._inode or not self._checked:
            self._engine.dispose()
            self._inode, self._checked = inode, False

    def _unavailable(self, cause: str) -> StoreUnavailable:
        for password in filter(None, self._passwords):
            cause = cause.replace(password, "***")
        fix = (
            "check the file and its permissions, or move it away to start afresh"
            if self._is_sqlite
            else "check the URL, and that PostgreSQL is running"
        )
        return StoreUnavailable(f"{self.name}: the store cannot be used ({cause}); {fix}.")


def _without_secrets(url: sa.URL) -> sa.URL:
    return sa.URL.create(
        url.get_backend_name(), url.username, None, url.host, url.port, url.database
    )


def _sqlite_engine(url: sa.URL) -> sa.Engine:
    engine = sa.create_engine(
        url,
        poolclass=sa.StaticPool,
        connect_args={"timeout": PATIENCE, "check_same_thread": False},
    )
    sa.event.listen(engine, "connect", _set_up_sqlite)
    return engine


def _set_up_sqlite(raw: sqlite3.Connection, _: object) -> None:
    # Without this, the words of a deleted call would stay in the file's free pages.
    raw.execute("PRAGMA secure_delete = ON")
    # A commit is the journal's deletion, and only EXTRA syncs the folder after that.
    raw.execute("PRAGMA synchronous = EXTRA")


def _postgres_engine(url: sa.URL) -> sa.Engine:
    settings = {
        "connect_timeout": PATIENCE,
        "tcp_user_timeout": PATIENCE * 1000,
        "prepare_threshold": None,  # behind a pooler, the next transaction has another session
        "client_encoding": "utf8",
    }
    return sa.create_engine(
        url,
        pool_pre_ping=True,
        pool_timeout=PATIENCE,
        connect_args={key: value for key, value in settings.items() if key not in url.query},
    )
