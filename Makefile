PYTHON ?= python3
BIN := .venv/bin
READY := .venv/ready
PAGE_TOOLS := node_modules/ready
RECENT := -c 'import sys; sys.exit(sys.version_info < (3, 11))'

.PHONY: install demo test lint lint-page snapshots reference benchmarks pins

install: $(READY)

$(READY): pyproject.toml constraints.txt
	@# One that was left half made, or was made by an old Python, is made afresh.
	@if ! { $(BIN)/python $(RECENT) && $(BIN)/python -m pip --version; } >/dev/null 2>&1; then \
		$(PYTHON) $(RECENT) || { echo "This needs Python 3.11 or later, which $(PYTHON) is not. Name one: make demo PYTHON=python3.12" >&2; exit 1; }; \
		$(PYTHON) -m venv --clear .venv; \
	fi
	$(BIN)/python -m pip install --quiet --constraint constraints.txt --editable ".[dev]"
	$(BIN)/python -m compileall -q src
	touch $@

demo: $(READY)
	$(BIN)/python examples/mcp_client.py

test: $(READY)
	$(BIN)/pytest

lint: $(READY)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy --strict src
	$(BIN)/lint-imports

# Needs Node.js. It also brings the SDK, without which the tests of the MCP App are skipped.
lint-page: $(PAGE_TOOLS)
	npm run --silent lint

$(PAGE_TOOLS): package.json
	npm install --no-audit --no-fund --loglevel error
	touch $@

snapshots: $(READY)
	RECORD_SNAPSHOTS=1 $(BIN)/pytest tests/behaviour/test_snapshots.py

reference: $(READY)
	for script in docs/make_*.py; do $(BIN)/python $$script || exit 1; done

benchmarks: $(READY)
	$(BIN)/python benchmarks/speed.py
	$(BIN)/python benchmarks/bearings_in_service.py
	$(BIN)/python benchmarks/big_end_orbit.py
	$(BIN)/python benchmarks/large_catalogues.py
	$(BIN)/python benchmarks/workbook_loading.py
	$(BIN)/python -m benchmarks.slider
	$(BIN)/python benchmarks/film_calls.py
	$(BIN)/python benchmarks/film_mixes.py

# uv's lock file would hold download addresses; this file holds versions only.
pins:
	$(BIN)/uv pip compile --quiet --universal --python-version 3.11 --extra dev --no-header --no-annotate pyproject.toml -o constraints.txt

-include deploy/targets.mk
