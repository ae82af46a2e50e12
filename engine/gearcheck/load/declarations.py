"""The plugins' inputs and calculations, and the quantities that they declare, checked against each other."""

import re
from collections.abc import Collection, Iterable
from typing import Any, TypeAlias

from gearcheck.base.errors import PluginError
from gearcheck.base.text import fold
from gearcheck.base.units import declared_unit
from gearcheck.declare.calculation import Calculation
from gearcheck.declare.extensions import Members
from gearcheck.declare.quantity import Quantity
from gearcheck.load.discovery import PluginSet

Owned: TypeAlias = tuple[str, Calculation[..., Any]]


class Declarations:
    """All of them, or at least those for `types`. `spellings` and `aliases` lead from a folded name to the true one."""

    def __init__(self, plugins: PluginSet, members: Members, types: Collection[str] | None = None) -> None:
        self._plugins, self._members = plugins, members
        self.inputs: list[tuple[str, Quantity]] = plugins.collect("gearcheck_quantities", Quantity, types)
        self.calculations: list[Owned] = plugins.collect("gearcheck_calculations", Calculation, types)
        self.quantities: dict[str, Quantity] = {}
        self.spellings: dict[str, str] = {}
        self.aliases: dict[str, str] = {}
        self._declared_by: dict[str, tuple[str, str]] = {}
        self._clashing: set[str] = set()
        for plugin, quantity in self.inputs:
            self._declare(quantity, plugin, f"plugin {plugin}")
        for plugin, calculation in self.calculations:
            for output in calculation.outputs:
                if isinstance(output, Quantity):
                    self._declare(output, plugin, f"{plugin}.{calculation.name}")
                elif not isinstance(output, str):
                    raise PluginError(f"the outputs of {plugin}.{calculation.name} must be quantities or their names")
        if self._clashing:
            self.inputs = [entry for entry in self.inputs if not self._clashes(entry[0], [entry[1]])]
            self.calculations = [
                (plugin, each)
                for plugin, each in self.calculations
                if not self._clashes(plugin, [*each.outputs, *(entry.name for entry in each.inputs.values())])
            ]

    def spelling(self, name: str) -> str | None:
        return name if name in self.quantities else self.spellings.get(fold(name))

    def _declare(self, quantity: Quantity, plugin: str, owner: str) -> None:
        unit = declared_unit(quantity.unit)
        if unit.dimension == ((quantity.unit, 1),) and not re.fullmatch(r"[^\W\d]+(/[^\W\d]+)?|\W", quantity.unit):
            raise PluginError(f"{owner} declares {quantity.name} in '{quantity.unit}', which is not a unit")
        for alias in quantity.aliases:
            self.aliases |= zip(self._members.expand(fold(alias)), self._members.expand(quantity.name), strict=False)
        for name in self._members.expand(quantity.name):
            first = self.quantities.setdefault(name, quantity)
            if first is quantity:
                self._declared_by[name] = plugin, owner
                if (twin := self.spellings.setdefault(fold(name), name)) != name:
                    raise PluginError(
                        f"{name} of {owner} and {twin} of {self._declared_by[twin][1]} differ only in case"
                    )
            elif _signature(first) == _signature(quantity):
                continue
            elif loser := self._plugins.loser(name, self._declared_by[name][0], plugin):
                self._clashing.add(name)
                if loser != plugin:
                    self.quantities[name], self._declared_by[name] = quantity, (plugin, owner)
            else:
                raise PluginError(
                    f"unit mismatch: {self._declared_by[name][1]} declares {name} as {_describe(first)}, "
                    f"and {owner} as {_describe(quantity)}"
                )

    def _clashes(self, plugin: str, quantities: Iterable[Quantity | str]) -> bool:
        """Whether a plugin that gives way uses a name to which another has given a different unit."""
        used = {name for each in quantities for name in self._members.expand(getattr(each, "name", str(each)))}
        return any(map(self._plugins.loaded[plugin].gives_way, used & self._clashing))


def _signature(quantity: Quantity) -> tuple[object, ...]:
    return declared_unit(quantity.unit)[1:], quantity.axis, quantity.numeric or quantity.kind


def _describe(quantity: Quantity) -> str:
    return (quantity.unit or f"a plain {quantity.kind}") + (f" along {quantity.axis}" if quantity.axis else "")
