"""What a step needs at run time, worked out once for a plan: which arguments to convert, and which outputs to keep."""

import math
import sys
from collections.abc import Callable
from typing import NamedTuple

from gearcheck.base.units import conversion, declared_unit
from gearcheck.declare.quantity import Quantity
from gearcheck.load.steps import Step


class Converted(NamedTuple):
    symbol: str
    name: str
    unit: str
    factor: float
    offset: float


class Output(NamedTuple):
    """`lowest` and `highest` are the inclusive bounds of a plain number; for any other output none fits."""

    position: int
    name: str
    quantity: Quantity
    is_in_radians: bool
    lowest: float
    highest: float


class Call(NamedTuple):
    plain: tuple[tuple[str, str], ...]
    converted: tuple[Converted, ...]
    outputs: tuple[Output, ...]


def call_of(step: Step, kept: list[str], has_value: Callable[[str], bool], declared: Callable[[str], Quantity]) -> Call:
    radians, plain, converted = step.declared.radians, [], []
    for name, (symbol, (_, wanted, _)) in zip(step.takes, step.declared.inputs.items(), strict=True):
        own = declared(name).unit if (radians or wanted is not None) and has_value(name) else None
        unit = wanted if wanted is not None else "rad" if own == "deg" else own
        if own is None or unit is None or unit == own:
            plain.append((symbol, name))
        else:
            converted.append(Converted(symbol, name, unit, *conversion(declared_unit(own), declared_unit(unit))))
    outputs = [_output(step.outputs.index(name), name, declared(name), step) for name in kept]
    return Call(tuple(plain), tuple(converted), tuple(outputs))


def _output(position: int, name: str, quantity: Quantity, step: Step) -> Output:
    is_in_radians = step.declared.radians and quantity.unit == "deg"
    if is_in_radians or quantity.kind != "number" or quantity.axis or step.lifted:
        return Output(position, name, quantity, is_in_radians, math.inf, -math.inf)
    lowest, highest = -sys.float_info.max, sys.float_info.max
    lowest = max(lowest if quantity.minimum is None else quantity.minimum, _past(quantity.above, 1, lowest))
    highest = min(highest if quantity.maximum is None else quantity.maximum, _past(quantity.below, -1, highest))
    return Output(position, name, quantity, False, lowest, highest)


def _past(bound: float | None, direction: int, otherwise: float) -> float:
    return otherwise if bound is None else math.nextafter(bound, direction * math.inf)
