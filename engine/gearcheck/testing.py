"""Checks that any plugin should pass. Call `check_plugin` from the plugin's own tests."""

import os
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

import numpy as np

from gearcheck.base.errors import PluginError
from gearcheck.compute.evaluate import Batch
from gearcheck.compute.faults import any_of
from gearcheck.compute.plan import Plan, Planner
from gearcheck.declare.quantity import Array
from gearcheck.load.registry import Registry, load_registry
from gearcheck.load.steps import Step
from gearcheck.read.design import DesignSource, read_design

__all__ = ["check_plugin"]

_ROWS = 6


def check_plugin(plugin: object, designs: Iterable[DesignSource], *, every_calculation: bool = True) -> None:
    """Run a plugin's calculations on `designs`, and on batches of designs scattered around them.

    It checks that each calculation returns what it declares, gives a batch the same results as its designs one
    by one, copes with impossible designs in a batch, and leaves its inputs unchanged.

    Args:
        plugin: An installed plugin's name, a plugin file's path, or a module.
        designs: Paths or dicts.
        every_calculation: Also insist that each calculation with outputs gives them for at least one of `designs`.

    Raises:
        AssertionError: With what is wrong, and in which calculation.
    """
    try:
        registry, name = _load(plugin)
        idle = {
            declared.name for owner, declared in registry.everything.calculations if owner == name and declared.outputs
        }
        for source in designs:
            design = read_design(source, registry)
            planner = Planner(design.scope, design.stated, design.library)
            own = [step for step in design.scope.steps.values() if step.plugin == name]
            plan = planner.plan(output for step in own for output in step.outputs)
            batch = _evaluate(plan, planner, name, {}, (1,))
            worked = [step for step in plan.steps if not batch.faults_of(step.outputs)]
            # A choice is worked out while the plan is made.
            worked += [
                step for step in own if step.declared.as_given and planner.connections.origins.keys() & step.outputs
            ]
            idle -= {step.declared.name for step in worked if step.plugin == name}
            _compare_batches(plan, planner, name)
    except PluginError as error:
        raise AssertionError(str(error)) from error
    if idle and every_calculation:
        raise AssertionError(f"no design gives a result for {', '.join(sorted(idle))} of plugin {name}")


def _load(plugin: object) -> tuple[Registry, str]:
    installed = load_registry()
    if isinstance(plugin, str) and plugin in installed.plugins.broken:
        raise PluginError(f"plugin {plugin} failed to load: {installed.plugins.broken[plugin]}")
    for name, loaded in installed.plugins.loaded.items():
        if plugin is loaded.module or plugin == name:
            return installed, name
    registry = load_registry([Path(plugin) if isinstance(plugin, str | os.PathLike) else plugin])
    return registry, list(registry.plugins.loaded)[-1]


def _evaluate(plan: Plan, planner: Planner, plugin: str, varied: dict[str, Array], shape: tuple[int, ...]) -> Batch:
    batch = Batch(plan, planner.facts, shape)
    for name, values in varied.items():
        batch.vary(name, values.copy())
    batch.run(_watched(batch, plugin))
    return batch


def _watched(batch: Batch, plugin: str) -> Iterator[Step]:
    """Inputs are read-only, so a calculation that writes to one raises; the copies catch one that gets round that."""
    for step in batch.plan.steps:
        taken = [name for name in step.takes if name in batch.values] if step.plugin == plugin else []
        before = {name: np.asarray(batch.values[name]).tobytes() for name in taken}
        yield step
        for name, copy in before.items():
            if copy != np.asarray(batch.values[name]).tobytes():
                raise AssertionError(f"{step.id} changed its input {name}")


def _scatter(plan: Plan, planner: Planner) -> dict[str, Array]:
    """Each numeric input a little changed, row by row. The first row is the design itself; the last is impossible."""
    random = np.random.default_rng(0)
    guarded = {name for step in plan.steps if not step.outputs for name in step.given}
    varied = {}
    for name in sorted(plan.sources - guarded):
        quantity, value = plan.scope.quantities[name], planner.facts[name]
        if quantity.numeric and not quantity.axis:
            own = np.full(_ROWS, value, dtype=np.float64)
            values = own * np.append(1, random.uniform(0.97, 1.03, _ROWS - 1))
            values = np.rint(values) if quantity.kind == "integer" else values
            varied[name] = np.append(np.where(quantity.admits(values), values, own)[:-1], np.nan)
    return varied


def _compare_batches(plan: Plan, planner: Planner, plugin: str) -> None:
    rows = _scatter(plan, planner)
    batch = _evaluate(plan, planner, plugin, rows, (_ROWS,))
    for row in range(_ROWS):
        single = _evaluate(plan, planner, plugin, {name: values[row : row + 1] for name, values in rows.items()}, (1,))
        _compare(batch, (row,), single, plugin)
    # In a grid, inputs of different shapes meet, and most inputs do not vary at all.
    for shift in range(2):
        axes = {name: (index + shift) % 3 for index, name in enumerate(rows) if index % 4 != shift}
        shaped = {
            name: rows[name][:2].reshape([2 if n == axis else 1 for n in range(3)]) for name, axis in axes.items()
        }
        corner = (1, 0, 1)
        single = _evaluate(
            plan, planner, plugin, {name: rows[name][[corner[axis]]] for name, axis in axes.items()}, (1,)
        )
        _compare(_evaluate(plan, planner, plugin, shaped, (2, 2, 2)), corner, single, plugin)


def _result(batch: Batch, name: str, index: tuple[int, ...]) -> Any:
    def at(array: Any) -> Any:
        return array[tuple(min(i, length - 1) for i, length in zip(index, array.shape, strict=False))]

    faulty = any_of(batch.faults[name])
    return None if faulty is not None and at(faulty) else at(batch.values[name])


def _compare(batch: Batch, index: tuple[int, ...], single: Batch, plugin: str) -> None:
    for name, step in batch.plan.provider.items():
        if step.plugin != plugin:
            continue
        together, alone = _result(batch, name, index), _result(single, name, (0,))
        if together is None or alone is None or not batch.plan.quantity(name).numeric:
            same = np.array_equal(together, alone)
        else:
            same = np.allclose(together, alone, rtol=1e-8, atol=1e-10)
        if not same:
            raise AssertionError(f"{step.id} gives {name} as {together} in a batch, but {alone} for that design alone")
