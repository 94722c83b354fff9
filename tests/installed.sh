#!/usr/bin/env bash
# Install the package outside the checkout, from a wheel and from a git URL, and use it there.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
unset PYTHONPATH

"$root/.venv/bin/python" -m build --outdir "$scratch/dist" "$root" >"$scratch/build.log"
"${1:-python3}" -m venv "$scratch/env"
export PATH="$scratch/env/bin:$PATH"

pip install --quiet --constraint "$root/constraints.txt" "$scratch"/dist/*.whl
mkdir "$scratch/from a wheel" && cd "$_"
patchselect reproduce --cores 8 --quiet all
verdicts() { grep -oE '^\| `[^`]+` \| [a-z ]+' "$1/figures/README.md"; }
diff <(verdicts .) <(verdicts "$root")
test "$(find figures -name '*.png' | wc -l)" = "$(find "$root/figures" -name '*.png' | wc -l)"
patchselect init >/dev/null
patchselect solve examples/landscape/scenario.yaml --out out
patchselect sweep examples/community.yaml --cores 2
test -f "$scratch"/env/lib/python*/site-packages/patchselect/py.typed

mkdir "$scratch/as a module" && cd "$_"
printf '%s\n' 'import patchselect' 'module ps:' '    snakefile: patchselect.SNAKEFILE' \
    'use rule * from ps' >Snakefile
snakemake --cores 2 --quiet all -- holt_barfield_fig3
test -s figures/holt_barfield/fig3.png

pip install --quiet --no-deps --force-reinstall "git+file://$root"
mkdir "$scratch/from git" && cd "$_"
patchselect init >/dev/null
patchselect reproduce audit_holt_barfield --cores 8 --quiet all
test -s results/audit/holt_barfield/report.html
echo "The installed package works."
