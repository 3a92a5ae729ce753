"""From saving the staff table to its being in service, for spoken and typed calls alike."""

import argparse
import time
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.look_ups.sets import names
from deploy.programs import Worker, wait_for


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--staff", type=int, default=1000)
    parser.add_argument("--saves", type=int, default=20)
    arguments = parser.parse_args()
    waits: list[float] = []
    with TemporaryDirectory() as name:
        office, memory = Path(name), []
        names(office, arguments.staff).write_office(office)
        with Worker(office / "log", "--office", office) as worker:
            for save in range(1, arguments.saves + 1):
                began = time.monotonic()
                with (office / "staff.csv").open("a", encoding="utf-8") as table:
                    table.write(f"歐陽{chr(ord('明') + save)},{90000 + save},\n")
                wait_for(lambda: worker.log.count("Reloaded") == len(waits) + 1, "the reload")
                waits.append(time.monotonic() - began)
                memory.append(worker.metric("process_resident_memory_bytes") / 1e6)
    waits.sort()
    print(f"{arguments.staff} staff: median {waits[len(waits) // 2]:.2f} s, most {waits[-1]:.2f} s")
    print(f"Memory after each save, in MB: {' '.join(f'{each:.0f}' for each in memory)}")


if __name__ == "__main__":
    main()
