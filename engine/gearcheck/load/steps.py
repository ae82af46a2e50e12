"""A calculation placed in one design: bound to a member, inside a part, or run once for each case."""

from collections.abc import Callable, Mapping
from functools import cached_property
from typing import Any

from gearcheck.declare.calculation import Calculation, same
from gearcheck.declare.reuse import renamed

_NO_NAMES = frozenset[str]()


class Step:
    """`rename` turns the names of the `declared` calculation into the design's.

    `part` is the path of the part that it runs in, with its closing dot.
    """

    def __init__(
        self,
        label: str,
        plugin: str,
        declared: Calculation[..., Any],
        rename: Callable[[str], str] = str,
        member: str | None = None,
        part: str = "",
        lifted: bool = False,
    ) -> None:
        self.id, self.plugin, self.declared, self.rename = label, plugin, declared, rename
        self.member, self.part, self.lifted = member, part, lifted
        self.takes = [rename(entry.name) for entry in declared.inputs.values()]
        self.outputs = tuple([rename(each if isinstance(each, str) else each.name) for each in declared.outputs])
        self.when = declared.when and {rename(name): allowed for name, allowed in declared.when.items()}
        self.given = frozenset(map(rename, declared.given)) if declared.given else _NO_NAMES
        self.absent = frozenset(map(rename, declared.absent)) if declared.absent else _NO_NAMES

    @property
    def needs(self) -> list[str]:
        """The names that it takes, but for the optional ones."""
        inputs = zip(self.takes, self.declared.inputs.values(), strict=True)
        return [name for name, entry in inputs if not entry.optional]

    @property
    def arguments(self) -> dict[str, str]:
        """The name that each of the function's symbols stands for."""
        return dict(zip(self.declared.inputs, self.takes, strict=True))

    @cached_property
    def calculation(self) -> Calculation[..., Any]:
        """The calculation under the design's names."""
        return renamed(self.declared, self.rename)

    @property
    def is_copy(self) -> bool:
        return self.declared.function is same

    def applies(self, given: set[str], choices: Mapping[str, Any]) -> bool:
        for name, allowed in self.when.items():
            if choices.get(name) not in allowed:
                return False
        return self.given <= given and given.isdisjoint(self.absent)

    def excludes(self, other: "Step") -> bool:
        """Whether no design can make both apply."""
        return bool(self.given & other.absent or self.absent & other.given) or any(
            name in other.when and not allowed & other.when[name] for name, allowed in self.when.items()
        )

    def __repr__(self) -> str:
        return f"<step {self.id}>"
