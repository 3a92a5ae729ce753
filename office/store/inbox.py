"""The messages that callers left, with their audio."""

import os
import tempfile
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import fields
from datetime import UTC, datetime, timedelta
from functools import partial
from pathlib import Path
from typing import Any

import sqlalchemy as sa

from office import MessageSettings, Office
from office.problems import printable
from office.store import schema
from office.store.attempt import Undo
from office.store.database import Database, StoreUnavailable
from office.store.location import copies_folder, delete_recordings, recording_path
from office.store.outbox import MAIL, TRANSCRIPT, WEBHOOK, Outbox, delivery_of
from office.store.records import Delivery, Message
from office.store.slow_disk import LastAnswer

TRANSCRIPT_WAIT = timedelta(minutes=3)  # after which a message is delivered without one

_TABLE = schema.messages
_COLUMNS = [_TABLE.c[field.name] for field in fields(Message) if field.name in _TABLE.c]
_USED = sa.select(sa.func.coalesce(sa.func.sum(_TABLE.c.size), 0))
_ROW_SIZE = 1000  # bytes that a message counts for besides its words and audio
_COPIES_KEPT = timedelta(days=1)
_PURGE_BATCH = 20  # messages in one transaction, which must fit a caller's patience


class InboxFull(StoreUnavailable):
    """The messages fill the space that the office allows them."""


class Inbox:
    """The part of `Store` that keeps messages. Audio is in the database, for any worker to play."""

    def __init__(self, database: Database, office: Office | None) -> None:
        self._database = database
        self._settings = (office and office.messages) or MessageSettings()
        self._copies = copies_folder(office.folder) if office else None
        self._room = LastAnswer[bool](database)
        self.outbox = Outbox(database)

    def has_room(self) -> bool:
        """Whether another message can be taken."""
        return self._room.read(self._has_room)

    def save_message(self, message: Message, audio: bytes | None = None) -> None:
        """Store a message and queue its deliveries, together. `audio` is a WAV file's bytes.

        It is on disk when this returns. Saving an id again changes nothing.
        """
        text = "\n".join(map(printable, message.text.splitlines()))
        values = {column.name: getattr(message, column.name) for column in _COLUMNS}
        values |= {name: printable(values[name]) for name in ("addressee", "email", "number")}
        size = _ROW_SIZE + len(text.encode()) + len(audio or b"")
        values |= {"text": text, "has_audio": bool(audio), "size": size}

        def write(connection: sa.Connection) -> Undo:
            if connection.scalar(sa.select(_TABLE.c.id).where(_TABLE.c.id == message.id)):
                return lambda _: None
            if not self._has_room(connection):
                raise InboxFull(
                    f"The messages fill their {self._settings.space_mb} MB; delete some, or raise "
                    "space_mb under messages in office.yaml."
                )
            connection.execute(_TABLE.insert(), values)
            if audio:
                connection.execute(schema.recordings.insert().values((message.id, audio)))
            for channel, due in self._first_attempts(message, bool(audio)).items():
                delivery = {"message_id": message.id, "channel": channel, "due": due}
                connection.execute(schema.deliveries.insert(), delivery)
            return partial(_delete, [message.id])

        self._database.promise(write)

    def messages(
        self, *, limit: int | None = None, offset: int = 0, done: bool | None = None
    ) -> list[Message]:
        """The messages, newest first; with `done`, only those that are done, or are not."""
        latest = sa.select(*_COLUMNS).order_by(_TABLE.c.taken.desc(), _TABLE.c.id.desc())
        return self._messages(latest.where(_marked(done)).limit(limit).offset(offset))

    def count_messages(self, *, done: bool | None = None) -> int:
        """How many `messages` would give."""
        query = sa.select(sa.func.count()).select_from(_TABLE).where(_marked(done))
        return self._database.run(lambda connection: connection.scalar(query) or 0)

    def message(self, id: str) -> Message | None:
        """The message with this id."""
        found = self._messages(sa.select(*_COLUMNS).where(_TABLE.c.id == printable(id)))
        return found[0] if found else None

    def message_audio(self, id: str) -> bytes | None:
        """A spoken message as a WAV file's bytes."""
        table = schema.recordings
        found = self._database.read(table.select().where(table.c.message_id == printable(id)))
        return bytes(found[0]["wav"]) if found else None

    def copy_audio(self, messages: Iterable[Message], folder: Path) -> dict[str, Path]:
        """A file in `folder` for each spoken message, by its id. Stale copies are deleted."""
        delete_recordings(folder, before=datetime.now(UTC) - _COPIES_KEPT)
        paths = {each.id: recording_path(folder, each.id) for each in messages if each.has_audio}
        for id, path in paths.items():
            if path.exists():
                os.utime(path)
            elif audio := self.message_audio(id):
                folder.mkdir(mode=0o770, parents=True, exist_ok=True)
                with tempfile.NamedTemporaryFile(dir=folder, suffix=".wav", delete=False) as file:
                    file.write(audio)
                Path(file.name).replace(path)
        return paths

    def mark_done(self, id: str, done: bool = True) -> bool:
        """False if there is no such message."""
        update = _TABLE.update().where(_TABLE.c.id == printable(id)).values(done=done)
        return bool(self._database.change(update))

    def delete_message(self, id: str) -> bool:
        """Delete a message, its audio and what is owed for it. False if there is none."""
        return bool(self._delete([printable(id)]))

    def undelivered(self) -> list[Delivery]:
        """The mails and posts that are still owed. Those with an `error` have failed so far."""
        return self.outbox.owed(channels(self._settings) - {TRANSCRIPT})

    def purge_messages(self, now: datetime) -> None:
        """Delete the messages that are older than the office keeps, and stale copies of audio."""
        cutoff = now - timedelta(self._settings.keep_days)
        old = sa.select(_TABLE.c.id).where(_TABLE.c.taken < cutoff).limit(_PURGE_BATCH)
        while rows := self._database.read(old):
            self._delete([row["id"] for row in rows])
        if self._copies:
            delete_recordings(self._copies, before=now - _COPIES_KEPT)

    def _has_room(self, connection: sa.Connection) -> bool:
        return bool((connection.scalar(_USED) or 0) < self._settings.space_mb * 1_000_000)

    def _first_attempts(self, message: Message, is_spoken: bool) -> dict[str, datetime]:
        now, wanted = datetime.now(UTC), channels(self._settings)
        wanted -= {MAIL} if not message.email else set()
        wanted -= {TRANSCRIPT} if message.text or not is_spoken else set()
        later = now + TRANSCRIPT_WAIT if TRANSCRIPT in wanted else now
        return {channel: now if channel == TRANSCRIPT else later for channel in wanted}

    def _messages(self, query: "sa.Select[*tuple[Any, ...]]") -> list[Message]:
        table, chosen = schema.deliveries, query.with_only_columns(_TABLE.c.id)
        theirs = table.select().where(table.c.message_id.in_(chosen), table.c.channel != TRANSCRIPT)
        rows, deliveries = self._database.read(query), dict[str, list[Delivery]]()
        for row in self._database.read(theirs.order_by(table.c.channel)):
            deliveries.setdefault(row["message_id"], []).append(delivery_of(row))
        return [Message(**row, deliveries=tuple(deliveries.get(row["id"], ()))) for row in rows]

    def _delete(self, ids: list[str]) -> int:
        deleted = self._database.run(partial(_delete, ids))
        for id in ids:
            with suppress(OSError):
                if self._copies:
                    recording_path(self._copies, id).unlink()
        return deleted


def channels(settings: MessageSettings) -> set[str]:
    """What these settings do with messages."""
    ways = {MAIL: settings.mail_server, WEBHOOK: settings.webhook, TRANSCRIPT: settings.transcripts}
    return {channel for channel, setting in ways.items() if setting}


def _marked(done: bool | None) -> sa.ColumnElement[bool]:
    return sa.true() if done is None else _TABLE.c.done == done


def _delete(ids: list[str], connection: sa.Connection) -> int:
    for table in (schema.deliveries, schema.recordings):
        connection.execute(table.delete().where(table.c.message_id.in_(ids)))
    return connection.execute(_TABLE.delete().where(_TABLE.c.id.in_(ids))).rowcount
