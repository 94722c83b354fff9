"""`make lint` runs this. It is no test, because tests must pass after a user has edited config/."""

import sys

from patchselect.pipeline.config import default_files

if __name__ == "__main__":
    for path, default in default_files().items():
        if not path.exists() or path.read_text("utf-8") != default:
            sys.exit(f"{path} differs from the default values; `make config` restores it")
