"""`make lint` runs this. It is no test, because tests must pass after a user has edited config/."""

import sys

from patchselect.pipeline.config import recorded_files

if __name__ == "__main__":
    for path, recorded in recorded_files().items():
        if not path.exists() or path.read_text("utf-8") != recorded:
            sys.exit(f"{path} differs from the recorded values; `make config` restores it")
