"""What outlasts a call: statuses, follow-me and call records, in SQLite or PostgreSQL."""

from dialogue.store.database import StoreUnavailable
from dialogue.store.records import CallRecord, Status, TurnRecord
from dialogue.store.store import Store

__all__ = ["CallRecord", "Status", "Store", "StoreUnavailable", "TurnRecord"]
