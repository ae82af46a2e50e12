"""The involute mesh in a transverse section, for cylindrical pairs and the virtual pairs of bevel gears."""

from typing import Any

from gearcheck import Calculation, Sheet, calculations_in, hookimpl, serves
from gearcheck_plugins.common.families import BEVEL
from gearcheck_plugins.geometry.mesh import path, profile, worst
from gearcheck_plugins.geometry.mesh.sections import for_virtual_pairs


@hookimpl
def gearcheck_calculations() -> list[Calculation[..., Any]]:
    return [*calculations_in(profile, path), worst.least_total_contact_ratio]


@hookimpl(specname="gearcheck_calculations")
@serves(BEVEL)
def gearcheck_calculations_for_bevels() -> list[Calculation[..., Any]]:
    return for_virtual_pairs(*calculations_in(profile, path))


@hookimpl
def gearcheck_sheets() -> list[Sheet]:
    ratios = [f"contact_ratio.{kind}" for kind in ("transverse", "overlap", "total")]
    at_worst = ["contact_ratio.transverse.min", "contact_ratio.total.min", "gear.tip_thickness.min"]
    at_worst += ["gear.tip_clearance.min", "gear.form_margin.min", "gear.fillet_penetration.max"]
    return [
        Sheet("Mesh", [*ratios, "gear.root_specific_sliding"], order=30),
        Sheet("At the worst end of the allowances", at_worst, order=34, compact=False),
    ]
