PYTHON ?= python3
# Without its bytecode cache, every run would compile the editable install again.
unexport PYTHONDONTWRITEBYTECODE

.PHONY: example test pytest test-step lint rules docs bench

example: .venv/.run
	.venv/bin/gearcheck check examples/winch.yaml

test: .venv/.test
	$(MAKE) --no-print-directory --jobs=2 lint pytest

pytest: .venv/.test
	.venv/bin/pytest -n auto --dist loadfile

# The CAD kernel is a large download, so `make test` leaves it out.
test-step: .venv/.step
	.venv/bin/pytest -m step tests/plugins/output/cad

lint: .venv/.test
	.venv/bin/ruff check .
	.venv/bin/ruff format --check .
	.venv/bin/mypy
	.venv/bin/lint-imports --no-logo

rules: .venv/.test
	.venv/bin/python tests/compiled_rules.py

docs: rules
	.venv/bin/python tests/generated_docs.py

bench: .venv/.test
	.venv/bin/pip install --quiet --disable-pip-version-check --editable ".[bench]"
	for script in tests/benchmarks/*.py; do echo "$$script"; .venv/bin/python "$$script" || exit 1; done

.venv/bin/pip:
	$(PYTHON) -m venv .venv

.venv/.run: pyproject.toml | .venv/bin/pip
	.venv/bin/pip install --quiet --disable-pip-version-check --editable .
	touch $@

.venv/.test: pyproject.toml | .venv/bin/pip
	.venv/bin/pip install --quiet --disable-pip-version-check --editable ".[test]"
	touch $@

.venv/.step: .venv/.test
	.venv/bin/pip install --quiet --disable-pip-version-check --editable ".[step]"
	touch $@
