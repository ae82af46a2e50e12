"""Every quantity's one name, and the other ways to write it: in any case, by an alias, or under a part's path."""

from collections.abc import Iterable, Mapping
from functools import cached_property
from typing import Any

import attrs

from gearcheck.base import limits
from gearcheck.base.text import fold
from gearcheck.declare.calculation import CASE_AXIS, PER_CASE, per_case
from gearcheck.declare.extensions import DesignType, Members
from gearcheck.declare.parts import Part
from gearcheck.declare.quantity import Quantity
from gearcheck.declare.reuse import by_longest_start
from gearcheck.load.declarations import Declarations
from gearcheck.load.discovery import PluginSet

TYPE_NAME = "type"


def in_each_case(plain: Quantity) -> Quantity:
    cleared: dict[str, Any] = {"default": None, "same_as": None, "settable": False, "one_of": None}
    return attrs.evolve(plain, axis=CASE_AXIS, description=f"{plain.description}, in each case", **cleared)


class Vocabulary:
    """Rules are compiled against this, before any design is known. A design's own names are in its scope."""

    def __init__(self, plugins: PluginSet, members: Members, types: Iterable[DesignType]) -> None:
        self.plugins, self.members = plugins, members
        self.part_type = Quantity(TYPE_NAME, "", "Type of this part", choices=sorted(each.name for each in types))
        self._parts: list[Part] = [part for entry in types for part in entry.parts]
        self._at_hand: dict[frozenset[str], Declarations] = {}

    @cached_property
    def everything(self) -> Declarations:
        return Declarations(self.plugins, self.members)

    @property
    def quantities(self) -> Mapping[str, Quantity]:
        return self.everything.quantities

    def declarations(self, types: Iterable[str]) -> Declarations:
        """Those for `types`, and maybe more."""
        if not self.plugins.is_lazy:
            return self.everything
        if (key := frozenset(types)) not in self._at_hand:
            self._at_hand[key] = Declarations(self.plugins, self.members, key)
        return self._at_hand[key]

    def spelling(self, name: str) -> str | None:
        """The declared name that `name` means in some design, which may have parts."""
        found = self._find(name, [*self._at_hand.values()])
        return found and found[0]

    def declared(self, name: str, nearest: Declarations | None = None) -> Quantity | None:
        """The quantity of exactly that name, in whichever design has it. All that declare it agree on its unit."""
        found = self._find(name, [nearest] if nearest else [*self._at_hand.values()])
        return found[1] if found and found[0] == name else None

    def is_part(self, head: str) -> bool:
        series = head.rstrip("0123456789")
        return any(part.name == head if part.type else part.name == series != head for part in self._parts)

    def _find(self, name: str, at_hand: list[Declarations], depth: int = 0) -> tuple[str, Quantity] | None:
        """Every plugin is asked only for a name that is not `at_hand`."""
        for known in at_hand or [self.everything]:
            if own := known.spelling(name):
                return own, known.quantities[own]
        name = fold(name)
        if depth > limits.NESTING:
            return None
        if name.endswith(PER_CASE) and (found := self._find(name.removesuffix(PER_CASE), at_hand, depth + 1)):
            return per_case(found[0]), in_each_case(found[1])
        if own := self.everything.spellings.get(name) or self.everything.aliases.get(name):
            return own, self.quantities[own]
        head, _, rest = name.partition(".")
        if self.is_part(head):
            found = (rest, self.part_type) if rest == TYPE_NAME else self._find(rest, [], depth + 1)
            return found and (f"{head}.{found[0]}", found[1])
        for outer, inner in self._renamings.items():
            if f"{name}.".startswith(f"{outer}.") and (found := self._find(inner + name[len(outer) :], [], depth + 1)):
                return (outer + found[0][len(inner) :], found[1]) if found[0].startswith(inner) else found
        return None

    def inner_name(self, name: str) -> str:
        """The name, inside a part, of what some whole shares as `name`."""
        return by_longest_start(self._renamings, name) or name

    @cached_property
    def _renamings(self) -> dict[str, str]:
        shared = (entry for part in self._parts for entry in (*part.binds.items(), *part.shares.items()))
        return {outer: inner for inner, outer in shared if outer and inner and outer != inner}
