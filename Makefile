PYTHON ?= python3
BIN := .venv/bin

.PHONY: run check bench accuracy bundle

run: .venv/.run
	@$(BIN)/epura

check: .venv/.dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(BIN)/pytest -q -rs -n auto

bench: .venv/.bench
	$(BIN)/python -m tests.benchmarks

accuracy: .venv/.dev
	$(BIN)/python -m tests.simulation

# Wheels for this platform and Python, proved by installing them with no index into a clean environment.
bundle: | $(BIN)/python
	rm -rf dist/wheelhouse build/proof
	$(BIN)/python -m pip wheel -q -w dist/wheelhouse ".[report]"
	$(PYTHON) -m venv build/proof
	build/proof/bin/python -m pip --isolated install -q --no-index --find-links dist/wheelhouse "epura[report]"
	cd build/proof && bin/epura check beam/example-1 "R_B = 73" && bin/epura report beam/example-1 -o note.pdf
	rm -rf build/proof

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/.run: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install -q -e .
	@touch $@

.venv/.%: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install -q -e ".[$*]"
	@touch $@
