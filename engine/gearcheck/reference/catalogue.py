"""What is installed, as plain data for `gearcheck list` and the reference pages."""

from collections import Counter
from collections.abc import Iterable
from typing import Any

from gearcheck.declare.quantity import Quantity
from gearcheck.load.assembly import scope_of
from gearcheck.load.registry import Registry
from gearcheck.parse.document import read_document
from gearcheck.parse.reader import Reader
from gearcheck.read.model import RulesetReference
from gearcheck.render.display import Display
from gearcheck.render.formats import formats_of
from gearcheck.rules.loading import load_rulebook
from gearcheck.rules.model import Rulebook

Entries = list[dict[str, Any]]


def quantities(registry: Registry, design_types: Iterable[str]) -> Entries:
    """One entry per quantity. Where the types differ in role or default, each variant is named.

    Among several types, a whole lists only what is its own.
    """
    found: dict[str, list[tuple[str, str, Quantity]]] = {}
    design_types = list(design_types)
    for design_type in design_types:
        scope = scope_of(registry, design_type)
        for name, quantity in scope.quantities.items():
            if len(design_types) > 1 and not scope.is_own(name):
                continue
            role = "computed" if name not in scope.settable else "settable" if quantity.settable else "input"
            found.setdefault(name, []).append((design_type, role, quantity))
    return [_quantity_entry(name, uses) for name, uses in sorted(found.items())]


def _quantity_entry(name: str, uses: list[tuple[str, str, Quantity]]) -> dict[str, Any]:
    first = uses[0][2]

    def variants(texts: Iterable[str]) -> str:
        return " / ".join(dict.fromkeys(filter(None, texts)))

    return {
        "name": name,
        "unit": first.unit,
        "kind": first.kind,
        "axis": first.axis,
        "role": variants(role for _, role, _ in uses),
        "default": variants(q.same_as or ("" if q.default is None else Display().number(q.default)) for *_, q in uses),
        "allowed": variants(", ".join(q.choices) or q.allowed for *_, q in uses),
        "types": [design_type for design_type, *_ in uses],
        "description": first.description,
    }


def installed_rulebooks(registry: Registry) -> list[Rulebook]:
    return [load_rulebook([RulesetReference(name)], registry) for name in registry.rulesets]


def rules(books: Iterable[Rulebook]) -> Entries:
    """Each rule once, as the ruleset that defines it has it."""
    found: dict[tuple[str, str], dict[str, Any]] = {}
    for book in books:
        for rule in book.rules.values():
            if (rule.ruleset, rule.id) not in found or rule.ruleset == book.rulesets[-1]:
                found[rule.ruleset, rule.id] = {"id": rule.id, **rule.to_dict()}
    return [{key: value for key, value in entry.items() if key != "routes"} for entry in found.values()]


def rulesets(registry: Registry) -> Entries:
    entries = []
    for name, path in sorted(registry.rulesets.items()):
        reader = Reader(str(path), [])
        fields = {key: node for key, _, node in reader.entries(name, read_document(path))}
        entries.append({"name": name, "description": reader.text(name, fields.get("description")) or ""})
    return entries


def plugins(registry: Registry) -> Entries:
    counts = Counter(plugin for plugin, _ in registry.everything.calculations)
    rows = [
        (plugin.name, plugin.version, (plugin.module.__doc__ or "").strip().partition("\n")[0])
        for plugin in registry.plugins.loaded.values()
    ] + [(name, "", f"FAILED TO LOAD: {why}") for name, why in registry.plugins.broken.items()]
    return [
        {"name": name, "version": version, "calculations": counts[name], "description": description}
        for name, version, description in rows
    ]


def materials(registry: Registry) -> Entries:
    return [
        {
            "name": material.name,
            "aliases": list(material.aliases),
            "description": material.description,
            "properties": dict(material.properties),
            "sources": {key: material.sources.get(key, material.source) for key in material.properties},
        }
        for material in {material.name: material for material in registry.materials.values()}.values()
    ]


def presets(registry: Registry) -> Entries:
    return [
        {
            "name": name,
            "description": next((each.description for each in entries if each.description), ""),
            "entries": [{key: value for key, value in each._asdict().items() if key != "name"} for each in entries],
        }
        for name, entries in registry.presets.items()
    ]


def types(registry: Registry) -> Entries:
    return [{"name": entry.name, "description": entry.description} for entry in registry.types.values()]


def formats(registry: Registry) -> Entries:
    return [{"name": entry.name, "description": entry.description} for entry in formats_of(registry).values()]
