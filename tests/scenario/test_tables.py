"""A table, saved in the ways that people save them."""

import numpy as np
import pytest
from numpy.testing import assert_array_equal
from openpyxl import Workbook

from patchselect import InputError
from patchselect.scenario.load import load

SCENARIO = """\
species: [fox, owl]
patches: [Étang, "001"]
growth: {table}
interaction: {{fox: {{fox: -1, owl: 0}}, owl: {{fox: 0, owl: -1}}}}
"""
CLEAN = "species,patch,growth\nfox,Étang,0.5\nfox,001,1.125\nowl,Étang,-0.25\nowl,001,2\n"
LINES = CLEAN.splitlines(keepends=True)
GROWTH = [[0.5, 1.125], [-0.25, 2]]


@pytest.fixture
def read(tmp_path):
    def growth(content, name="g.csv"):
        if content is not None:
            (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        (tmp_path / "s.yaml").write_text(SCENARIO.format(table=name), encoding="utf-8")
        return load(tmp_path / "s.yaml").inputs.arrays["growth"]

    return growth


VARIANTS = {
    "clean": CLEAN,
    "bom": CLEAN.encode("utf-8-sig"),
    "utf-16": CLEAN.replace(",", "\t").encode("utf-16"),
    "cp1252": CLEAN.encode("cp1252"),
    "crlf": CLEAN.replace("\n", "\r\n"),
    "decomposed accent": CLEAN.replace("É", "E\u0301"),
    "semicolons": CLEAN.replace(",", ";"),
    "decimal commas": CLEAN.replace(",", ";").replace(".", ","),
    "quoted decimal commas": CLEAN.replace("0.5", '"0,5"')
    .replace("1.125", '"1,125"')
    .replace("-0.25", '"-0,25"'),
    "sep line": "sep=;\n" + CLEAN.replace(",", ";"),
    "title": "Growth rates; spring, 2020\n\n" + CLEAN,
    "empty rows": CLEAN.replace("\n", "\n,,\n\n"),
    "headers": CLEAN.replace("species,patch,growth", " Species , PATCH,Growth "),
    "reordered rows": "".join([LINES[0], *LINES[:0:-1]]),
    "extra column": "".join(f"note,{line}" for line in LINES),
    "no-break spaces": CLEAN.replace(",", ",\xa0"),
    "an occasional note": CLEAN.replace("growth", "growth,note").replace(",2\n", ",2,dry year\n"),
    "minus sign": CLEAN.replace("-", "\u2212"),
    "species as columns": "patch,owl,fox\n001,2,1.125\nÉtang,-.25,5e-1\n",
    "patches as columns": "species,Étang,001\nfox,0.5,1.125\nowl,-0.25,2\n",
}


@pytest.mark.parametrize("variant", VARIANTS)
def test_variants_read_the_same(read, variant):
    assert_array_equal(read(VARIANTS[variant]), GROWTH)


def test_a_workbook_reads_the_same(read, tmp_path):
    book = Workbook()
    book.active.append(["Notes"])
    for title in ("2020", "2021"):
        sheet = book.create_sheet(title)
        for row in (["Rates"], [], ["Species", "Patch", "Growth"]):
            sheet.append(row)
        for (i, l), value in np.ndenumerate(GROWTH):
            sheet.append([["fox", "owl"][i], ["Étang", "001"][l], float(value)])
        book.save(tmp_path / f"{title}.xlsx")
    assert_array_equal(read(None, "2020.xlsx"), GROWTH)
    assert_array_equal(read(None, "2021.xlsx#2021"), GROWTH)
    with pytest.raises(InputError, match="several sheets have a suitable table"):
        read(None, "2021.xlsx")


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (CLEAN.replace(",2\n", ',"1,000"\n'), "line 5, column 'growth': '1,000' is ambiguous"),
        (CLEAN.replace(",2\n", ",1,000\n"), "line 5: has 4 cells under 3 headings"),
        (VARIANTS["decimal commas"].replace(";2\n", ";2.000\n"), "'2.000' is ambiguous"),
        (CLEAN.replace("0.5", ""), "line 2, column 'growth': the cell is empty"),
        (CLEAN.replace("0.5", "NA"), "line 2.*found 'NA'"),
        (CLEAN.replace("0.5", "inf"), "finite"),
        (CLEAN + LINES[1], "line 6: species 'fox', patch 'Étang' is already on line 2"),
        ("".join(LINES[:-1]), "no row for species 'owl', patch '001'"),
        (CLEAN.replace("owl,001", "Owl,001"), "did you mean 'owl'"),
        (CLEAN.replace("001", "1"), "no patch '1'"),
        (CLEAN.replace("growth", "rate"), "no header with the columns species, patch, growth"),
        (LINES[0], "no rows"),
        ("Name,patch,growth\nfox,Étang,1\nfox,001,2\n", "'Name' contains species names"),
        ("species,Étang,001,growth\nfox,1,2,3\nowl,1,2,3\n", "has both 'growth' and one column"),
        (CLEAN.replace("growth", "growth,note").replace("0.5", "0,5"), "line 2: has more numbers"),
        (CLEAN.encode() + b"caf\xe9", "line 6: is not UTF-8"),
        (b"PK\x03\x04broken", "not a readable .xlsx"),
    ],
    ids=range(17),
)
def test_an_unclear_table_is_refused_with_its_place(read, content, message):
    with pytest.raises(InputError, match=f"g.csv.*{message}"):
        read(content)
