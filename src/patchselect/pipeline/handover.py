"""How a short job passes its work to the build's `preloader`, if there is one on this machine."""

import json
import os
import socket
from collections.abc import Sequence

ADDRESS_VARIABLE = "PATCHSELECT_PRELOADER"

# A simulation is not among them, as Snakemake's benchmark of it measures the job's own process.
_SHORT_JOBS = ("aggregate", "plot", "judge", "compare", "report")
_STDOUT, _STDERR = 1, 2


def hand_over(arguments: Sequence[str]) -> int | None:
    """Have the preloader run a job, and return its exit code; or None if nothing came of that."""
    address = os.environ.get(ADDRESS_VARIABLE)
    if not address or arguments[0] not in _SHORT_JOBS:
        return None
    try:
        with socket.socket(socket.AF_UNIX) as preloader:
            preloader.connect(address)
            socket.send_fds(preloader, [b"log"], [_STDOUT, _STDERR])
            preloader.sendall(json.dumps(list(arguments)).encode() + b"\n")
            reply = preloader.recv(1)
    except OSError:
        return None
    return reply[0] if reply else None
