"""Who is absent, and whose calls follow them to another extension."""

from collections.abc import Sequence
from dataclasses import asdict, fields
from datetime import UTC, datetime
from functools import partial
from typing import Any

import sqlalchemy as sa

from office.store import schema
from office.store.attempt import Undo
from office.store.database import Database
from office.store.records import Status
from office.store.slow_disk import LastAnswer

_TABLE = schema.statuses
# Built once, because every turn of every call asks.
_NOT_LAPSED = (
    sa.select(*(_TABLE.c[field.name] for field in fields(Status)))
    .where(_TABLE.c.until > sa.bindparam("now"))
    .order_by(_TABLE.c.id)
)


class Statuses:
    """The part of `Store` that keeps statuses."""

    def __init__(self, database: Database) -> None:
        self._database = database
        self._not_lapsed = LastAnswer[list[Status]](database)

    def set_status(self, *statuses: Status) -> None:
        """Save all of these or none. One with no `since` replaces those that it overlaps."""

        def write(connection: sa.Connection) -> Undo:
            self._not_lapsed.forget()
            added, removed = list[int](), []
            for status in statuses:
                overlaps = _TABLE.c.since.is_(None) | (_TABLE.c.since < status.until)
                replaced = _TABLE.c.since == status.since if status.since else overlaps
                removed += _remove(connection, (_TABLE.c.person == status.person) & replaced)
                inserted = connection.execute(_TABLE.insert().values(asdict(status)))
                added += inserted.inserted_primary_key or ()
            return partial(_put_back, added, removed)

        self._database.promise(write)

    def cancel_status(self, *people: str) -> None:
        """Forget every status of these people, present and future."""

        def write(connection: sa.Connection) -> Undo:
            self._not_lapsed.forget()
            return partial(_put_back, (), _remove(connection, _TABLE.c.person.in_(people)))

        self._database.promise(write)

    def statuses(self, now: datetime) -> dict[str, Status]:
        """The status in force for each person who has one; of two, the one set later."""
        found, now = self._not_lapsed.read(partial(_not_lapsed, now)), now.astimezone(UTC)
        return {each.person: each for each in found if (each.since or now) <= now < each.until}

    def statuses_to_come(self, now: datetime) -> list[Status]:
        """Every status that has not lapsed, whether it has begun or not."""
        return self._database.run(partial(_not_lapsed, now))


def _not_lapsed(now: datetime, connection: sa.Connection) -> list[Status]:
    return [Status(**row) for row in connection.execute(_NOT_LAPSED, {"now": now}).mappings()]


def _remove(connection: sa.Connection, which: sa.ColumnElement[bool]) -> list[dict[str, Any]]:
    removed = [dict(row) for row in connection.execute(_TABLE.select().where(which)).mappings()]
    connection.execute(_TABLE.delete().where(which))
    return removed


def _put_back(
    added: Sequence[int], removed: Sequence[dict[str, Any]], connection: sa.Connection
) -> None:
    # With the new rows gone, either they were never committed or a later status replaced them.
    if added and not connection.execute(_TABLE.delete().where(_TABLE.c.id.in_(added))).rowcount:
        return
    for row in removed:
        if row["id"] not in added:
            connection.execute(schema.insert(connection, _TABLE).on_conflict_do_nothing(), row)
