import pytest

from patchselect import InputError
from patchselect.core import limits
from patchselect.files._documents import read_yaml

TEXT = "# Étang\nname: Étang\nvalues: [001, no, 1e-6]\n"


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
def test_any_usual_encoding_reads_the_same(tmp_path, encoding, newline):
    (file := tmp_path / "a.yaml").write_bytes(TEXT.replace("\n", newline).encode(encoding))
    assert read_yaml(file) == {"name": "Étang", "values": ["001", "no", "1e-6"]}


def test_anchors_and_merges_work(tmp_path):
    (file := tmp_path / "a.yaml").write_text("a: &x {p: 1, q: 2}\nb: {<<: *x, q: 3}\n")
    assert read_yaml(file)["b"] == {"p": "1", "q": "3"}


BOMB = "a0: &a0 [x, x]\n" + "".join(
    f"a{i + 1}: &a{i + 1} [*a{i}, *a{i}, *a{i}]\n" for i in range(40)
)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("a: 1\nb: 2\na: 3\n", "line 3, column 1: the key 'a' appears twice"),
        ("a:\n\tb: 1\n", "line 2.*tab"),
        ("a:\nb: 1\n", "line 1.*'a' is empty"),
        ("a: [1, 2\n", "line 2"),
        ("a: 1\n---\nb: 2\n", "second document"),
        ("a: &x [*x]\n", "not defined"),
        ("# nothing\n", "found none"),
        ("a: " + "[" * 30 + "]" * 30, "nesting exceeds the limit"),
        ("a: " + "[" * 100_000, "nesting"),
        (BOMB, "expands to [0-9,]+ values, which exceeds the limit"),
        ("#" * (limits.YAML_BYTES + 1), "size in bytes"),
        ("a: \x01\n", "is not YAML"),
    ],
    ids=range(12),
)
def test_faults_name_the_file_and_the_place(tmp_path, content, message):
    (file := tmp_path / "a.yaml").write_text(content)
    with pytest.raises(InputError, match=f"a.yaml.*{message}"):
        read_yaml(file)


def test_a_missing_file_is_named(tmp_path):
    with pytest.raises(InputError, match=r"gone\.yaml: cannot be read"):
        read_yaml(tmp_path / "gone.yaml")
