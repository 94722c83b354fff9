"""A user's paper, which takes as long as it is told to, and has markup in its text."""

MARKUP = "<img src=x onerror=alert(1)><b>$$x$$"
PAPER = {
    "params.py": f'''
from patchselect.audit.parameters import Section, ours
from patchselect.files.schema import Number
class Fig1(Section):
    """A line."""
    height: Number = ours(1, {MARKUP!r})
    seconds: Number = ours(0, "how long it takes")
    seed: int = ours(0, "a seed", numerical=True)
''',
    "simulate.py": """
import os, pathlib, time, numba.extending
def compute(p, threads):
    pathlib.Path("pid").write_text(str(os.getpid()))
    if p.height == 7:
        numba.njit(lambda: slow_to_compile())()
    time.sleep(p.seconds)
    return {"line": {"x": [0.0, 1.0], "y": [0.0, 1 / (1 / p.height)]}}
def slow_to_compile():
    pass
@numba.extending.overload(slow_to_compile)
def _():
    time.sleep(1000)
""",
    "plot.py": f'''
"""{MARKUP}"""
from patchselect.charts import style
def draw(rows, p):
    figure, (axes,) = style.panels()
    axes.plot(rows.x, rows.y, label="Line")
    axes.set(xlim=(0, 1), ylim=(0, 4))
    return figure
''',
}
