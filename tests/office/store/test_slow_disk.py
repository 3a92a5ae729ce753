"""A commit that does not end, as beside a backup."""

import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from datetime import UTC, datetime, timedelta

import pytest
import sqlalchemy as sa

from office.store import CallRecord, Status, Store, StoreUnavailable, database

NOW = datetime(2026, 3, 2, 10, tzinfo=UTC)
HOUR = timedelta(hours=1)
ANN = Status(person="ann", until=NOW + HOUR)


@pytest.fixture
def store(tmp_path, monkeypatch):
    with Store.open(str(tmp_path / "store")) as store:
        store.ping()
        monkeypatch.setattr(database, "PATIENCE", 0.2)
        monkeypatch.setattr(database, "REST", 0)
        yield store


@contextmanager
def stuck(store, work):
    committing, go_on = threading.Event(), threading.Event()

    def commit(_):
        committing.set()
        go_on.wait(20)

    sa.event.listen(store._database._engine, "commit", commit)
    with ThreadPoolExecutor(1) as thread:
        first = thread.submit(work)
        assert committing.wait(20)
        try:
            yield
        finally:
            go_on.set()
        first.result()


def test_turns_go_on_with_what_was_last_read_and_no_record_is_lost(store):
    store.set_status(ANN, Status(person="bob", since=NOW + HOUR, until=NOW + 3 * HOUR))
    assert (list(store.statuses(NOW)), store.has_room()) == (["ann"], True)
    with stuck(store, lambda: store.save_call(CallRecord(id="first", started=NOW))):
        assert (list(store.statuses(NOW)), store.has_room()) == (["ann"], True)
        assert list(store.statuses(NOW + 2 * HOUR)) == ["bob"]
        for number in range(3):
            store.save_call(CallRecord(id=str(number), started=NOW))
    store.close()
    assert {call.id for call in store.calls()} == {"first", "0", "1", "2"}


@pytest.mark.parametrize("cancels", [False, True])
def test_a_status_that_is_being_changed_is_not_answered_from_memory(store, cancels):
    store.statuses(NOW)
    change = (lambda: store.cancel_status("ann")) if cancels else lambda: store.set_status(ANN)
    with stuck(store, change), pytest.raises(StoreUnavailable):
        store.statuses(NOW)
