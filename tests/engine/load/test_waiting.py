"""While all plugins are of one package, their declarations wait for a design that needs them, unchecked.

So the checks are made here: one more plugin makes the engine load and check everything, and nothing may differ.
"""

import subprocess
import sys
from types import SimpleNamespace

import attrs
import pytest

import gearcheck
from compiled_rules import BYSTANDER, CHECKED
from gearcheck import Adjustment, Figure, Quantity, Sheet, calculation, hookimpl, serves
from gearcheck.load.assembly import layouts, scope_of
from gearcheck.load.registry import Registry
from gearcheck.read.model import RulesetReference
from gearcheck.read.supplying import library_values
from gearcheck.rules.loading import load_rulebook
from helpers import EXAMPLES

AFTER_A_WORM = Registry()
scope_of(AFTER_A_WORM, "worm")


def described(scope):
    steps = [*scope.steps.values(), *(step for junction in scope.junctions for step in junction.wires)]
    return {
        "steps": [(each.id, each.takes, each.outputs, each.when, each.given, each.absent) for each in steps],
        "providers": [(name, [step.id for step in steps]) for name, steps in scope.providers.items()],
        "quantities": [(name, attrs.astuple(quantity)) for name, quantity in scope.quantities.items()],
        "inputs": (scope.inputs, scope.settable, scope.cases),
    }


def test_only_the_plugins_of_one_package_wait():
    assert Registry().plugins.is_lazy
    assert not CHECKED.plugins.is_lazy


@pytest.mark.parametrize("kind", CHECKED.types)
def test_a_type_gets_all_that_is_declared_for_it(kind):
    waiting = Registry()
    for layout in layouts(CHECKED, kind):
        assert described(scope_of(waiting, kind, layout)) == described(scope_of(CHECKED, kind, layout))
    for hook, shown in (("sheets", Sheet), ("figures", Figure), ("adjustments", Adjustment)):
        every = CHECKED.plugins.collect(f"gearcheck_{hook}", shown)
        asked = CHECKED.plugins.collect(f"gearcheck_{hook}", shown, CHECKED.sources(kind))
        left_out = [(plugin, item.types) for plugin, item in every if (plugin, item) not in asked]
        assert not [by for by, types in left_out if CHECKED.serves(types, kind) or CHECKED.lends(by, types, kind)]


@pytest.mark.parametrize("ruleset", CHECKED.rulesets)
def test_a_bundled_rule_means_the_same_whichever_type_came_first(ruleset):
    waiting, checked = (load_rulebook([RulesetReference(ruleset)], each).tests for each in (AFTER_A_WORM, CHECKED))
    assert [(test.when, test.claim()) for test in waiting] == [(test.when, test.claim()) for test in checked]


def test_every_bundled_material_and_preset_names_real_inputs():
    scope = scope_of(CHECKED, "helical")
    for material in CHECKED.materials.values():
        values, _ = library_values(scope, {"wheel.material": material.name})
        assert values
    keys = {key for presets in CHECKED.presets.values() for preset in presets for key in preset.values}
    assert [name for key in keys for name in CHECKED.members.expand(key) if not CHECKED.declared(name)] == []


@pytest.mark.parametrize("example", ["rated_helical", "chernets", "rack", "worm", "precessional", "planetary_gearbox"])
def test_the_record_is_the_same(example):
    waited, checked = (gearcheck.check(EXAMPLES / f"{example}.yaml", plugins=each) for each in ([], [BYSTANDER]))
    assert waited.to_dict() | {"plugins": None} == checked.to_dict() | {"plugins": None}
    assert waited.keys() == checked.keys()


@pytest.mark.parametrize(
    ("example", "needless"),
    [("rated_helical", "geometry.bevel.cones"), ("chernets", "rating.agma.stresses"), ("winch", "drives.worm.rating")],
)
def test_a_check_imports_no_other_type(example, needless):
    script = "import sys, gearcheck; gearcheck.report(gearcheck.check(sys.argv[1]), 'text'); print(*sys.modules)"
    done = subprocess.run([sys.executable, "-c", script, EXAMPLES / f"{example}.yaml"], capture_output=True, text=True)
    assert "gearcheck_plugins.geometry.mesh.path" in done.stdout.split(), done.stderr
    assert f"gearcheck_plugins.{needless}" not in done.stdout.split()


def test_an_outside_plugin_that_serves_too_few_types_still_runs():
    @calculation(inputs={"z": "pinion.teeth"}, outputs=[Quantity("house.teeth")], source="A test")
    def teeth(z):
        return z

    plugin = SimpleNamespace(__name__="house", gearcheck_calculations=hookimpl(serves("worm")(lambda: [teeth])))
    assert gearcheck.check(EXAMPLES / "winch.yaml", plugins=[plugin])["house.teeth"] == 13


def test_a_broken_plugin_of_the_package_ends_the_trust(monkeypatch):
    """The stored rules would take its results for unavailable, and pass over the overload check."""
    monkeypatch.setitem(sys.modules, "gearcheck_plugins.rating.overload", None)
    with pytest.raises(gearcheck.InputError, match="plugin overload failed to load"):
        load_rulebook([RulesetReference("recommended")], Registry())
