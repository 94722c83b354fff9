"""Writing a large result in pieces, and showing progress."""

import csv
import io
import json
import time

import numpy as np

from patchselect.core import _progress
from patchselect.scenario import progress, result_tables


def test_the_pieces_are_what_the_standard_library_writes(monkeypatch):
    monkeypatch.setattr(result_tables, "_ROWS", 1000)
    rng, tens = np.random.default_rng(0), 10.0 ** np.arange(-30, 30)
    special = [0.0, -0.0, np.nan, np.inf, -np.inf, 5e-324, *tens, *np.nextafter(tens, 0)]
    numbers = np.append(rng.normal(size=3000) * 10.0 ** rng.integers(-20, 20, 3000), special)
    names = [f"r{row}" for row in range(2000)] + ["a,b", 'a "b"', "Étang", "nan", "inf", ""]
    table = {"name": np.resize(names, len(numbers)), "x": numbers, "used": numbers > 0}
    formatted = result_tables.FormattedTable(table)
    columns = {name: values.tolist() for name, values in table.items()}

    expected = io.StringIO()
    rows = zip(
        *(columns | {"x": [x if x == x else None for x in columns["x"]]}).values(), strict=True
    )
    csv.writer(expected, lineterminator="\n").writerows([columns, *rows])
    assert "".join(formatted.as_csv()) == expected.getvalue()
    finite = columns | {"x": [x if np.isfinite(x) else None for x in columns["x"]]}
    assert "".join(formatted.as_json()) == json.dumps(finite, ensure_ascii=False)


def test_progress_is_shown_only_on_a_terminal(monkeypatch):
    monkeypatch.setattr(progress, "_DELAY", 0)
    for is_terminal in (False, True):
        screen = io.StringIO()
        screen.isatty = lambda answer=is_terminal: answer
        monkeypatch.setattr("sys.stderr", screen)
        _progress.report("solving: iteration 7")
        with progress.shown_on_terminal():
            for _ in range(1000 if is_terminal else 10):
                if "iteration" not in screen.getvalue():
                    time.sleep(0.01)
        assert ("s: solving: iteration 7" in screen.getvalue()) == is_terminal
