"""What a server uses, its speech processes included, as Linux reports it."""

import os
from contextlib import suppress
from pathlib import Path

from deploy.programs import Program


def cpu_seconds(program: Program) -> float:
    """All its threads' time so far, the kernel's part included."""
    rows = [(each / "stat").read_text().rpartition(")")[2].split() for each in _processes(program)]
    return sum(int(row[11]) + int(row[12]) for row in rows) / os.sysconf("SC_CLK_TCK")


def megabytes(program: Program, peak: bool = False) -> float:
    """Its resident memory. A library that two processes share is counted twice."""
    return _status(program, "VmHWM" if peak else "VmRSS") * 1024 / 1e6


def threads(program: Program) -> int:
    """How many it has now."""
    return _status(program, "Threads")


def sockets_and_files(program: Program) -> tuple[int, int]:
    """How many of its descriptors are sockets, and how many are anything else."""
    kinds = [fd.is_socket() for each in _processes(program) for fd in (each / "fd").iterdir()]
    return sum(kinds), len(kinds) - sum(kinds)


def _status(program: Program, name: str) -> int:
    texts = [(each / "status").read_text() for each in _processes(program)]
    return sum(int(text.partition(f"{name}:")[2].split()[0]) for text in texts if name in text)


def _processes(program: Program) -> list[Path]:
    found = []
    for each in Path("/proc").glob("[0-9]*"):
        with suppress(OSError):  # it has just ended
            parent = (each / "stat").read_text().rpartition(")")[2].split()[1]
            found += [each] if str(program.process.pid) in (each.name, parent) else []
    return found
