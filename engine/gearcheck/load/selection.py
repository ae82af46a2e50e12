"""Which of the plugins' inputs and calculations are for one design type, each bound to the members."""

from functools import cache, partial
from itertools import combinations, filterfalse
from typing import Any

from gearcheck.base.errors import PluginError
from gearcheck.base.text import listing, suggestion
from gearcheck.declare.calculation import PER_CASE, Calculation, wire
from gearcheck.declare.extensions import DesignType
from gearcheck.declare.quantity import Quantity
from gearcheck.declare.reuse import reuse
from gearcheck.load.declarations import Owned
from gearcheck.load.registry import Registry
from gearcheck.load.steps import Step


class Selection:
    """`settable` is what a design file may give. No two of a quantity's `providers` can apply together."""

    def __init__(self, registry: Registry, design_type: DesignType) -> None:
        self.registry, self.type = registry, design_type
        self.kinds = registry.kinds(design_type.name)
        # A whole's calculations depend on its parts, so no test can have seen them all.
        self._is_trusted = registry.plugins.is_lazy and not design_type.parts
        self.declarations = registry.declarations(registry.sources(design_type.name))
        self.quantities: dict[str, Quantity] = {}
        self.settable: set[str] = set()
        self.providers: dict[str, list[Step]] = {}
        self.steps: dict[str, Step] = {}
        self._binders = {
            member: cache(partial(registry.members.bind, member=member)) for member in registry.members.names
        }
        self._lacking = tuple(f"{group}." for group in design_type.lacks)
        self._away = cache(self._distance)
        self._placeholders = f"{registry.members.each}.", f"{registry.members.other}."
        self._add_calculations(self._add_inputs() + self._calculations())
        if not self._is_trusted:
            self._check_providers()

    def _calculations(self) -> list[Owned]:
        return [entry for entry in self.declarations.calculations if self._away(entry[0], entry[1].types) is not None]

    def _distance(self, plugin: str, types: tuple[str, ...]) -> float | None:
        """0 for a declaration for this very type, more for each wider family, and None for one that is not for it."""
        if self.registry.taken and self.registry.stands_aside(plugin, self.type.name):
            return None
        if not types:
            return None if self.type.parts else len(self.kinds)
        if self.type.borrows and self.type.name not in types and self.registry.lends(plugin, types, self.type.name):
            return 0.5
        return next((index for index, kind in enumerate(self.kinds) if kind in types), None)

    def _lacks(self, name: str) -> bool:
        return f"{name}.".startswith(self._lacking)

    def _add_inputs(self) -> list[Owned]:
        """Take in the nearest declaration of each input, and return the calculations that their `same_as` implies."""
        nearest: dict[str, tuple[float, str, Quantity]] = {}
        for plugin, quantity in self.declarations.inputs:
            if (distance := self._away(plugin, quantity.types)) is None:
                continue
            for name in filterfalse(self._lacks, self.registry.members.expand(quantity.name)):
                known = nearest.get(name)
                if known and known[0] == distance and (loser := self.registry.plugins.loser(name, known[1], plugin)):
                    nearest[name] = known if loser == plugin else (distance, plugin, quantity)
                elif known and known[0] == distance:
                    raise PluginError(f"{known[1]} and {plugin} both declare the input {name} for {self.type.name}")
                elif known is None or distance < known[0]:
                    nearest[name] = distance, plugin, quantity
        self.quantities |= {name: quantity for name, (*_, quantity) in nearest.items()}
        self.settable.update(nearest)
        self._input_owners = {name: plugin for name, (_, plugin, _) in nearest.items()}
        return [
            (plugin, copy)
            for plugin, quantity in dict.fromkeys(entry[1:] for entry in nearest.values() if entry[2].same_as)
            for copy in self._copies(quantity)
        ]

    def _copies(self, quantity: Quantity) -> list[Calculation[..., Any]]:
        """A nearer declaration for one member may have done away with the `same_as` of both."""
        members, other = self.registry.members, quantity.same_as or ""
        label, source = "default_" + quantity.name.replace(".", "_"), f"The same as {other} unless given"
        copy = wire(quantity.name, other, name=label, source=source)
        kept = [
            member for member in members.names if self.quantities.get(members.bind(quantity.name, member)) is quantity
        ]
        return [copy] if len(kept) == len(members.names) else reuse(copy, names=members.roles(kept[0]))

    def _add_calculations(self, calculations: list[Owned]) -> None:
        replaced = {old: f"{plugin}.{new.name}" for plugin, new in calculations for old in new.replaces}
        if replaced and not self._is_trusted:
            self._check_replaced(replaced)
        displaced: list[tuple[str, Quantity | str]] = []
        bound = {step: declared for plugin, declared in calculations for step in self._bound(plugin, declared)}
        kept = {step for step in bound if step.id not in replaced and step.id.partition("[")[0] not in replaced}
        if self.type.lacks or self.type.borrows:
            kept = self._able_to_run(kept)
        for step, declared in bound.items():
            outputs = zip(step.outputs, declared.outputs, strict=True)
            if step not in kept:
                displaced += outputs
                continue
            if self.steps.setdefault(step.id, step) is not step:
                raise PluginError(f"two calculations are named {step.id}; give one a name= of its own")
            for name, output in outputs:
                self.providers.setdefault(name, []).append(step)
                self._declare(name, output)
        for name, output in displaced:
            if name in self.providers:
                self._declare(name, output)

    def _check_replaced(self, replaced: dict[str, str]) -> None:
        known = {f"{plugin}.{declared.name}" for plugin, declared in self.registry.everything.calculations}
        for old, new in replaced.items():
            if not {old, *(old.removesuffix(f"[{member}]") for member in self.registry.members.names)} & known:
                raise PluginError(f"{new} replaces the unknown calculation {old}{suggestion(old, known)}")

    def _able_to_run(self, steps: set[Step]) -> set[Step]:
        """Without those that return what the type lacks, and then those that need what nothing provides."""
        needs = {
            step: {
                *(name.removesuffix(PER_CASE) for name in step.needs),
                *(name for name, allowed in step.when.items() if None not in allowed),
                *step.given,
            }
            for step in steps
            if not any(map(self._lacks, step.outputs))
        }
        while True:
            steps = set(needs)
            there = self.settable.union(*(step.outputs for step in steps))
            needs = {step: names for step, names in needs.items() if names <= there}
            if len(needs) == len(steps):
                return steps

    def _declare(self, name: str, output: Quantity | str) -> None:
        if isinstance(output, Quantity):
            self.quantities.setdefault(name, output)
            if output.settable:
                self.settable.add(name)

    def _bound(self, plugin: str, declared: Calculation[..., Any]) -> list[Step]:
        members, label = self.registry.members, f"{plugin}.{declared.name}"
        mentioned = declared.outputs or [entry.name for entry in declared.inputs.values()]
        if any((each if isinstance(each, str) else each.name).startswith(self._placeholders[0]) for each in mentioned):
            return [Step(f"{label}[{each}]", plugin, declared, bind, each) for each, bind in self._binders.items()]
        step = Step(label, plugin, declared)
        for name in step.takes:
            if name.startswith(self._placeholders):
                raise PluginError(
                    f"{label} takes {name}, so it runs once for each of "
                    f"{listing(members.names)}, and its outputs must start with '{members.each}.' too"
                )
        return [step]

    def _check_providers(self) -> None:
        loser = self.registry.plugins.loser
        for name, steps in self.providers.items():
            if (owner := self._input_owners.get(name)) is not None:
                self._drop([step for step in steps if loser(name, owner, step.plugin) == step.plugin])
            for first, second in combinations(list(steps), 2):
                if first.declared.as_given != second.declared.as_given or first.excludes(second):
                    continue
                if (yielding := loser(name, first.plugin, second.plugin)) is None:
                    raise PluginError(
                        f"{first.id} and {second.id} both provide {name} for {self.type.name}; "
                        "tell them apart by types= or by a method in when=, or let one declare replaces="
                    )
                self._drop([first if yielding == first.plugin else second])
        self.providers = {name: steps for name, steps in self.providers.items() if steps}

    def _drop(self, steps: list[Step]) -> None:
        for step in steps:
            for name in step.outputs if self.steps.pop(step.id, None) else ():
                self.providers[name].remove(step)
