# Each target does its own set-up in .venv, and needs only Python 3.11 or later.
PYTHON ?= python3
BIN := .venv/bin
INSTALL := $(BIN)/python -m pip install --quiet --disable-pip-version-check --editable
BUILT_FROM := pyproject.toml hatch_build.py cimconv/formats/cimxml/_scanner.pyx

.PHONY: sample test lint benchmark fuzz bytecode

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

# Builds a copy under AddressSanitizer, and holds its compiled reader to the Python one on damaged documents.
fuzz: .venv/extra-test.stamp
	rm -rf build/sanitized
	CC=gcc CFLAGS='-fsanitize=address,undefined -fno-sanitize-recover=all -g -O1' \
	    $(BIN)/python -m pip install --quiet --no-deps --no-build-isolation --target build/sanitized .
	LD_PRELOAD=$$(gcc -print-file-name=libasan.so) ASAN_OPTIONS=detect_leaks=0 PYTHONMALLOC=malloc \
	    PYTHONPATH=build/sanitized $(BIN)/python -P tests/formats/cimxml/mutations.py $(or $(ARGS),1 5000)

# pip compiles nothing of an editable install, and under PYTHONDONTWRITEBYTECODE every start would.
bytecode: | $(BIN)/pip
	$(BIN)/python -m compileall -q cimconv

$(BIN)/pip:
	$(PYTHON) -m venv .venv

.venv/package.stamp: $(BUILT_FROM) | $(BIN)/pip
	$(INSTALL) .
	touch $@

.venv/extra-%.stamp: $(BUILT_FROM) | $(BIN)/pip
	$(INSTALL) '.[$*]'
	touch $@

# Two pips must not write to one environment at once.
.NOTPARALLEL:
