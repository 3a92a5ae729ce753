"""Start Kamailio, PostgreSQL and two Zongji workers on this machine, until Ctrl-C.

Run it as `python -m deploy.cluster`. Statuses and records are thrown away at the end.
"""

import argparse
import signal
import sys
import time
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory

from deploy.programs import Kamailio, Postgres, Worker, wait_for
from phonetics.errors import InputError
from simulator import DEMO_OFFICE


@dataclass(frozen=True)
class Cluster:
    kamailio: Kamailio
    postgres: Postgres
    workers: tuple[Worker, ...]


@contextmanager
def running_cluster(
    office: Path = DEMO_OFFICE, port: int = 5060, defines: Sequence[str] = ()
) -> Iterator[Cluster]:
    """Kamailio listens at `port`, and the workers 10 and 12 above it."""
    sip_ports = (port + 10, port + 12)
    with ExitStack() as stack:
        logs, data = (Path(stack.enter_context(TemporaryDirectory(prefix="zongji-"))) for _ in "12")
        kamailio = Kamailio(logs, port, sip_ports, *defines)
        postgres = stack.enter_context(Postgres(data))
        stack.enter_context(kamailio)
        options = (
            "--office",
            office.resolve(),
            "--store",
            postgres.url,
            "--sip-trust",
            "127.0.0.1",
        )
        workers = tuple(
            stack.enter_context(Worker(logs / f"{at}.log", *options, "--sip", f"127.0.0.1:{at}"))
            for at in sip_ports
        )
        # Kamailio began to probe before the workers could answer.
        wait_for(lambda: _all_up(kamailio.log), "Kamailio to find the workers")
        yield Cluster(kamailio, postgres, workers)


def _all_up(log: str) -> bool:
    return log.count("worker up") >= log.count("worker down")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--office", type=Path, default=DEMO_OFFICE, metavar="DIR")
    parser.add_argument("--port", type=int, default=5060, help="Kamailio's SIP port")
    arguments = parser.parse_args()
    for number in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
        signal.signal(number, signal.default_int_handler)
    try:
        with suppress(KeyboardInterrupt), running_cluster(arguments.office, arguments.port) as up:
            print(f"Register phones at 127.0.0.1:{arguments.port}, each as its extension.")
            print(f"Call sip:zongji@127.0.0.1:{arguments.port} for the operator.")
            for worker in up.workers:
                print(f"Worker {worker.process.pid}: {worker.url}  log: {worker.log_file}")
            print(f"Store: {up.postgres.url}\nCtrl-C stops them all.", flush=True)
            while True:
                time.sleep(3600)
    except InputError as error:
        print(" ".join(str(error).split()), file=sys.stderr)
        sys.exit(2)


if __name__ == "__main__":
    main()
