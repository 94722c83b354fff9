"""A paper with one trivial figure, in a copy of the workflow."""

import pandas as pd

from tests.checkout import Checkout

FOLDER = "papers/toy/fig1"
PARAMS = '''
from patchselect.audit.parameters import Section, ours
from patchselect.files.schema import Number

class Fig1(Section):
    """Figure 1."""
    height: Number = ours(3, "a factor")
'''
PLOT = '''"""A line."""
from patchselect.charts import style

def draw(summary, p):
    figure, (axes,) = style.panels()
    axes.plot(summary.x, summary.y, label="y")
    return figure
'''
CLAIMS = """
from patchselect.audit.claims import claim
from patchselect.audit.findings import above

@claim("Fig. 1", "The line is high.")
def high(fig1):
    return above("height", fig1["line"].y.min(), 2.5)
"""
SIMULATE = """
from patchselect.core.results import table
{imports}

def compute(p, threads):
    return {{"line": table(x=[0, 1], y={height})}}
"""
SUMMARY = "results/toy/fig1/summary.csv"


class Toy(Checkout):
    def __init__(self, path):
        super().__init__(path, own_sources=False)
        for name, text in {"params": PARAMS, "plot": PLOT, "claims": CLAIMS}.items():
            self.write(f"{FOLDER}/{name}.py", text)
        self.simulate("p.height")

    def write(self, name, text):
        (self.path / name).parent.mkdir(parents=True, exist_ok=True)
        (self.path / name).write_text(text, encoding="utf-8")

    def simulate(self, height, imports=""):
        self.write(f"{FOLDER}/simulate.py", SIMULATE.format(height=height, imports=imports))

    def add_to_snakefile(self, before="", after=""):
        self.write("Snakefile", f"{before}\n{(self.path / 'Snakefile').read_text()}\n{after}\n")

    def height(self, *arguments):
        """Build the summary, and return the height of its line."""
        self.build(SUMMARY, *arguments)
        return pd.read_csv(self.path / SUMMARY).y[0]


def with_height(value):
    return "--config", f"toy={{fig1: {{height: {value}}}}}"
