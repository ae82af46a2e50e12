"""Running a plan over arrays. One design is a batch of one."""

import math
from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from gearcheck.base.errors import PluginError, describe_exception
from gearcheck.base.text import listing
from gearcheck.compute.angles import as_angles
from gearcheck.compute.calls import Call, Converted, Output
from gearcheck.compute.faults import Fault, new_fault
from gearcheck.compute.plan import Plan
from gearcheck.declare.calculation import PER_CASE
from gearcheck.declare.quantity import Array, Mask, Quantity, Value
from gearcheck.declare.signals import Signal, listener
from gearcheck.load.steps import Step

_NO_FAULTS: frozenset[Fault] = frozenset()
_FLOAT = np.dtype(np.float64)


class Batch:
    """The values of a plan for many designs.

    Every array has as many axes as `shape`, of length 1 where the value does not vary; a curve has one more.
    To a lifted step the cases are one more axis of the batch, so no formula needs to know of them.
    A fault travels beside the values, because a NaN would not survive a comparison or a `where`.
    """

    def __init__(self, plan: Plan, facts: Mapping[str, Value], shape: tuple[int, ...] = (1,)) -> None:
        self.plan = plan
        self.shape = shape
        self.values: dict[str, Any] = {}
        self.faults: dict[str, frozenset[Fault]] = {}
        self.raised: dict[Step | str, list[Fault]] = {}
        self.cautions: dict[Step, list[Fault]] = {}
        self._converted: dict[str, dict[str, Array]] = {}
        self._axes: dict[tuple[str, str], tuple[int, str]] = {}
        self._is_clean = True
        for name in plan.sources:
            self._store(name, self._as_array(name, facts[name]), _NO_FAULTS)

    def _as_array(self, name: str, value: Value) -> Any:
        quantity = self.plan.scope.quantities[name]
        if not quantity.numeric:
            return value
        array = np.array(value, dtype=np.float64, ndmin=len(self.shape) + bool(quantity.axis))
        if quantity.axis:
            self._axes[self.plan.scope.part_of(name), quantity.axis] = array.shape[-1], name
        return array

    def _store(self, name: str, value: Any, faults: frozenset[Fault]) -> None:
        if isinstance(value, np.ndarray):
            value = value.view()
            value.setflags(write=False)
        self.values[name], self.faults[name] = value, faults
        self._converted.pop(name, None)
        if faults:
            self._is_clean = False

    def vary(self, name: str, values: Array) -> None:
        """Give an input one value per design. Those out of its range become a fault."""
        quantity = self.plan.scope.quantities[name]
        valid = quantity.admits(values)
        self.raised[name] = []
        if not valid.all():
            kind = "a whole number" if quantity.kind == "integer" else "a finite number"
            self.raised[name] = [Fault(~valid, f"{name} must be {kind} {quantity.allowed}".rstrip())]
            values = np.where(valid, values, np.nan)
        self._store(name, values, frozenset(self.raised[name]))

    def run(self, steps: Iterable[Step] | None = None) -> None:
        """Run the plan's steps, or only `steps` when the others' inputs have not changed."""
        signals: list[Signal] = []
        calls = self.plan.calls
        token = listener.set(signals)
        try:
            with np.errstate(all="ignore"):
                for step in self.plan.steps if steps is None else steps:
                    self._run_step(step, calls[step], signals)
        finally:
            listener.reset(token)

    def forget(self, names: Iterable[str]) -> None:
        """Let go of these values, but not of their faults."""
        for name in names:
            del self.values[name]
            self._converted.pop(name, None)

    @property
    def is_clean(self) -> bool:
        """Whether no quantity has had a fault."""
        return self._is_clean

    def faults_of(self, names: Iterable[str]) -> frozenset[Fault]:
        found = _NO_FAULTS
        for name in () if self._is_clean else names:
            if faults := self.faults.get(name):
                found |= faults
        return found

    def in_order(self, faults: frozenset[Fault]) -> list[Fault]:
        """`faults` in the order in which they arose."""
        return [fault for raised in self.raised.values() for fault in raised if fault in faults] if faults else []

    def refusals(self) -> list[Fault]:
        """The faults that make a design invalid, not merely impossible: values out of range, and failed guards."""
        return [
            fault for key, raised in self.raised.items() for fault in raised if isinstance(key, str) or not key.outputs
        ]

    def _run_step(self, step: Step, call: Call, signals: list[Signal]) -> None:
        faults = _NO_FAULTS if self._is_clean else self.faults_of(step.takes)
        self.raised[step] = []
        if self.cautions:
            self.cautions.pop(step, None)
        if faults and any(fault.where.all() for fault in faults):
            for output in call.outputs:
                axes = len(self.shape) + step.lifted + bool(output.quantity.axis)
                self._store(output.name, np.full((1,) * axes, np.nan), faults)
            return
        values = self.values
        arguments = {symbol: values.get(name) for symbol, name in call.plain}
        for entry in call.converted:
            arguments[entry.symbol] = self._in_unit(entry)
        shape = self._lift(step, arguments) if step.lifted else self.shape
        results = _call(step, arguments)
        if signals:
            for signal in signals:
                faults = self._take_signal(step, signal, faults, shape, self._units(call, arguments, signal))
            signals.clear()
        for output in call.outputs:
            value = results[output.position]
            # Most results are one valid number, and the full checks would cost more than their formula.
            is_one = type(value) is np.ndarray and value.shape == shape == (1,) and value.dtype is _FLOAT
            if is_one and output.lowest <= value.item() <= output.highest:
                self._store(output.name, value, faults)
            else:
                self._take_output(step, output, value, faults, shape)

    def _in_unit(self, entry: Converted) -> Array:
        converted = self._converted.setdefault(entry.name, {})
        if entry.unit not in converted:
            value = self.values[entry.name] * entry.factor
            value = value + entry.offset if entry.offset else value
            value.setflags(write=False)
            converted[entry.unit] = as_angles(value) if entry.unit == "rad" else value
        return converted[entry.unit]

    def _lift(self, step: Step, arguments: dict[str, Any]) -> tuple[int, ...]:
        """Give the axis of the cases to the arguments that lack it, and return the shape that the step sees."""
        cases = 1
        for symbol, name in step.arguments.items():
            if isinstance(value := arguments[symbol], np.ndarray):
                if name.endswith(PER_CASE):
                    cases = max(cases, value.shape[len(self.shape)])
                else:
                    arguments[symbol] = np.expand_dims(value, len(self.shape))
        return (*self.shape, cases)

    def _per_design(self, where: Mask) -> Mask:
        """A design is at fault if any of its cases, or any point of a curve, is."""
        return np.asarray(where.any(axis=tuple(range(len(self.shape), where.ndim))))

    def _units(self, call: Call, arguments: Mapping[str, Any], signal: Signal) -> dict[str, str]:
        """The unit of each of a signal's numbers that is one of the step's arguments."""
        known = {id(arguments[s]): self.plan.quantity(name).unit for s, name in call.plain if name in self.values}
        known |= {id(arguments[entry.symbol]): entry.unit for entry in call.converted}
        return {label: known.get(id(value), "") for label, value in signal.details.items()}

    def _take_signal(
        self, step: Step, signal: Signal, faults: frozenset[Fault], shape: tuple[int, ...], units: Mapping[str, str]
    ) -> frozenset[Fault]:
        holds = np.asarray(signal.holds.all(axis=-1)) if signal.holds.ndim > len(shape) else signal.holds
        scope, cause = self.plan.scope, signal.cause
        # A formula that is reused for one member has none of its own, but its results name it.
        heads = [name[len(step.part) :].partition(".")[0] for name in (*step.outputs, *step.takes)]
        own = step.member or next((head for head in heads if head in scope.registry.members.names), None)
        for placeholder, member in scope.registry.members.roles(own).items():
            cause = cause.replace("{" + placeholder + "}", member)
        cause = "in one of the cases, " * step.lifted + scope.reworded(cause, step.part)
        where = self._per_design(self._shaped(step, "its condition", ~holds, None, shape))
        fault = new_fault(where, faults, f"{step.part[:-1]}: {cause}" if step.part else cause, step)
        if fault is None:
            return faults
        fault.details, fault.units = signal.details, units
        (self.raised[step] if signal.fatal else self.cautions.setdefault(step, [])).append(fault)
        return faults | {fault} if signal.fatal else faults

    def _take_output(
        self, step: Step, output: Output, value: Any, faults: frozenset[Fault], shape: tuple[int, ...]
    ) -> None:
        name, quantity = output.name, output.quantity
        if type(value) is not np.ndarray or value.dtype is not _FLOAT or not quantity.numeric:
            value = _typed(step, name, quantity, value)
        if quantity.axis or value.shape != shape:
            value = self._shaped(step, name, value, quantity.axis, shape)
        if step.lifted:
            rank = len(self.shape)
            value = np.broadcast_to(value, (*value.shape[:rank], shape[rank], *value.shape[rank + 1 :]))
        if not quantity.numeric:
            self._store(name, value, faults)
            return
        radians = value if output.is_in_radians else None
        if radians is not None:
            value = radians * (180 / math.pi)
        if not _all_admitted(quantity, value):
            allowed = f": it must be {quantity.allowed}" if quantity.allowed else ""
            cause = f"{name} has no valid value for this design{allowed}"
            if fault := new_fault(self._per_design(~quantity.admits(value)), faults, cause, step):
                fault.details = {"computed": value} if value.size == 1 and np.isfinite(value).all() else {}
                fault.units = {"computed": quantity.unit}
                self.raised[step].append(fault)
                faults |= {fault}
        self._store(name, value, faults)
        if radians is not None:
            self._converted[name] = {"rad": as_angles(radians)}

    def _shaped(
        self, step: Step, name: str, value: NDArray[Any], axis: str | None, shape: tuple[int, ...]
    ) -> NDArray[Any]:
        returned, axes = value.shape, len(shape) + bool(axis)
        if value.ndim < axes:
            value = value.reshape((1,) * (axes - value.ndim) + value.shape)
        if (
            value.ndim > axes
            or not value.size
            or any(n not in (1, m) for n, m in zip(value.shape, shape, strict=False))
        ):
            expected = f"{shape}" + (f" and a last axis along {axis}" if axis else "")
            raise PluginError(f"calculation {step.id} returned the wrong shape for {name}: {returned}, not {expected}")
        if axis:
            length, first = self._axes.setdefault((self.plan.scope.part_of(name), axis), (value.shape[-1], name))
            if length != value.shape[-1]:
                raise PluginError(
                    f"calculation {step.id} returned the wrong shape for {name}: "
                    f"{value.shape[-1]} points along {axis}, where {first} has {length}"
                )
        return value


def _call(step: Step, arguments: dict[str, Any]) -> tuple[Any, ...]:
    try:
        result = step.declared.function(**arguments)
    except MemoryError:
        raise
    except (Exception, SystemExit) as error:
        raise PluginError(f"calculation {step.id} raised {describe_exception(error)}") from error
    if type(result) is np.ndarray and len(step.outputs) == 1:
        return (result,)
    if isinstance(result, tuple | list) and len(step.outputs) != 1:
        results = tuple(result)
    else:
        results = result if isinstance(result, tuple) else () if result is None else (result,)
    if len(results) != len(step.outputs):
        raise PluginError(
            f"calculation {step.id} returned {len(results)} values in place of "
            f"the {len(step.outputs)} that it declares ({listing(step.outputs)})"
        )
    return results


def _typed(step: Step, name: str, quantity: Quantity, result: Any) -> NDArray[Any]:
    try:
        value = np.asarray(np.ma.filled(result.astype(float), np.nan) if hasattr(result, "mask") else result)
    except ValueError:
        value = np.empty(0, dtype=object)
    if value.dtype.kind not in ("fiub" if quantity.numeric else "b" if quantity.kind == "flag" else "U"):
        raise PluginError(f"calculation {step.id} returned {value.dtype} data for {name}, which is a {quantity.kind}")
    return value.astype(np.float64, copy=False) if quantity.numeric else value


def _all_admitted(quantity: Quantity, value: Array) -> bool:
    """A quick test that builds no mask. A NaN or an infinity anywhere shows in the extremes."""
    if value.size == 1:
        return quantity.admits_number(value.item())
    if quantity.kind == "integer":
        return bool(quantity.admits(value).all())
    return quantity.admits_number(float(value.min())) and quantity.admits_number(float(value.max()))
