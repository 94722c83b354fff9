import errno
import os

import pytest

from patchselect.core._output import as_csv, write_all
from patchselect.files._rows import tidy


def test_a_full_disk_leaves_every_earlier_file_as_it_was(tmp_path, monkeypatch):
    files = [tmp_path / "a", tmp_path / "b"]
    write_all(dict.fromkeys(files, "old"))
    outcomes = iter([None, OSError(errno.ENOSPC, "No space left on device")])

    def fsync(_):
        if error := next(outcomes):
            raise error

    monkeypatch.setattr(os, "fsync", fsync)
    with pytest.raises(OSError, match=r"No space left.*/b'"):
        write_all(dict.fromkeys(files, "new"))
    assert [file.read_text() for file in sorted(tmp_path.iterdir())] == ["old", "old"]


@pytest.mark.parametrize("name", ["=1+1", "+x", "-x", "@x", "'=x"])
def test_text_never_becomes_a_formula_and_reads_back(name):
    cell = as_csv({"patch": [name], "value": [-1.5]}).splitlines()[1]
    assert cell == f"'{name},-1.5" and tidy(f"'{name}") == name
