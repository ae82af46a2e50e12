"""Seeded properties over every gear type and every bundled calculation."""

import json
import random
import warnings
from functools import cache

import numpy as np
import pytest

import gearcheck
from corpus import flat, varied_designs
from gearcheck.assess.checking import Checker
from gearcheck.assess.recording import make_record
from gearcheck.compute.evaluate import Batch
from gearcheck.load.assembly import scope_of
from gearcheck.load.registry import load_registry
from gearcheck.read.design import read_design
from gearcheck.testing import check_plugin
from helpers import ALL_TYPES, DESIGNS, WHOLES

EXTREMES = [0, 1, -1, 2, 3, 0.5, 1e-9, 1e-300, 1e9, 1e300, 45, 89.999, 90, 179]
# Types that share their formulas take one gear each.
SHARED_OUT = {"spur": "wheel.", "helical": "pinion.", "straight_bevel": "wheel.", "spiral_bevel": "pinion."}
# The one calculation of rexs stands for a stage that cannot be checked, and never has a result.
CALCULATING = sorted({plugin for plugin, _ in load_registry().everything.calculations} - {"rexs"})


def designs_of(gear_type):
    return [design for design in varied_designs() if design["type"] == gear_type]


@cache
def planned(gear_type=None):
    """The corpus, each design with its plan and its values."""
    if gear_type:
        return [(design, found) for design, found in planned() if design["type"] == gear_type]
    return [(design, Checker([]).assess(design)) for design in varied_designs()]


def mutated(design, chance):
    scope = read_design(design, load_registry()).scope
    design = dict(design)
    for _ in range(chance.randint(1, 3)):
        name = chance.choice(sorted(scope.settable if chance.random() < 0.3 else design.keys() - {"type"}))
        quantity, old = scope.quantities[name], design.get(name)
        if chance.random() < 0.15:
            design.pop(name, None)
        elif not quantity.numeric:
            design[name] = chance.choice(quantity.choices or ([True, False] if quantity.kind == "flag" else ["40H"]))
        elif isinstance(old, list):
            design[name] = [chance.choice([item, item, -item, *EXTREMES[:8]]) for item in old]
        else:
            value = old * chance.lognormvariate(0, 1) if old and chance.random() < 0.6 else chance.choice(EXTREMES)
            design[name] = round(value) if quantity.kind == "integer" else value
    return design


@pytest.mark.parametrize("gear_type", [*ALL_TYPES, *WHOLES])
def test_any_input_gives_a_record_or_an_input_error_and_nothing_passes_on_a_missing_value(gear_type):
    chance, checker, verdicts = random.Random(gear_type), Checker(), set()
    for _ in range(15 if gear_type in WHOLES else 40):
        design = mutated(chance.choice(designs_of(gear_type)), chance)
        try:
            with warnings.catch_warnings(action="error"):
                assessment = checker.assess(design)
                record = make_record(assessment)
        except gearcheck.InputError as error:
            assert not isinstance(error, gearcheck.PluginError), design
            continue
        json.dumps(record.to_dict(), allow_nan=False)
        verdicts.add(record.verdict)
        for trial, check in zip(assessment.trials, record.checks, strict=True):
            if check["status"] == "pass":
                assert all(name in record for name in trial.require.names()), (design, check)
                assert check["margin"] is None or check["margin"] >= 0
            elif check["status"] != "not_applicable" and check["severity"] == "error":
                assert record.verdict != "pass", design
    assert "pass" in verdicts
    assert len(verdicts) > 1


def nudged(value, quantity):
    if quantity.kind == "material":
        return ["40H", "42CrMo4", "16MnCr5"]
    if not quantity.numeric:
        return [not value] if quantity.kind == "flag" else [choice for choice in quantity.choices if choice != value]
    if quantity.axis:
        return [[item * 1.01 for item in value]]
    steps = (
        [value + 1, value - 1, value * 2] if quantity.kind == "integer" else [value * 1.001 + 1e-4, value * 0.9 - 0.01]
    )
    return [*steps, value * 3, value // 3 if quantity.kind == "integer" else value / 3]


def results(record):
    """Values that merely repeat an input do not count as results."""
    values = record._data["values"]  # A copy would cost as much as the check.
    computed = {
        k: v["value"] for k, v in values.items() if v["origin"] == "computed" and ".default_" not in v["calculation"]
    }
    return computed | {(check["rule"], check["subject"]): check["margin"] for check in record.checks}


def followed_in_a_batch(found, names):
    """Those of `names` that move a computed number, each nudged in a row of its own."""
    batch = Batch(found.plan, found.planner.facts, (len(names) + 1,))
    for row, name in enumerate(names, 1):
        values = np.full(len(names) + 1, float(found.planner.facts[name]))
        values[row] = nudged(values[0], found.scope.quantities[name])[0]
        batch.vary(name, values)
    batch.run()
    moved = np.zeros(len(names) + 1, dtype=bool)
    for name, step in found.plan.provider.items():
        if not step.is_copy and len(values := batch.values[name]) > 1 and values.dtype == float:
            moved |= (np.abs(values - values[0]) > 0).reshape(len(values), -1).any(axis=1)
    return {name for name, has_moved in zip(names, moved[1:], strict=True) if has_moved}


@pytest.mark.parametrize("gear_type", ALL_TYPES)
def test_every_input_changes_some_result_or_draws_a_warning(gear_type):
    checker, scope = Checker(), scope_of(load_registry(), gear_type)
    shown, tried = set(), set()
    for design, found in planned(gear_type):
        names = sorted((found.plan.sources | design.keys()) & scope.settable - shown)
        names += sorted(
            name for name in found.plan.provider.keys() & scope.settable - shown if is_a_default(scope, name)
        )
        if numbers := [n for n in names if n in found.plan.sources and type(found.planner.facts[n]) in (int, float)]:
            shown |= followed_in_a_batch(found, numbers)
        if not (names := [name for name in names if name not in shown]):
            continue
        record = checker.check(design)
        before = results(record)
        for name in [name for name in names if name in record]:
            for value in (each for each in nudged(record[name], scope.quantities[name]) if each != record[name]):
                try:
                    after = checker.check(design | {name: value})
                except gearcheck.InputError:
                    continue
                tried.add(name)
                changed = {key for key, result in results(after).items() if result != before.get(key)}
                if changed or any(warning.startswith(name) for warning in after.warnings):
                    shown.add(name)
                    break
    assert shown
    assert tried <= shown, f"no result follows {sorted(tried - shown)}"


def is_a_default(scope, name):
    """An input that a calculation supplies. A settable result, or another way to state an input, is none."""
    return not scope.quantities[name].settable and not scope.quantities[name].one_of


def plausible(quantity, design):
    if not quantity.numeric:
        usual = {"flag": True, "material": "42CrMo4", "preset": "industrial"}
        return usual.get(quantity.kind) or quantity.choices[-1]
    options = (7, 0.3, 30, 300, 1.3, *(bound for *_, bound in quantity.bounds))
    value = next(each for each in options if quantity.admits(np.float64(each)))
    return [value] * len(design["pairs.load_angle"]) if quantity.name.startswith("pairs.") else value


@pytest.mark.parametrize("gear_type", ALL_TYPES)
def test_no_input_that_is_added_to_a_design_is_ignored_in_silence(gear_type):
    checker, scope = Checker(), scope_of(load_registry(), gear_type)
    design = flat(scope.type.starter)
    record = checker.check(design)
    left_to_its_twin = SHARED_OUT.get(gear_type, ())
    names = sorted(name for name in scope.settable - set(record) if not name.startswith(left_to_its_twin))

    def with_added(names):
        try:
            return checker.check(design | {name: plausible(scope.quantities[name], design) for name in names})
        except gearcheck.InputError:
            return None

    # Most inputs draw a warning of their own, so they are tried in groups first.
    groups = filter(None, (with_added(names[start::20]) for start in range(20)))
    warned = {warning.partition(" is given, but")[0] for after in groups for warning in after.warnings}
    before = results(record), record.warnings, record.verdict
    alone = {name: with_added([name]) for name in names if name not in warned}
    assert [name for name, new in alone.items() if new and (results(new), new.warnings, new.verdict) == before] == []


def working_steps(found):
    """A step that settles a choice has run before there is a plan."""
    ran = {step.id for step in found.plan.steps if not found.batch.faults_of(step.outputs)}
    return ran | {step.id for step in found.scope.restating if found.planner.connections.origins.keys() & step.outputs}


@pytest.mark.parametrize("plugin", CALCULATING)
def test_every_built_in_plugin_passes_the_kit_for_plugin_authors(plugin):
    owned = [
        (design, {step.partition("[")[0] for step in working_steps(found) if step.startswith(plugin + ".")})
        for design, found in planned()
    ]
    designs, seen = [], set()
    while (best := max(owned, key=lambda entry: len(entry[1] - seen)))[1] - seen:
        designs.append(best[0])
        seen |= best[1]
    check_plugin(plugin, designs)


@pytest.mark.parametrize("path", DESIGNS, ids=lambda path: path.stem)
def test_every_sweep_row_equals_check_on_that_design(path):
    design, chance = flat(path), np.random.default_rng(0)
    scope, checker = read_design(design, load_registry()).scope, Checker()
    numbers = [name for name, value in design.items() if type(value) in (int, float)]
    rows = {name: design[name] * np.append(1, chance.lognormal(0, [0.02, 0.1, 0.3, 1])) for name in numbers}
    rows = {
        name: np.rint(values) if scope.quantities[name].kind == "integer" else values for name, values in rows.items()
    }
    own = checker.check(design)
    show = [name for name in own if name not in rows and type(own[name]) is float]
    swept = gearcheck.sweep(design, rows=rows, show=show)
    lean = gearcheck.sweep(design, rows=rows)
    for row, verdict in enumerate(swept["verdict"]):
        assert verdict == lean["verdict"][row]
        try:
            record = checker.check(design | {name: values[row] for name, values in rows.items()})
        except gearcheck.InputError:
            assert verdict == "incomplete"
            assert swept["cause"][row]
            continue
        assert verdict == record.verdict
        for name in show:
            assert swept[name][row] == pytest.approx(record.get(name, np.nan), rel=1e-9, abs=1e-10, nan_ok=True), name
