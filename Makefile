# Each target installs what it needs into .venv, from uv.lock. PYTHON picks the interpreter: 3.11 or later.
# PyMC 6 needs 3.12, so a newer Python is preferred where there is one.
works = $(shell $(1) -c "import sys; print(sys.executable)" 2>/dev/null)
PYTHON ?= $(firstword $(foreach name,python3.12 python3.13 python3 python,$(call works,$(name))))
ARGS ?=
# A build then compiles just the modules that it uses, and only once.
unexport PYTHONDONTWRITEBYTECODE
ifeq ($(OS),Windows_NT)
SCRIPTS := Scripts
else
SCRIPTS := bin
endif
BIN := .venv/$(SCRIPTS)
UV := .venv-uv/$(SCRIPTS)/uv

.PHONY: book test lab lint bench install

book: export UV_COMPILE_BYTECODE = 0
book: install
	$(BIN)/shrimp build $(ARGS)

test: install
	$(BIN)/pytest -n 2 --dist loadgroup $(ARGS)

lab: install
	$(BIN)/shrimp lab $(ARGS)

lint: install
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

bench: install
	$(BIN)/python -m benchmarks $(ARGS)

install: .venv/installed

.venv/installed: pyproject.toml uv.lock
	$(PYTHON) -m venv .venv-uv
	.venv-uv/$(SCRIPTS)/python -m pip install --quiet --disable-pip-version-check uv
	$(UV) sync --frozen --python $(if $(wildcard .venv/pyvenv.cfg),.venv,.venv-uv)/$(SCRIPTS)/python
	@echo > $@
