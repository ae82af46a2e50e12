"""The names of one design: what each means, which part it belongs to, and that every calculation's names exist."""

import re
from collections.abc import Collection, Mapping
from functools import cached_property
from typing import NamedTuple

import attrs

from gearcheck.base.errors import PluginError
from gearcheck.base.text import fold, listing, suggestion
from gearcheck.base.units import UnitError, conversion, declared_unit
from gearcheck.declare.calculation import PER_CASE, Choice
from gearcheck.declare.extensions import DesignType
from gearcheck.declare.quantity import Quantity
from gearcheck.load.registry import Registry
from gearcheck.load.selection import Selection
from gearcheck.load.steps import Step
from gearcheck.load.vocabulary import in_each_case

METHOD_PREFIX = "methods."


class Node(NamedTuple):
    """The design itself, or one of its parts. `called` holds the path by which the design file knows each member."""

    type: DesignType
    kinds: tuple[str, ...]
    called: Mapping[str, str]


class Junction(NamedTuple):
    """What one whole hands to its parts: the parts' inputs for each of its own, and its calculations of others."""

    heirs: dict[str, list[str]]
    wires: list[Step]


class Scope(Selection):
    """What a design of one type can give and compute.

    Attributes:
        inputs: What can be supplied in some way. In a part that may be by another name, or by a wire.
        cases: For each list of values per case that a calculation takes or returns, the plain quantity.
        nodes: The design and its parts, by path with a closing dot.
    """

    def __init__(self, registry: Registry, design_type: DesignType) -> None:
        super().__init__(registry, design_type)
        self.inputs = self.settable
        self.cases: dict[str, str] = {}
        self.nodes = {"": Node(design_type, self.kinds, {})}
        self.junctions: list[Junction] = []
        self.fixed: dict[str, bool | str] = {}
        self.given_as: dict[str, str] = {}
        self.driven: dict[str, list[Step]] = {}
        self._alternatives: dict[str, list[str]] = {}
        self._sound_choices: set[tuple[str, frozenset[Choice]]] = set()
        self._group_alternatives()
        own = list(self.steps.values())
        self._mount()
        for step in own:
            self._take_names(step)
            if not self._is_trusted:
                self._check_names(step)
            for name, allowed in step.when.items():
                if name in self.quantities and (name, allowed) not in self._sound_choices:
                    self._sound_choices.add((name, allowed))
                    self._check_choices(step, name, allowed)

    def _mount(self) -> None:
        """A design without parts has none to take in."""

    def _group_alternatives(self) -> None:
        groups: dict[tuple[str, str], list[str]] = {}
        for name, quantity in self.quantities.items():
            if quantity.one_of and name in self.settable:
                head = name.partition(".")[0]
                groups.setdefault((quantity.one_of, head * (head in self.registry.members.names)), []).append(name)
        for group in groups.values():
            self._alternatives |= {name: [other for other in group if other != name] for name in group}

    def _declaration(self, name: str) -> Quantity | None:
        if name not in self.quantities and (plain := self.quantities.get(name.removesuffix(PER_CASE))):
            return in_each_case(plain)
        return self.quantities.get(name) or self.registry.declared(name, self.declarations)

    def _take_names(self, step: Step) -> None:
        """The lists of cases that it takes, and its outputs that are declared elsewhere."""
        for name in (*[each for each in step.takes if each.endswith(PER_CASE)], *step.outputs):
            if quantity := self._declaration(name):
                self.quantities[name] = quantity
                if name.endswith(PER_CASE):
                    self.cases[name] = name.removesuffix(PER_CASE)

    def _check_names(self, step: Step) -> None:
        for name in (*step.takes, *step.outputs, *step.when, *step.given, *step.absent):
            # A name that a broken plugin would have declared is reported as missing when it is needed.
            if not self._declaration(name) and (not self.registry.plugins.broken or name in step.outputs):
                hint = suggestion(name, self.registry.quantities)
                raise PluginError(f"{step.id} names the unknown quantity {name}{hint}")
        for name, entry in zip(step.takes, step.declared.inputs.values(), strict=True):
            if entry.unit is not None and (quantity := self._declaration(name)):
                try:
                    conversion(declared_unit(quantity.unit), declared_unit(entry.unit))
                except UnitError as error:
                    raise PluginError(f"unit mismatch: {step.id} takes {name}, but {error}") from None

    def _check_choices(self, step: Step, name: str, allowed: frozenset[Choice]) -> None:
        quantity = self.quantities[name]
        if quantity.numeric or (name in self.providers and name not in self.inputs):
            raise PluginError(f"{step.id} has {name} in when=, which takes only choices and flags that a design gives")
        # A calculation adds a method by naming it.
        added = sorted(word for word in allowed if isinstance(word, str) and word not in quantity.choices)
        if added and name.startswith(METHOD_PREFIX):
            self.quantities[name] = attrs.evolve(quantity, choices=(*quantity.choices, *added))
        elif added:
            raise PluginError(
                f"{step.id} applies when {name} is {listing(added, 'or')}, which is not among its choices"
            )

    @cached_property
    def restating(self) -> list[Step]:
        """The steps whose outputs count as given."""
        return [step for step in self.steps.values() if step.declared.as_given]

    def alternatives(self, name: str) -> list[str]:
        """The other inputs that state the same fact as `name`."""
        return self._alternatives.get(name, [])

    def inherited(self, junction: Junction, given: Collection[str]) -> list[tuple[str, str]]:
        """Each input of a part that takes the whole's value, with the whole's name for it. Its own value wins."""
        return [
            (name, outer)
            for outer, heirs in junction.heirs.items()
            if outer in given
            for name in heirs
            if name not in given and not any(other in given for other in self.alternatives(name))
        ]

    def spelling(self, written: str) -> str | None:
        """The name of this design's quantity that `written` means."""
        if written in self.quantities:
            return written
        name = self._aliases.get(fold(written)) or self.registry.spelling(written)
        return name if name in self.quantities else None

    @cached_property
    def _aliases(self) -> dict[str, str]:
        """One word may mean different quantities on different types."""
        expand = self.registry.members.expand
        own = {quantity for name, quantity in self.quantities.items() if quantity.aliases and not self.part_of(name)}
        return {
            spelling: name
            for quantity in own
            for alias in quantity.aliases
            for spelling, name in zip(expand(fold(alias)), expand(quantity.name), strict=False)
        }

    def part_of(self, name: str) -> str:
        """The path of the innermost part that `name` belongs to."""
        path = ""
        while (end := name.find(".", len(path))) >= 0 and name[: end + 1] in self.nodes:
            path = name[: end + 1]
        return path

    def is_own(self, name: str) -> bool:
        """Whether `name` is neither a part's, nor merely handed down to one."""
        return not self.part_of(name) and (name in self.providers or name in self._input_owners)

    def leaves(self) -> list[str]:
        return [path for path, node in self.nodes.items() if not node.type.parts]

    @property
    def subjects(self) -> list[str]:
        """What a check can be about: the parts, and the members under both their names."""
        members = [path + member for path in self.leaves() for member in self.registry.members.names]
        return list(dict.fromkeys([*(path[:-1] for path in self.nodes if path), *map(self.called, members), *members]))

    def called(self, subject: str) -> str:
        """A member's path as the design file names it."""
        part = self.part_of(subject)
        return self.nodes[part].called.get(subject[len(part) :], subject)

    def reworded(self, text: str, part: str) -> str:
        """Prose that was written for a design on its own, with the members named as this design's file names them."""
        called = self.nodes[part].called
        if not called:
            return text
        pattern = rf"(?<![\w.{{])({'|'.join(called)})\b(?=(\.\w)?)"
        return re.sub(pattern, lambda found: called[found[1]] if found[2] else called[found[1]].split(".")[-1], text)
