"""One build at a time in a folder.

Snakemake's own lock outlives a `kill -9` and must be removed by hand. The operating system releases
this one when its process dies, so the same command always resumes.
"""

import fcntl
import sys
from pathlib import Path
from typing import IO

from patchselect.core.errors import InputError


def take_lock(folder: Path) -> IO[str]:
    """Lock a folder until the returned file is closed."""
    folder.mkdir(parents=True, exist_ok=True)
    file = (folder / ".lock").open("w")
    try:
        fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except BlockingIOError:
        file.close()
        raise InputError(f"another run is using {folder}; wait for it or stop it") from None
    except OSError:
        warning = f"Warning: the file system cannot lock {folder}, so run one build at a time."
        print(warning, file=sys.stderr)
    return file
