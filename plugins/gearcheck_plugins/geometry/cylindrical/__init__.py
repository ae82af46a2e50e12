"""Geometry of spur and helical pairs, external and internal."""

from typing import Any

from gearcheck import Adjustment, Calculation, DesignType, Quantity, Sheet, calculations_in, hookimpl, serves
from gearcheck_plugins.common.families import CYLINDRICAL
from gearcheck_plugins.common.tooth_size import pitches
from gearcheck_plugins.geometry.cylindrical import inputs


@hookimpl
def gearcheck_types() -> list[DesignType]:
    return inputs.TYPES


@hookimpl
@serves(CYLINDRICAL)
def gearcheck_quantities() -> list[Quantity]:
    from . import hand

    return [*inputs.QUANTITIES, hand.PINION_HAND]


@hookimpl
@serves(CYLINDRICAL)
def gearcheck_calculations() -> list[Calculation[..., Any]]:
    from . import backlash, balance, center_distance, cutter, diameters, forces, hand, helices, overlap, shifts

    sizes = (inputs, center_distance, shifts, balance, diameters, cutter)
    return calculations_in(*sizes, helices, overlap, backlash, forces, hand)


@hookimpl
def gearcheck_adjustments() -> list[Adjustment]:
    from gearcheck_plugins.geometry.cylindrical.adjustments import ADJUSTMENTS

    return ADJUSTMENTS


@hookimpl
def gearcheck_sheets() -> list[Sheet]:
    pair = ["normal_module", "pressure_angle", "helix_angle", "ratio", "center_distance", "working_pressure_angle"]
    circles = [f"gear.{circle}_diameter" for circle in ("reference", "base", "tip", "root")]
    return [
        Sheet("Pair", pitches(inputs.SIZES), order=10, types=CYLINDRICAL, when_given=True),
        Sheet("Pair", pair, order=10, types=CYLINDRICAL),
        Sheet("Pair", ["double_helical", "helix.gap"], order=11, types=["helical"], when_given=True),
        Sheet("Gears", ["gear.teeth", "gear.profile_shift", "gear.face_width", *circles], order=20, types=CYLINDRICAL),
        Sheet("Gears", ["gear.tooth_thickness"], order=20, types=CYLINDRICAL),
        Sheet("Gears", ["gear.working_diameter", "gear.whole_depth"], order=21, types=CYLINDRICAL, compact=False),
        Sheet("Mesh", ["backlash.normal.min", "backlash.normal.max"], order=32, types=CYLINDRICAL),
        Sheet("Load", ["force.tangential", "force.radial", "force.axial"], order=41, types=CYLINDRICAL),
        Sheet("Load", ["helix.axial_force"], order=41, types=["helical"]),
    ]
