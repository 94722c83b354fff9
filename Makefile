PYTHON ?= python3
CORES ?= 8
BIN := .venv/bin
INSTALL := $(BIN)/python -m pip install --quiet --constraint constraints.txt --editable

.PHONY: all test test-slow lint typecheck docs config record robustness mutants stress bench test-slurm test-install test-platforms

all: .venv/.dev ## every figure and the audit
	$(BIN)/snakemake --cores $(CORES)

test: .venv/.dev
	OPENBLAS_NUM_THREADS=1 $(BIN)/pytest -n auto --dist worksteal

test-slow: .venv/.dev ## reruns, interruptions and imports, and explore in a browser
	OPENBLAS_NUM_THREADS=1 $(BIN)/pytest -n auto --dist loadfile -m slow tests

lint: typecheck
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/lint-imports --no-cache
	$(BIN)/snakefmt --check Snakefile workflow
	$(BIN)/python -m tests.config_is_default

typecheck: .venv/.dev
	mkdir -p .mypy_cache/papers/patchselect
	ln -sfn ../../../papers .mypy_cache/papers/patchselect/papers
	$(BIN)/mypy

docs: .venv/.docs ## the manual, in site/
	$(BIN)/python -m docs.site.gather
	$(BIN)/python -m zensical build --strict --clean

config: .venv/.dev ## overwrite config/*.yaml with the default values in params.py
	$(BIN)/patchselect init --reset-config

record: all ## keep the figures' source data and the claims' outcomes, as what a reader's build is compared with
	cd figures && cp --parents */*.csv ../src/patchselect/audit/recorded
	$(BIN)/python -c 'import pandas; print(pandas.read_csv("results/audit/claims.csv")[["id", "outcome"]].to_csv(index=False), end="")' \
		>src/patchselect/audit/recorded/outcomes.csv

robustness: .venv/.dev
	$(BIN)/snakemake --cores $(CORES) robustness

mutants: all ## plant faults in the models, formulas and figures, and see that each is noticed
	$(BIN)/python -m tests.mutants
	$(BIN)/python -m tests.mutants.figures

stress: .venv/.dev ## 10,000 random problems of each family
	OPENBLAS_NUM_THREADS=1 STRESS_CASES=10000 $(BIN)/pytest -n auto --dist worksteal -rP tests/stress tests/proofs

bench: .venv/.bench ## needs R with deSolve
	$(BIN)/python -m benchmarks $(CASES)

test-slurm: .venv/.slurm ## needs root, slurm-wlm, munge and iproute2
	bash tests/with_slurm.sh $(BIN)/pytest -m slurm

test-install: .venv/.dev ## from a wheel and from a git URL, outside the checkout
	bash tests/installed.sh $(PYTHON) $(VERSIONS)

test-platforms: .venv/.dev ## whether the pinned versions have wheels for other machines
	bash tests/platforms.sh

# A .venv that was copied or moved would run another folder's src/, so it is made again.
ifeq ($(shell grep -sxF "$(CURDIR)/src" .venv/lib/*/site-packages/*patchselect*.pth),)
.PHONY: .venv/pyvenv.cfg
endif
.venv/pyvenv.cfg:
	rm -rf .venv
	$(PYTHON) -m venv .venv

# One marker for each of the package's extras.
.venv/.%: pyproject.toml constraints.txt .venv/pyvenv.cfg
	$(INSTALL) '.[dev,explore,gis,$*]'
	touch $@
