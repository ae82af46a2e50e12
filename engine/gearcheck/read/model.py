"""What a design says: its values, its rulesets and its waivers."""

import os
import re
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any, NamedTuple

import attrs

from gearcheck.base.text import fold
from gearcheck.declare.quantity import Value
from gearcheck.load.scope import Scope
from gearcheck.parse.nodes import Node
from gearcheck.read.supplying import assumptions, library_values

_BARE = re.compile(r"[-+\d.,:;/ ]*[1-9][-+\d.,:;/ ]*")


class RulesetReference(NamedTuple):
    """A ruleset's name, path or content, the folder that a path is relative to, and where it was asked for."""

    target: str | Node
    folder: Path = Path()
    file: str | None = None
    line: int | None = None


class Waiver(NamedTuple):
    """`down_to` and `up_to` are the worst values that it covers: a bare number, or text with a unit."""

    rule: str
    reason: str
    subject: str | None = None
    down_to: float | str | None = None
    up_to: float | str | None = None
    by: str | None = None
    line: int | None = None

    def to_dict(self) -> dict[str, Any]:
        """What is not stated is left out, so that the digest of a design without it stays the same."""
        stated = {"down_to": self.down_to, "up_to": self.up_to, "by": self.by}
        always = {"rule": self.rule, "subject": self.subject, "reason": self.reason}
        return always | {key: value for key, value in stated.items() if value is not None}


@attrs.frozen(eq=False, repr=False)
class Design:
    """What a design file says.

    `library` holds the values that its materials bring, `assumed` those of its preset, and `sources` their origins.
    `units` is the system that it is written in.
    `brought` names, for each value that a notation stands for, the input that was written.
    """

    scope: Scope
    name: str | None
    given: Mapping[str, Value]
    library: Mapping[str, Value]
    sources: Mapping[str, str]
    rulesets: tuple[RulesetReference, ...]
    waivers: tuple[Waiver, ...]
    file: str | None
    lines: Mapping[str, int]
    info: Mapping[str, str] = {}
    units: str = "metric"
    warnings: tuple[str, ...] = ()
    brought: Mapping[str, str] = {}
    assumed: Mapping[str, Value] = {}

    @property
    def stated(self) -> Mapping[str, Value]:
        """To a calculation or a rule, what a preset assumes is given."""
        return {**self.assumed, **self.given} if self.assumed else self.given

    def ruleset_from(self, folder: Path, target: str, origin: Path) -> str:
        """A ruleset's path is relative to the design file, so it must follow the file to a new folder."""
        return target if fold(target) in map(fold, self.scope.registry.rulesets) else relocated(target, origin, folder)

    def doubts_on_bare_numbers(self, texts: Iterable[tuple[str, object]]) -> list[str]:
        """A bare number is metric, which a person who changes an inch design may not expect."""
        units = {name: self.scope.quantities[name].unit for name, text in texts if _BARE.fullmatch(str(text))}
        return [
            f"{name} is given without a unit, so it is taken in {unit}, though the design is in inches"
            for name, unit in units.items()
            if self.units == "inch" and unit in ("mm", "kW", "N*m", "N", "MPa")
        ]

    def line_of(self, name: str) -> int | None:
        """The line that gives an input, itself or by handing it down."""
        while name not in self.lines and name in self.scope.given_as:
            name = self.scope.given_as[name]
        return self.lines.get(name)

    def replacing(self, written: Iterable[str], values: Mapping[str, Value]) -> "Design":
        """The same for inputs that are written anew: what their notation brought goes too."""
        gone = {other for name in written for other in (name, *self.scope.alternatives(name))}
        kept = {name: value for name, value in self.given.items() if self.brought.get(name) not in gone}
        kept = {name: value for name, value in kept.items() if name in values or name not in gone}
        return attrs.evolve(self, given=kept).with_values(values)

    def with_values(self, values: Mapping[str, Value]) -> "Design":
        """The design with `values` in place of what it said about the same facts."""
        displaced = {other for name in values for other in self.scope.alternatives(name)}
        kept = {name: value for name, value in self.given.items() if name not in displaced}
        given = kept | dict(values)
        assumed, origins = assumptions(self.scope, given)
        library, sources = library_values(self.scope, assumed | given)
        return attrs.evolve(self, given=given, assumed=assumed, library=library, sources=origins | sources)


def relocated(target: str, origin: Path, folder: Path) -> str:
    """A path that is relative to `origin`, as a file in `folder` must write it."""
    if Path(target).is_absolute() or origin.resolve() == folder.resolve():
        return target
    try:
        path = Path(os.path.relpath((origin / target).resolve(), folder.resolve()))
    except ValueError:  # On another drive.
        return (origin / target).resolve().as_posix()
    return path.as_posix() if len(path.parts) > 1 else f"./{path}"
