"""A large office is hidden from the collector, so it must be freed without it."""

import gc
import time
import weakref

from office.collector import LARGE, collector_paused
from server import heap


class Holder:
    pass


async def test_an_old_edition_goes_with_its_last_call(serving, copy_demo, tmp_path):
    async with serving(copy_demo(tmp_path / "demo")) as running:
        live = running.exchange.office
        service = live.edition.service
        parts = [service, service.recogniser, service.operator, service.operator.directory]
        parts = [weakref.ref(part) for part in [*parts, service.operator.office]]
        del service
        with collector_paused():
            call = await running.call()
            await call.send("example", name="address")
            await call.next("caller")
            live.reload()
            assert all(part() for part in parts)
            assert await call.rings("請轉蔡美玲") == "501"
            await call.next("ended")
            await running.until(lambda: not any(part() for part in parts))


def test_a_table_is_emptied_only_once_nothing_else_has_it():
    root, item, shared = Holder(), Holder(), list(range(LARGE + 1))
    root.part = Holder()
    root.part.shared, root.part.own = shared, dict.fromkeys(range(LARGE + 1), item)
    item = weakref.ref(item)
    try:
        heap.set_aside(root)
    finally:
        gc.unfreeze()
    assert len(root.part.own) > LARGE
    del root
    for _ in range(3000):
        time.sleep(0.01 if item() else 0)
    time.sleep(0.1)
    assert item() is None
    assert len(shared) > LARGE
