"""Undercut, tip-to-root interference, pointed tips and clearance, each as a signed margin."""

from typing import Any

from gearcheck import Calculation, Sheet, calculations_in, hookimpl, serves
from gearcheck_plugins.common.families import BEVEL
from gearcheck_plugins.geometry.interference import (
    fillet,
    margins,
    petrescu,
    rack,
    ring,
    root_radius,
    undercut,
    worst_ends,
)
from gearcheck_plugins.geometry.mesh.sections import for_virtual_pairs


@hookimpl
def gearcheck_calculations() -> list[Calculation[..., Any]]:
    return calculations_in(margins, undercut, fillet, rack, ring, petrescu, worst_ends) + root_radius.CALCULATIONS


@hookimpl(specname="gearcheck_calculations")
@serves(BEVEL)
def gearcheck_calculations_for_bevels() -> list[Calculation[..., Any]]:
    return for_virtual_pairs(*calculations_in(margins), fillet.fillet_penetration)


@hookimpl
def gearcheck_sheets() -> list[Sheet]:
    per_gear = ["form_diameter", "active_root_diameter", "active_tip_diameter", "form_margin"]
    pair = ["min_pinion_teeth", "base_circle_margin", "tip_margin", "assembly_margin"]
    margins = [f"gear.{name}" for name in (*per_gear, "involute_margin", "fillet_penetration")]
    return [
        Sheet("Mesh", ["gear.tip_thickness", "gear.tip_clearance"], order=31),
        Sheet("Interference", [*margins, *(f"interference.{name}" for name in pair)], order=33, compact=False),
    ]
