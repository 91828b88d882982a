PYTHON ?= python3
BIN := .venv/bin
# Each Ray actor imports the model, which is several times slower without bytecode.
COMPILE := $(BIN)/python -m compileall -q device actors droidsim

.PHONY: run test lint bench

run: .venv/installed
	@$(COMPILE)
	@$(BIN)/python launch.py

test: .venv/installed-dev
	@$(COMPILE)
	$(BIN)/python -m pytest -n 2 --dist loadgroup

lint: .venv/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

bench: .venv/installed-dev
	@$(COMPILE)
	$(BIN)/python -m benchmarks

.venv/installed: pyproject.toml constraints.txt
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --disable-pip-version-check -c constraints.txt -e .
	@touch $@

.venv/installed-dev: .venv/installed
	$(BIN)/pip install --quiet --disable-pip-version-check -c constraints.txt -e '.[dev]'
	@touch $@
