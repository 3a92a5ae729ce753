"""A network namespace with loopback alone. The SIP stack's media ports bind every address."""

import ctypes
import os
import subprocess
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from deploy.programs import find_program
from phonetics.errors import InputError

_CLONE_NEWNET = 0x40000000


@contextmanager
def private_network() -> Iterator[None]:
    """Inside the block, this thread and all that it starts are in a new namespace."""
    ip = find_program("ip", "iproute2")
    libc = ctypes.CDLL(None, use_errno=True)
    with Path("/proc/thread-self/ns/net").open() as home:
        if libc.unshare(_CLONE_NEWNET):
            reason = os.strerror(ctypes.get_errno())
            raise InputError(f"No network namespace could be made ({reason}); run this as root.")
        try:
            subprocess.run([ip, "link", "set", "lo", "up"], check=True)
            yield
        finally:
            libc.setns(home.fileno(), _CLONE_NEWNET)


@contextmanager
def packet_loss(percent: int) -> Iterator[None]:
    """Drop this share of all UDP packets, signalling and media alike, in a private network."""
    nft = find_program("nft", "nftables")
    rule = f"meta l4proto udp numgen random mod 100 < {percent} drop"
    table = f"table ip lossy {{ chain input {{ type filter hook input priority 0; {rule}; }}; }}"
    with Path("/proc/thread-self/net/dev").open() as devices:
        if sum(":" in line for line in devices if line.split()[1:2] != ["0"]) > 1:
            raise RuntimeError("packets may be dropped only in a private network")
    subprocess.run([nft, table], check=True)
    try:
        yield
    finally:
        subprocess.run([nft, "delete table ip lossy"], check=True)
