"""The private part of Snakemake that `spare_pandas` leans on."""

import sys

from snakemake.persistence import PersistenceBase

from patchselect.pipeline.steering import spare_pandas

CHANGED = "Snakemake has changed how it stores a rule's params; update steering.spare_pandas"


class Persistence:
    """Snakemake's methods for storing a param, without the workflow that its class needs."""

    def __getattr__(self, name):
        return getattr(PersistenceBase, name).__get__(self)


def test_snakemake_stores_a_param_without_importing_pandas(monkeypatch):
    for name in ("_serialize_param", "_serialize_param_builtin", "_serialize_param_pandas"):
        assert hasattr(PersistenceBase, name), f"{name} is gone. {CHANGED}"
    # Setting the method to itself has monkeypatch put it back after the test.
    original = PersistenceBase._serialize_param_pandas
    monkeypatch.setattr(PersistenceBase, "_serialize_param_pandas", original)

    spare_pandas()
    serialize = Persistence()._serialize_param
    monkeypatch.delitem(sys.modules, "pandas", raising=False)
    assert serialize("a spec") == "'a spec'", CHANGED
    assert "pandas" not in sys.modules, CHANGED
