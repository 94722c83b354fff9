"""A rebuild gives our result on any processor, and says so if it does not."""

import platform
import shutil

import pytest

from patchselect.core._sources import ROOT
from tests.checkout import Checkout

pytestmark = pytest.mark.slow

# BLAS, numpy, numba and the C library as on a processor from before AVX and fused multiply-add.
OLD_PROCESSOR = {
    "OPENBLAS_CORETYPE": "Nehalem",
    "NPY_DISABLE_CPU_FEATURES": "X86_V3 X86_V4 AVX512_ICL AVX512_SPR",
    "NUMBA_CPU_NAME": "generic",
    "GLIBC_TUNABLES": "glibc.cpu.hwcaps=-AVX2,-FMA,-AVX512F",
}


@pytest.mark.skipif(platform.machine() != "x86_64", reason="the settings are those of x86")
def test_another_processor_leaves_the_tracked_files_as_they_are(built, tmp_path):
    checkout = Checkout(tmp_path, own_sources=False)
    checkout.env |= OLD_PROCESSOR
    checkout.build()
    here, there = built.outputs(), checkout.outputs()
    tracked = [name for name in here if name.startswith("figures/") and not name.endswith(".pdf")]
    assert len(tracked) > 48 and [name for name in tracked if here[name] != there[name]] == []
    assert (tmp_path / "README.md").read_bytes() == (built.path / "README.md").read_bytes()


def test_a_figure_that_differs_is_named_with_the_difference(copy):
    folder = "papers/holt_barfield/fig3"
    shutil.copytree(ROOT / folder, copy.path / folder)
    copy.edit(f"{folder}/plot.py", "summary.constant,", "summary.constant + 0.1,")
    copy.build()
    assert "23 of 24 figures match" in copy.said
    assert "holt_barfield_fig3 differs by " in copy.said
    assert "% of the range: y of 'Constant equilibrium'" in copy.said
