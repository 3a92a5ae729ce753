"""The store's tables, and their version."""

from datetime import UTC, datetime
from functools import cache
from typing import TYPE_CHECKING

import sqlalchemy as sa
from sqlalchemy.dialects import sqlite

if TYPE_CHECKING:
    from sqlalchemy.dialects import postgresql

SCHEMA_VERSION = 2


class Moment(sa.TypeDecorator[datetime]):
    """A time with its zone, kept as UTC because SQLite keeps no zones."""

    impl = sa.DateTime
    cache_ok = True

    def process_bind_param(self, value: datetime | None, dialect: sa.Dialect) -> datetime | None:
        return value and value.astimezone(UTC).replace(tzinfo=None)

    def process_result_value(self, value: datetime | None, dialect: sa.Dialect) -> datetime | None:
        return value and value.replace(tzinfo=UTC)


metadata = sa.MetaData()
versions = sa.Table("zongji_schema", metadata, sa.Column("version", sa.Integer, nullable=False))
statuses = sa.Table(
    "zongji_statuses",
    metadata,
    sa.Column("id", sa.Integer, primary_key=True),
    sa.Column("person", sa.Text, nullable=False, index=True),
    sa.Column("since", Moment),
    sa.Column("until", Moment, nullable=False, index=True),
    sa.Column("absent", sa.Boolean, nullable=False),
    sa.Column("extension", sa.Text, nullable=False),
    sa.Column("reason", sa.Text, nullable=False),
)
calls = sa.Table(
    "zongji_calls",
    metadata,
    sa.Column("id", sa.Text, primary_key=True),
    sa.Column("started", Moment, nullable=False, index=True),
    sa.Column("ended", Moment),
    sa.Column("caller", sa.Text, nullable=False),
    sa.Column("connected", sa.Text, nullable=False),
    sa.Column("turns", sa.JSON, nullable=False),
    sa.Column("caller_number", sa.Text, nullable=False, server_default=""),
    sa.Column("handed_over", sa.Text, nullable=False, server_default=""),
    sa.Column("left_message", sa.Boolean, nullable=False, server_default=sa.false()),
)
messages = sa.Table(
    "zongji_messages",
    metadata,
    sa.Column("id", sa.Text, primary_key=True),
    sa.Column("taken", Moment, nullable=False, index=True),
    sa.Column("addressee", sa.Text, nullable=False),
    sa.Column("email", sa.Text, nullable=False),
    sa.Column("number", sa.Text, nullable=False),
    sa.Column("text", sa.Text, nullable=False),
    sa.Column("call_id", sa.Text, nullable=False),
    sa.Column("has_audio", sa.Boolean, nullable=False),
    sa.Column("automatic", sa.Boolean, nullable=False),
    sa.Column("done", sa.Boolean, nullable=False),
    sa.Column("size", sa.Integer, nullable=False),  # bytes, counted against the office's cap
)
# Apart from the messages, so that listing them never reads audio.
recordings = sa.Table(
    "zongji_recordings",
    metadata,
    sa.Column("message_id", sa.Text, primary_key=True),
    sa.Column("wav", sa.LargeBinary, nullable=False),
)
deliveries = sa.Table(
    "zongji_deliveries",
    metadata,
    sa.Column("message_id", sa.Text, primary_key=True),
    sa.Column("channel", sa.Text, primary_key=True),
    sa.Column("due", Moment, nullable=False),
    sa.Column("attempts", sa.Integer, nullable=False, default=0),
    sa.Column("error", sa.Text, nullable=False, default=""),
    sa.Column("reason", sa.Text, nullable=False, default=""),
    sa.Column("sent", Moment, index=True),
    sa.Column("holder", sa.Text),
    sa.Column("held_until", Moment),
)
rows = sa.Table(
    "zongji_rows",
    metadata,
    sa.Column("id", sa.Integer, primary_key=True),
    sa.Column("table_name", sa.Text, nullable=False, index=True),
    sa.Column("saved", Moment, nullable=False),
    sa.Column("call_id", sa.Text, nullable=False),
    sa.Column("fields", sa.JSON, nullable=False),
)
secrets = sa.Table(
    "zongji_secrets",
    metadata,
    sa.Column("name", sa.Text, primary_key=True),
    sa.Column("value", sa.Text, nullable=False),
)


def insert(connection: sa.Connection, table: sa.Table) -> "sqlite.Insert | postgresql.Insert":
    """An INSERT that can say what to do on a conflict."""
    return _insert(connection.dialect.name, table)


@cache
def upsert_call(dialect: str) -> sa.Insert:
    """Saves a call in place of any with its id. Building this costs more than running it."""
    statement = _insert(dialect, calls)
    return statement.on_conflict_do_update(index_elements=["id"], set_=dict(statement.excluded))


def _insert(dialect: str, table: sa.Table) -> "sqlite.Insert | postgresql.Insert":
    if dialect == "sqlite":
        return sqlite.insert(table)
    from sqlalchemy.dialects import postgresql  # slow to load, and most offices never use it

    return postgresql.insert(table)
