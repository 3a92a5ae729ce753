"""A long run of transfers, messages and reloads, to see that nothing in the server grows."""

import argparse
import asyncio
import itertools
import time
from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory

import uvloop

from benchmarks.lab import usage
from benchmarks.lab.crowd import Crowd, Errand
from benchmarks.lab.receivers import MailServer
from benchmarks.lab.requests import Staff, messages_for, requests_for, write_office
from deploy.programs import Worker

_RELOAD_EVERY = 30  # seconds
_ONE_MESSAGE_IN = 10  # calls
_READINGS = 12


def _errands(staff: Staff) -> Iterator[Errand]:
    requests, messages = itertools.cycle(requests_for(staff)), messages_for(staff)
    return (
        next(requests) if at % _ONE_MESSAGE_IN else next(messages)[1] for at in itertools.count(1)
    )


async def _keep_saving(table: Path) -> None:
    original = table.read_text("utf-8")
    for save in itertools.count():
        await asyncio.sleep(_RELOAD_EVERY)
        table.write_text(f"{original}歐陽{chr(ord('明') + save)},{100_000 + save},,\n", "utf-8")


async def _run(worker: Worker, crowd: Crowd, table: Path, callers: int, seconds: float) -> None:
    def read(when: str) -> None:
        sockets, files = usage.sockets_and_files(worker)
        figures = [len(crowd.outcomes), round(usage.megabytes(worker)), usage.threads(worker)]
        figures += [sockets - len(crowd.calling), files]
        print(f"{when:>8}" + "".join(f"{each:>9}" for each in figures), flush=True)

    print("  minute    calls       MB  threads  sockets    files   (sockets: besides the callers')")
    read("before")
    began, saving = time.monotonic(), asyncio.create_task(_keep_saving(table))
    calling = asyncio.create_task(crowd.run(callers, seconds))
    for _ in range(_READINGS):
        await asyncio.sleep(seconds / _READINGS)
        read(f"{(time.monotonic() - began) / 60:.0f}")
    await calling
    saving.cancel()
    await asyncio.sleep(3)
    read("after")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--calls", type=int, default=100)
    parser.add_argument("--minutes", type=float, default=60)
    arguments = parser.parse_args()
    with TemporaryDirectory() as name, MailServer() as mail:
        office = Path(name)
        settings = f"messages: {{mail_server: '{mail.url}', mail_from: z@example.org}}\n"
        errands = _errands(write_office(office, 1000, settings))
        with Worker(office / "log", "--office", office) as worker:
            crowd, table = Crowd(worker.url, errands), office / "staff.csv"
            uvloop.run(_run(worker, crowd, table, arguments.calls, 60 * arguments.minutes))
            connected = sum(each.connected is not None for each in crowd.outcomes)
            refused = sum(bool(each.refused) for each in crowd.outcomes)
            print(f"{connected} connected, {refused} refused, {len(mail.mails)} messages mailed")
            errors = [line for line in worker.log.splitlines() if " ERROR" in line]
            print(
                f"{worker.log.count('Reloaded')} reloads, {len(errors)} errors",
                *errors[:20],
                sep="\n",
            )


if __name__ == "__main__":
    main()
