"""The designs of a batch for which something went wrong, and why."""

from collections.abc import Iterable, Mapping

import attrs
import numpy as np
from numpy.typing import ArrayLike

from gearcheck.base.phrases import Measure, Phrase, spoken
from gearcheck.declare.quantity import Mask
from gearcheck.load.steps import Step


@attrs.define(eq=False, repr=False)
class Fault:
    """The designs for which something has no value, or is out of a method's range, and why."""

    where: Mask
    cause: str
    step: Step | None = None
    details: Mapping[str, ArrayLike] = attrs.Factory(dict)
    units: Mapping[str, str] = attrs.Factory(dict)

    def phrase(self, units: Mapping[str, str]) -> Phrase:
        pieces: list[str | Measure] = []
        for label, value in self.details.items():
            pieces += ["; " if pieces else " (", label.replace("_", " ")]
            for place, item in enumerate(np.ravel(value)[:8]):
                pieces += [", " if place else " ", Measure(float(item), units.get(label, ""))]
        return self.cause, *pieces, ")" * bool(pieces)

    def describe(self) -> str:
        """The cause with its numbers, for a batch of one. They are bare, as own units are in a design."""
        return spoken(self.phrase({}))


def any_of(faults: Iterable[Fault]) -> Mask | None:
    """Where at least one of `faults` holds, or None if there are none."""
    where = None
    for fault in faults:
        where = fault.where if where is None else where | fault.where
    return where


def new_fault(where: Mask, earlier: frozenset[Fault], cause: str, step: Step) -> Fault | None:
    """A fault for the designs in `where` that have none yet: only the first cause is worth telling."""
    if (known := any_of(earlier)) is not None:
        where = where & ~known
    return Fault(where, cause, step) if where.any() else None
