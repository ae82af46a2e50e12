"""A rulebook as it is after compiling, in a file beside its ruleset. Reading that takes a fifth of the time."""

import json
from collections.abc import Iterable
from functools import cache, partial
from hashlib import sha256
from pathlib import Path
from typing import Any

from gearcheck.base.lazy import once
from gearcheck.base.units import Unit
from gearcheck.base.version import __version__
from gearcheck.load.registry import Registry
from gearcheck.rules.model import Claim, Parameter, Rule, Rulebook, Test
from gearcheck.rules.terms import Term


def stored_file(ruleset: str, registry: Registry) -> Path:
    return registry.rulesets[ruleset].with_suffix(".compiled.json")


def _digest(files: Iterable[Path]) -> str:
    return sha256(b"\0".join([__version__.encode(), *map(Path.read_bytes, files)])).hexdigest()


def stored_text(book: Rulebook) -> str:
    """An entry to a line. A term or a unit stands once, and is named by its position."""
    terms: dict[str, int] = {}
    units: dict[str, int] = {}

    def position(term: Term) -> int:
        unit = units.setdefault(json.dumps(term.unit), len(units))
        entry = [term.op, term.source, list(map(position, term.args)), term.value, term.kind, unit, *term[6:]]
        return terms.setdefault(json.dumps(entry), len(terms))

    def described(test: Test) -> list[Any]:
        mentions = {key: position(term) for key, term in test.mentions.items()}
        return [test.rule.id, test.subject, *map(position, (test.gate, test.when, test.require)), mentions]

    parameters = [[name, entry.text, position(book.parameter_terms[name])] for name, entry in book.parameters.items()]
    sections = {
        "rulesets": map(json.dumps, book.rulesets),
        "parameters": map(json.dumps, parameters),
        "rules": [json.dumps([rule.id, rule.to_dict()]) for rule in book.rules.values()],
        "tests": [json.dumps(described(test)) for test in book.tests],
        "units": units,
        "terms": terms,
    }
    lists = [f'"{key}": [\n' + ",\n".join(lines) + "\n]" for key, lines in sections.items()]
    return f'{{"sha256": "{_digest(book.files)}",\n' + ",\n".join(lists) + "}\n"


def stored_rulebook(ruleset: str, registry: Registry) -> Rulebook | None:
    """None unless it was made from these very rulesets, and no other package can have changed what their names mean."""
    if not registry.plugins.is_lazy:
        return None
    try:
        data = json.loads(stored_file(ruleset, registry).read_bytes())
        files = tuple(registry.rulesets[name] for name in data["rulesets"])
        if data["sha256"] != _digest(files):
            return None
    except (OSError, ValueError, KeyError, TypeError):
        return None
    units = [Unit(symbol, scale, tuple(map(tuple, powers)), offset) for symbol, scale, powers, offset in data["units"]]

    @cache
    def term(position: int) -> Term:
        op, source, args, value, kind, unit, *rest = data["terms"][position]
        value = tuple(value) if isinstance(value, list) else value
        return Term(op, source, tuple(map(term, args)), value, kind, units[unit], *rest)

    def claim(require: int, mentions: dict[str, int]) -> Claim:
        return Claim(term(require), {key: term(position) for key, position in mentions.items()})

    rules = {rule_id: Rule.from_dict(rule_id, entry) for rule_id, entry in data["rules"]}
    tests = [
        Test(rules[rule_id], subject, term(gate), term(when), once(partial(claim, *claimed)))
        for rule_id, subject, gate, when, *claimed in data["tests"]
    ]
    parameters = {name: Parameter(text) for name, text, _ in data["parameters"]}
    terms = {name: term(position) for name, _, position in data["parameters"]}
    return Rulebook(tuple(data["rulesets"]), rules, parameters, terms, tuple(tests), (), files)
