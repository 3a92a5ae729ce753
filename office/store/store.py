"""The store as a whole: opening it, the call log, and deleting what is too old."""

from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import asdict, fields
from datetime import UTC, datetime, timedelta
from pathlib import Path
from typing import Any, Self

import sqlalchemy as sa

from office import Office
from office.problems import printable
from office.store import schema
from office.store.database import Database, StoreTooNew, StoreUnavailable, parse_url
from office.store.inbox import Inbox
from office.store.location import STORE_FILE, delete_recordings, recording_path, records_folder
from office.store.records import CallRecord, TurnRecord
from office.store.saved_rows import SavedRows
from office.store.slow_disk import Backlog
from office.store.statuses import Statuses

_PAGE = 500  # calls read at a time, so that a long listing never holds up a live call
_PURGE_EVERY = timedelta(hours=1)
_TURN_FIELDS = frozenset(field.name for field in fields(TurnRecord))


class Store(Statuses, Inbox, SavedRows):
    """Safe to share between threads and processes. Any use may raise StoreUnavailable."""

    def __init__(self, url: sa.URL, office: Office | None = None) -> None:
        self._database = Database(url)
        Statuses.__init__(self, self._database)
        Inbox.__init__(self, self._database, office)
        self._backlog = Backlog(self._database)
        self._keep = timedelta(office.keep_records_days) if office else None
        self._audio = records_folder(office.folder) / "audio" if office else None
        self._keep_audio = bool(office and office.keep_audio and self._keep)
        self._purged: datetime | None = None
        try:
            if self.exists:
                self.ping()
        except StoreTooNew:
            raise
        except StoreUnavailable:
            pass  # Calls are taken all the same, and the next use tries again.

    @classmethod
    def open(cls, url: str) -> Self:
        """The store at an SQLite or PostgreSQL URL. It keeps its calls for ever."""
        return cls(parse_url(url))

    @classmethod
    def temporary(cls) -> Self:
        """An empty store in memory."""
        return cls(sa.URL.create("sqlite"))

    @classmethod
    def for_office(cls, office: Office, url: str | None = None) -> Self:
        """The office's SQLite file, or the store at `url`, under the office's rules of keeping."""
        own = sa.URL.create("sqlite", database=str(records_folder(office.folder) / STORE_FILE))
        return cls(parse_url(url) if url else own, office)

    @property
    def name(self) -> str:
        """The file or the URL, without any password."""
        return self._database.name

    @property
    def exists(self) -> bool:
        """False for an SQLite file that no call has created yet."""
        return self._database.file is None or self._database.file.exists()

    def ping(self) -> None:
        """Raise StoreUnavailable unless the database answers."""
        self._database.run(lambda connection: connection.scalar(sa.select(schema.versions)))

    def save_call(self, call: CallRecord) -> None:
        """Save a call, in place of any earlier record with its id.

        While another thread saves one, it may reach the disk a little later, and by `close`.
        """
        number = printable(call.caller_number)
        values = {**asdict(call), "caller": printable(call.caller), "caller_number": number}

        def write(connection: sa.Connection) -> None:
            connection.execute(schema.upsert_call(connection.dialect.name), values)

        # A call on a made-up clock must not age the real records.
        now = min(call.started, datetime.now(UTC))
        if self._keep != timedelta(0):
            self._backlog.write(write)
        is_due = self._purged is None or now - self._purged > _PURGE_EVERY
        if is_due and not self._database.is_busy:
            with suppress(StoreUnavailable):
                self.purge(now)

    def calls(self, *, limit: int | None = None, since: datetime | None = None) -> list[CallRecord]:
        """The latest calls, newest first."""
        return list(self.each_call(limit=limit, since=since))

    def each_call(
        self, *, limit: int | None = None, since: datetime | None = None
    ) -> Iterator[CallRecord]:
        """As `calls`, without holding them all in memory."""
        table = schema.calls
        query = sa.select(table).order_by(table.c.started.desc(), table.c.id.desc())
        page = query = query.where(table.c.started >= since) if since else query
        while rows := self._database.read(
            page.limit(_PAGE if limit is None else min(limit, _PAGE))
        ):
            yield from map(_call, rows)
            limit = None if limit is None else limit - len(rows)
            last = rows[-1]
            earlier = (table.c.started < last["started"]) | (table.c.id < last["id"])
            page = query.where(table.c.started <= last["started"], earlier)

    def call(self, id: str) -> CallRecord | None:
        """The one call whose id is, or starts with, this."""
        column = schema.calls.c.id
        query = sa.select(schema.calls).where(column.startswith(printable(id), autoescape=True))
        rows = self._database.read(query.order_by(sa.func.length(column)).limit(2))
        return _call(rows[0]) if len(rows) == 1 or (rows and rows[0]["id"] == id) else None

    def times_reached(self, since: datetime) -> dict[str, int]:
        """How many calls since then were put through to each extension."""
        table = schema.calls
        query = (
            sa.select(table.c.connected, table.c.handed_over, sa.func.count().label("calls"))
            .where(table.c.started >= since)
            .group_by(table.c.connected, table.c.handed_over)
        )
        counts: Counter[str] = Counter()
        for row in self._database.read(query):
            counts[row["connected"] or row["handed_over"]] += row["calls"]
        return {extension: count for extension, count in counts.items() if extension}

    def audio_path(self, call_id: str) -> Path | None:
        """Where to write a call's audio. None unless the office has asked to keep it."""
        if not (self._audio and self._keep_audio):
            return None
        try:
            self._audio.mkdir(mode=0o770, parents=True, exist_ok=True)
        except OSError:
            return None
        return recording_path(self._audio, call_id)

    def purge(self, now: datetime) -> None:
        """Delete the calls, audio, messages and lapsed statuses that the office no longer keeps."""
        if self._keep is None:
            return
        self.purge_messages(now)
        cutoff = now - self._keep
        self._database.change(schema.calls.delete().where(schema.calls.c.started < cutoff))
        self._database.change(schema.statuses.delete().where(schema.statuses.c.until < cutoff))
        if self._audio:
            delete_recordings(self._audio, before=cutoff)
        self._purged = now

    def close(self) -> None:
        """Let go of the database. A temporary store is gone for good."""
        self._backlog.finish()
        self._database.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()


def _call(row: dict[str, Any]) -> CallRecord:
    # A later release may add to a turn without changing the tables.
    turns = ({key: turn[key] for key in turn.keys() & _TURN_FIELDS} for turn in row["turns"])
    return CallRecord(**{**row, "turns": tuple(TurnRecord(**turn) for turn in turns)})
