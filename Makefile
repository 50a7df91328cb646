# Each target does its own set-up in .venv, and needs only Python 3.11 or later.
PYTHON ?= python3
BIN := .venv/bin
INSTALL := $(BIN)/python -m pip install --quiet --disable-pip-version-check --editable

.PHONY: sample test lint benchmark bytecode

sample: .venv/package.stamp bytecode
	mkdir -p build
	$(BIN)/cimconv convert samples/feeder.xml -o build/feeder.json

test: .venv/extra-test.stamp bytecode
	$(BIN)/pytest -n auto $(ARGS)

# mypy follows the imports of the optional dependencies, which the test extra brings.
lint: .venv/extra-test.stamp .venv/extra-lint.stamp
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy cimconv
	$(BIN)/lint-imports --no-cache

benchmark: .venv/extra-bench.stamp bytecode
	$(BIN)/python -m benchmarks $(ARGS)

# pip compiles nothing of an editable install, and under PYTHONDONTWRITEBYTECODE every start would.
bytecode: | $(BIN)/pip
	$(BIN)/python -m compileall -q cimconv

$(BIN)/pip:
	$(PYTHON) -m venv .venv

.venv/package.stamp: pyproject.toml | $(BIN)/pip
	$(INSTALL) .
	touch $@

.venv/extra-%.stamp: pyproject.toml | $(BIN)/pip
	$(INSTALL) '.[$*]'
	touch $@

# Two pips must not write to one environment at once.
.NOTPARALLEL:
