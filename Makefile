PYTHON ?= python3
BIN := .venv/bin

.PHONY: install run test lint bench docs pango

install: .venv/installed

.venv/installed: pyproject.toml constraints.txt
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Wallcalc needs Python 3.11 or later. Name one with: make PYTHON=python3.11 ...")'
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --disable-pip-version-check $(PIP_FLAGS) --constraint constraints.txt --editable '.[dev]'
	@touch $@

pango: install
	@$(BIN)/python -m reports.pdf.pango

run: install
	$(BIN)/wallcalc serve --demo

test: pango
	$(BIN)/pytest --numprocesses auto --maxprocesses 4 --dist loadgroup

lint: install
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy
	$(BIN)/lint-imports

# In an environment of its own, since concreteproperties needs an older `rich` than import-linter does.
bench: pango
	$(PYTHON) -m venv .venv/bench
	grep -v '^rich==' constraints.txt > .venv/bench/constraints.txt
	.venv/bench/bin/pip install --quiet --disable-pip-version-check --constraint .venv/bench/constraints.txt --editable '.[bench]'
	.venv/bench/bin/python -m benchmarks

docs: install
	$(BIN)/python -m calcs.examples > docs/verification.md
