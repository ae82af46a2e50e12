"""A design file read into named values."""

import os
from collections.abc import Collection, Iterator, Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any, TypeAlias

import attrs

from gearcheck.base.errors import InputError, PluginError, Problem, raise_problems
from gearcheck.base.text import fold, listing, quoted, suggestion
from gearcheck.base.units import declared_unit, is_inch
from gearcheck.declare.extensions import InputFormat
from gearcheck.declare.quantity import Quantity, Value
from gearcheck.load.assembly import scope_of
from gearcheck.load.registry import Registry
from gearcheck.load.scope import Scope
from gearcheck.parse.document import read_document
from gearcheck.parse.nodes import Entries, Items, Node, Scalar, from_python, is_empty, items_of, kind_of
from gearcheck.parse.numbers import split_number
from gearcheck.parse.reader import Reader
from gearcheck.parse.values import read_choice, read_text_value, read_value
from gearcheck.read.layout import LayoutReader, written_keys
from gearcheck.read.model import Design, RulesetReference
from gearcheck.read.naming import HEADER_KEYS, find_input, spelled_out
from gearcheck.read.waivers import read_waivers

DesignSource: TypeAlias = str | os.PathLike[str] | Mapping[str, Any]
DEFAULT_RULESET = "recommended"
OVERRIDE_PLACE = "--set"


def read_design(source: DesignSource | Node, registry: Registry, overrides: Mapping[str, Any] | None = None) -> Design:
    """Read a file or a dict, then lay `overrides` over it. Every problem is reported in one InputError."""
    problems: list[Problem] = []
    notes: list[str] = []
    if isinstance(source, Mapping | Entries):
        file, root = None, from_python(source)
    elif isinstance(source, str | os.PathLike):
        file, foreign = str(source), input_format(source, registry)
        root = from_python(foreign.read(file, notes)) if foreign else read_document(source, problems, notes=notes)
    else:
        raise InputError(f"a design is a file's path or a dict, not a {type(source).__name__}")
    if not isinstance(root, Entries):
        message = f"a design is a mapping of 'name: value' lines, not {kind_of(root)}"
        raise InputError(message, file, root.line)
    keys = {fold(key.text or "") for key, _ in root.entries}
    if "type" not in keys and keys & {"rules", "extends"}:
        raise InputError("this is a ruleset, not a design; name it with --ruleset", file, root.line)
    changes = from_python(overrides or {})
    reader, changer = _DesignReader(file, problems, registry), _DesignReader(OVERRIDE_PLACE, problems, registry)
    reader.check_version(root)
    own, changed = reader.header(root), changer.header(changes)
    header = own | changed
    kind = (changer if "type" in changed else reader).design_type(header.get("type"), root.line)
    scope = scope_of(registry, kind, ()) if kind and not registry.types[kind].parts else None
    if kind and scope is None:
        parts = LayoutReader(registry, reader, reader.lines.get("type"))
        layout = parts.layout(kind, {**written_keys(root, reader), **written_keys(changes, changer)})
        scope = scope_of(registry, kind, layout) if parts.is_whole else None
    new = changer.values(changes, scope)
    given = reader.values(root, scope, replaced=new)
    name = reader.text("name", header.get("name"))
    rulesets = (changer if "rulesets" in changed else reader).rulesets(header.get("rulesets"))
    waivers = tuple(read_waivers(reader, header.get("waivers"), scope.subjects if scope else None))
    info = reader.info(own.get("info")) | changer.info(changed.get("info"))
    if scope is not None:
        (changer if new else reader).check_lists(given | new, scope)
    raise_problems(problems)
    assert scope is not None
    lines = {key: line for key, line in reader.lines.items() if key not in new}
    brought = {key: origin for key, origin in reader.written.items() if key != origin}
    units = "inch" if reader.inch_votes > 0 else "metric"
    design = Design(scope, name, given, {}, {}, rulesets, waivers, file, lines, info, units, tuple(notes), brought)
    typed = [(name, text) for name, text in (overrides or {}).items() if name in new and isinstance(text, str)]
    if doubts := design.doubts_on_bare_numbers(typed):
        design = attrs.evolve(design, warnings=(*notes, *doubts))
    return design.replacing(changer.written.values(), new)


def input_format(path: str | os.PathLike[str], registry: Registry) -> InputFormat | None:
    """The plugin's format that a file's name implies, if any."""
    name = str(path).lower()
    if name.endswith((".yaml", ".yml", ".json")):
        return None
    formats = registry.plugins.collect("gearcheck_input_formats", InputFormat)
    return next((entry for _, entry in formats if name.endswith(tuple(entry.suffixes))), None)


def with_written(design: Design, written: Mapping[str, str]) -> Design:
    """The design with inputs changed by text, as a file would write them."""
    problems: list[Problem] = []
    values = _DesignReader(None, problems, design.scope.registry).values(from_python(written), design.scope)
    raise_problems(problems)
    return design.replacing(written.keys(), values)


class _DesignReader(Reader):
    def __init__(self, file: str | None, problems: list[Problem], registry: Registry) -> None:
        super().__init__(file, problems)
        self.registry = registry
        self.lines: dict[str, int] = {}
        self.written: dict[str, str] = {}
        self.inch_votes = 0.0

    def header(self, root: Node) -> dict[str, Node]:
        assert isinstance(root, Entries)
        entries = [(key, value) for key, value in root.entries if fold(key.text or "") in HEADER_KEYS]
        self.lines |= {fold(key.text or ""): key.line for key, _ in entries if key.line}
        return self.fields("the design", Entries(entries), HEADER_KEYS)

    def design_type(self, node: Node | None, line: int | None) -> str | None:
        types = sorted(self.registry.types)
        if node is None:
            self.note(f"the design needs a type: {listing(types, 'or')}", line)
            return None
        return self.attempt("type", node, lambda value: read_choice(read_text_value(value), types))

    def values(self, root: Node, scope: Scope | None, replaced: Collection[str] = ()) -> dict[str, Value]:
        """The given values. Without a type, only the keys that no type knows can be reported."""
        given: dict[str, Value] = {}
        seen: dict[str, int | None] = {}
        for key, line, node in self.flatten(root, ""):
            if scope is None:
                if not (self.registry.spelling(key.removesuffix(".name")) or self.registry.is_part(fold(key))):
                    self.note(
                        f"unknown key {quoted(key)}{suggestion(key, [*self.registry.quantities, *HEADER_KEYS])}", line
                    )
                continue
            try:
                written = find_input(key, scope)
                meant = spelled_out(written, node, scope)
            except PluginError:
                raise
            except ValueError as error:
                self.note(str(error), line)
                continue
            for name, item in meant.items():
                if name in seen:
                    first = f"; it first stands on line {seen[name]}" if seen[name] else ""
                    origins = {written, self.written[name]} - {name}
                    self.note(
                        f"{name} is repeated{first}" + "".join(f"; {each} states it too" for each in origins), line
                    )
                seen[name], self.written[name] = line, written
                self.lines |= {name: line} if line else {}
                with suppress(ValueError):
                    self.inch_votes += _inch_vote(item, scope.quantities[name])
                if name in replaced:
                    continue
                part = scope.part_of(name)
                refusal = scope.nodes[part].type.refuses.get(name[len(part) :])
                hint = f"; another value {refusal}" if refusal else ""
                if (value := self.value(name, item, scope.quantities[name], hint)) is not None:
                    given[name] = value
        return given

    def flatten(self, node: Node, prefix: str) -> Iterator[tuple[str, int | None, Node]]:
        for key, line, value in self.entries(prefix, node):
            if not prefix and fold(key) in HEADER_KEYS:
                continue
            if isinstance(value, Items) or (isinstance(value, Scalar) and value.text is not None):
                yield prefix + key, line, value
                continue
            if isinstance(value, Entries) and value.entries:
                yield from self.flatten(value, f"{prefix}{key}.")
                continue
            name = self.registry.spelling(prefix + key)
            is_leaf = name is not None and getattr(self.registry.declared(name), "kind", "") != "material"
            if isinstance(value, Entries) and not is_leaf:
                if not self.is_group(prefix + key):
                    yield prefix + key, line, value
            elif name is not None or not is_empty(value) or not self.is_group(prefix + key):
                yield prefix + key, line, value

    def is_group(self, key: str) -> bool:
        head, _, rest = fold(key).partition(".")
        if self.registry.is_part(head):
            return not rest or self.is_group(rest)
        start = self.registry.inner_name(fold(key)) + "."
        return any(name.lower().startswith(start) for name in self.registry.quantities)

    def value(self, name: str, node: Node, quantity: Quantity, hint: str) -> Value | None:
        value = self.attempt(name, node, lambda found: read_value(found, quantity), hint)
        if quantity.kind == "preset" and value is not None:
            return self.attempt(name, node, lambda _: read_choice(str(value), list(self.registry.presets)))
        if quantity.kind != "material" or not isinstance(value, str):
            return value
        library = self.registry.materials
        if fold(value) in library:
            return library[fold(value)].name
        called = {material.name for spelling, material in library.items() if fold(value) in spelling.split("_")}
        hint = (
            suggestion(value, {material.name for material in library.values()})
            or (len(called) == 1 and f"; did you mean {called.pop()}?")
            or "; see gearcheck list materials, or give its properties in place of a name"
        )
        self.note(f"{name}: {quoted(value)} is not in the material library{hint}", node.line)
        return None

    def check_lists(self, given: Mapping[str, Value], scope: Scope) -> None:
        first: dict[tuple[str, str | None], tuple[str, int]] = {}
        for name, value in given.items():
            if isinstance(value, tuple):
                axis = scope.quantities[name].axis
                other, length = first.setdefault((scope.part_of(name), axis), (name, len(value)))
                if length != len(value):
                    message = f"lists of unequal length: {name} has {len(value)} entries and {other} has {length}"
                    self.note(f"{message}; each needs one entry per {axis}", self.lines.get(name))

    def rulesets(self, node: Node | None) -> tuple[RulesetReference, ...]:
        if node is None or is_empty(node):
            return (RulesetReference(DEFAULT_RULESET),)
        folder = Path(self.file).parent if self.file and self.file != OVERRIDE_PLACE else Path()
        lines = {self.attempt("rulesets", item, read_text_value): item.line for item in items_of(node)}
        return tuple(
            RulesetReference(target, folder, self.file, line) for target, line in lines.items() if target is not None
        )

    def info(self, node: Node | None) -> dict[str, str]:
        return {key: self.text(f"info: {key}", value) or "" for key, _, value in self.entries("info", node)}


def _inch_vote(node: Node, quantity: Quantity) -> float:
    """1 for a size that is written in inches, -1 for a metric one, and 0 for anything else.

    A load only breaks a tie, as in a duty that gives no size yet.
    """
    if quantity.unit not in ("mm", "1/in", "kW", "N*m", "N") or not isinstance(node, Scalar):
        return 0
    unit = split_number(node.text or "")[1] or quantity.unit
    if quantity.unit in ("mm", "1/in"):
        return 1 if is_inch(declared_unit(unit)) else -1
    return (1 if any(word in unit.lower() for word in ("hp", "lb", "oz")) else -1) / 64
