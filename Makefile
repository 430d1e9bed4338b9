PYTHON ?= python3
PORT ?= 8000
BIN := .venv/bin

.PHONY: setup demo test lint book serve bench

setup: .venv/.installed

.venv/.installed: requirements.txt pyproject.toml
	@$(PYTHON) -c 'import sys; sys.exit("mechcourse needs Python 3.11 or later: make PYTHON=python3.11 ..." if sys.version_info < (3, 11) else 0)'
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet -r requirements.txt -e ".[book,grade,cluster,dev]"
	touch $@

book: setup
	$(BIN)/jupyter-book build . --warningiserror --keep-going --quiet

demo: book
	$(BIN)/python -m autograder._demo _build/demo

test: book
	$(BIN)/pytest --quiet -n auto --maxprocesses 4 --dist loadfile

lint: setup
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(BIN)/check-jsonschema --builtin-schema vendor.github-workflows --default-filetype yaml \
		.github/workflows/*.yml autograder/_course/templates/book.yml.txt
	$(BIN)/check-jsonschema --builtin-schema vendor.citation-file-format --default-filetype yaml \
		CITATION.cff

serve: book
	$(BIN)/python -m http.server $(PORT) --bind 127.0.0.1 --directory _build/html

bench: book
	$(BIN)/python -m benchmarks.mechanics
	$(BIN)/python -m benchmarks.site
	$(BIN)/python -m benchmarks.grading
	$(BIN)/python -m benchmarks.copying
