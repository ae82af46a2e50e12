"""A design and its rules as plain data, and back. Records carry this, and so do the tasks of a parallel sweep."""

import json
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from functools import lru_cache
from hashlib import sha256
from pathlib import Path
from typing import Any

import attrs
import numpy as np

from gearcheck.base.errors import InputError, PluginError, Problem, raise_problems
from gearcheck.base.text import fold
from gearcheck.declare.quantity import Quantity
from gearcheck.load.registry import Registry
from gearcheck.parse.nodes import nested
from gearcheck.parse.numbers import NumberError, parse_measure
from gearcheck.read.design import DEFAULT_RULESET, read_design
from gearcheck.read.model import Design
from gearcheck.rules.model import Parameter, Rule, Rulebook


def plain(value: Any, quantity: Quantity) -> Any:
    """One design's value as JSON can hold it."""
    if quantity.kind == "number" and not quantity.axis:
        return (value.item() if isinstance(value, np.ndarray) else float(value)) + 0.0
    if quantity.kind == "number":
        return (np.ravel(value) + 0.0).tolist()
    items = np.ravel(value).tolist()
    items = list(map(int, items)) if quantity.kind == "integer" else items
    return items if quantity.axis else items[0]


def _digest(data: Any) -> str:
    return sha256(json.dumps(data, sort_keys=True).encode()).hexdigest()


def describe_design(design: Design) -> dict[str, Any]:
    """The digest is of the meaning, not of the file, so it does not change with comments, units or encoding."""
    head = {"name": design.name, "type": design.scope.type.name}
    body = {
        "inputs": {name: plain(value, design.scope.quantities[name]) for name, value in sorted(design.given.items())},
        "waivers": [waiver.to_dict() for waiver in design.waivers],
        **({"info": dict(design.info)} if design.info else {}),
    }
    return {**head, "sha256": _digest(head | body), **body}


@lru_cache(maxsize=16)
def describe_rules(book: Rulebook) -> Mapping[str, Any]:
    body = {
        "rulesets": list(book.rulesets),
        "parameters": {name: _one_spelling(entry.text) for name, entry in book.parameters.items()},
        "rules": {rule_id: rule.to_dict() for rule_id, rule in book.rules.items()},
    }
    return {**body, "rules_sha256": _digest(body)}


def _one_spelling(text: str) -> str:
    try:
        number, unit = parse_measure(text)
    except NumberError:
        return fold(text)
    return f"{number!r} {unit.symbol}".strip()


def waivers_by_rule(waivers: Iterable[Mapping[str, Any]]) -> dict[str, Any]:
    """A record's waivers as a design file writes them."""
    found: dict[str, list[Any]] = {}
    for waiver in waivers:
        fields = {key: value for key, value in waiver.items() if key != "rule" and value is not None}
        found.setdefault(waiver["rule"], []).append(fields if len(fields) > 1 else fields["reason"])
    return {rule: entries if len(entries) > 1 else entries[0] for rule, entries in found.items()}


def as_file(
    design: Design, folder: Path = Path(), write: Callable[[str, Any], Any] = lambda _, value: value
) -> dict[str, Any]:
    """What a design file in `folder` would say. `write` may give a value another form."""
    described = describe_design(design)
    values = {name: write(name, described["inputs"][name]) for name in design.given}
    whole = {name: int(v) for name, v in values.items() if isinstance(v, float) and v.is_integer() and abs(v) < 1e15}
    head = {"name": design.name, "type": described["type"], "info": described.get("info")}
    data = {key: value for key, value in head.items() if value} | nested(values | whole)
    rulesets = [design.ruleset_from(folder, str(each.target), each.folder) for each in design.rulesets]
    data |= {} if rulesets == [DEFAULT_RULESET] else {"rulesets": rulesets}
    return data | ({"waivers": waivers_by_rule(described["waivers"])} if design.waivers else {})


def restore(
    data: Mapping[str, Any], registry: Registry, overrides: Mapping[str, Any] | None = None
) -> tuple[Design, Rulebook]:
    """The inverse of the two functions above, for data that holds `design` beside the rules' keys."""
    described = data["design"]
    header = {"type": described["type"], "name": described["name"], "info": described.get("info")}
    written = described["inputs"] | header | {"waivers": waivers_by_rule(described["waivers"])}
    design = attrs.evolve(read_design(written, registry, overrides), warnings=tuple(map(str, data.get("reading", ()))))
    # A record's numbers are metric. Only a pitch per inch still shows the units that its design was written in.
    if any(design.scope.quantities[name].unit == "1/in" for name in design.given):
        design = attrs.evolve(design, units="inch")
    return design, _rulebook(json.dumps([data["rulesets"], data["rules"], data["parameters"]]), registry)


@lru_cache(maxsize=8)
def _rulebook(described: str, registry: Registry) -> Rulebook:
    """The records of one file mostly hold the same rules, and compiling them costs more than a check."""
    from gearcheck.rules.rulebook import compile_rulebook

    rulesets, rules, parameters = json.loads(described)
    problems: list[Problem] = []
    book = compile_rulebook(
        tuple(rulesets),
        [Rule.from_dict(rule_id, entry) for rule_id, entry in rules.items()],
        {name: Parameter(text) for name, text in parameters.items()},
        registry,
        problems,
    )
    raise_problems(problems)
    return book


@contextmanager
def reading_a_record(record: Mapping[str, Any], registry: Registry, file: str | None) -> Iterator[None]:
    """Turns a plugin that is lacking, or an entry of the wrong shape, into an error in words."""
    try:
        if lacking := sorted({entry["name"] for entry in record["plugins"]} - {"gearcheck", *registry.plugins.loaded}):
            message = f"the record needs the plugin {', '.join(lacking)}; install it, or name its file with --plugin"
            raise PluginError(message + registry.broken_note, file)
        yield
    except InputError:
        raise
    except (KeyError, TypeError, AttributeError, ValueError) as error:
        raise InputError(f"this is not a whole record: {type(error).__name__}: {error}", file) from None
