#!/usr/bin/env bash
# Install the package outside the checkout, from a wheel and from a git URL, and use it there.
# With `lowest` as the second argument, each direct dependency has its lowest allowed version.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
unset PYTHONPATH
constraints=$root/constraints.txt
if [ "${2:-}" = lowest ]; then
    constraints=$scratch/lowest.txt
    grep -oP '"\K[\w-]+(\[\w+\])?>=[\d.]+' "$root/pyproject.toml" |
        sed -E 's/(\[.*\])?>=/==/' >"$constraints"
fi

"$root/.venv/bin/python" -m build --outdir "$scratch/dist" "$root" >"$scratch/build.log"
"${1:-python3}" -m venv "$scratch/env"
export PATH="$scratch/env/bin:$PATH"

build_own_paper() {
    patchselect new smith >/dev/null
    patchselect reproduce smith_fig1 audit_smith --cores 2 --quiet all
    test -s figures/smith/fig1.png
    grep -q ',reproduced,' results/audit/smith/claims.csv
}

pip install --quiet --constraint "$constraints" "$scratch"/dist/*.whl
mkdir "$scratch/from a wheel" && cd "$_"
patchselect reproduce --cores 8 2>build.log
tail -n 1 build.log | grep -E '^([1-9][0-9]*) of \1 figures match the recorded data'
verdicts() { grep -h '^<div class="claim" ' "$1"/figures/*/README.md; }
test -n "$(verdicts .)"
diff <(verdicts .) <(verdicts "$root")
test "$(find figures -name '*.png' | wc -l)" = "$(find "$root/figures" -name '*.png' | wc -l)"
python -c 'import patchselect, sys; assert f"-{patchselect.__version__}-" in sys.argv[1]' "$scratch"/dist/*.whl
patchselect init >/dev/null
patchselect solve examples/landscape/scenario.yaml --out out
patchselect sweep examples/community.yaml --cores 2
test -f "$scratch"/env/lib/python*/site-packages/patchselect/py.typed
build_own_paper
patchselect fit examples/census.csv --isolated --out fitted >/dev/null
python -c 'import patchselect; assert len(patchselect.figure("smith_fig1").to_frame())'

# The extras: first missing, then installed.
(patchselect solve examples/raster/scenario.yaml || true) 2>&1 | grep -F '[gis]'
wheel=$(echo "$scratch"/dist/*.whl)
pip install --quiet --constraint "$constraints" "${wheel}[explore,gis]"
patchselect solve examples/raster/scenario.yaml --out map >/dev/null
test -s map/result.tif
python -c 'import patchselect.explore.page'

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
build_own_paper

oldest=$(grep -oP 'snakemake\[reports\]>=\K[0-9.]+' "$root/pyproject.toml")
pip install --quiet "snakemake==$oldest"
mkdir "$scratch/with the oldest Snakemake" && cd "$_"
build_own_paper
rm -r .snakemake
edit=(--config 'smith={fig1: {source_growth: 0.4}}')
patchselect reproduce smith_fig1 "${edit[@]}" 2>edited.log
patchselect reproduce smith_fig1 -R simulate "${edit[@]}" 2>forced.log
test "$(cat edited.log forced.log | grep -c 'Remade: smith_fig1')" = 2
echo "The installed package works."
