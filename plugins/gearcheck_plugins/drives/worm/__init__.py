"""Cylindrical worm drives at 90°: geometry, efficiency, self-locking, and the rating of AGMA 6034."""

from typing import Any

from gearcheck import (
    Adjustment,
    Calculation,
    DesignType,
    Figure,
    Material,
    Quantity,
    Sheet,
    calculations_in,
    hookimpl,
    serves,
)
from gearcheck_plugins.drives.worm import inputs
from gearcheck_plugins.drives.worm.tables import table

gives_way = True


@hookimpl
def gearcheck_types() -> list[DesignType]:
    return [inputs.TYPE]


@hookimpl
@serves(inputs.WORM)
def gearcheck_quantities() -> list[Quantity]:
    from . import load

    return [*inputs.QUANTITIES, *load.QUANTITIES]


@hookimpl
@serves(inputs.WORM)
def gearcheck_calculations() -> list[Calculation[..., Any]]:
    from . import (
        backlash,
        forces,
        friction,
        geometry,
        housing,
        inspection,
        interference,
        load,
        rating,
        shaft,
        sizes,
        stage,
        stresses,
    )

    shape = calculations_in(sizes, geometry, backlash, interference, inspection)
    return shape + calculations_in(load, friction, forces, stresses, rating, shaft, housing, stage)


@hookimpl
def gearcheck_materials() -> list[Material]:
    return [Material(name, **entry) for name, entry in table("bronzes").items()]


@hookimpl
def gearcheck_adjustments() -> list[Adjustment]:
    from gearcheck_plugins.drives.worm.adjustments import ADJUSTMENTS

    return ADJUSTMENTS


@hookimpl
def gearcheck_figures() -> list[Figure]:
    from gearcheck_plugins.drives.worm.figures import FIGURES

    return FIGURES


# Title, order, whether the short report has it, and the names.
_SHEETS = [
    ("Pair", 10, True, "axial_module normal_module pressure_angle lead_angle diameter_factor ratio center_distance"),
    ("Pair", 11, False, "axial_pitch diametral_pitch axial_pressure_angle lead pinion.hand pinion.flank_form"),
    ("Gears", 20, True, "gear.teeth gear.profile_shift gear.face_width gear.reference_diameter gear.tip_diameter"),
    ("Gears", 20, True, "gear.root_diameter gear.outside_diameter"),
    ("Gears", 21, False, "gear.whole_depth gear.throat_radius gear.full_length gear.working_width gear.mass"),
    ("Mesh", 32, True, "backlash.normal.min backlash.normal.max"),
    ("Mesh", 32, False, "backlash.angular.min backlash.angular.max"),
    ("Inspection", 35, False, "gear.wire_diameter gear.size_over_wires gear.size_over_wires.max"),
    ("Inspection", 35, False, "gear.size_over_wires.min gear.chordal_thickness gear.chordal_thickness.max"),
    ("Inspection", 35, False, "gear.chordal_thickness.min gear.chordal_height"),
    ("Load", 41, True, "gear.torque_with_losses gear.force.tangential gear.force.axial force.radial sliding_speed"),
    ("Rating", 50, True, "gear.rating.S_H gear.rating.S_F gear.rating.S_H_static gear.rating.S_F_static"),
    ("Rating", 50, True, "gear.shaft.deflection rating.allowed_force rating.allowed_torque rating.allowed_power"),
    ("Rating", 51, False, "gear.rating.sigma_H gear.rating.sigma_F gear.shaft.stress rating.wear_force"),
    ("Rating", 51, False, "rating.bending_force rating.effective_width rating.materials_factor rating.ratio_factor"),
    ("Rating", 51, False, "rating.velocity_factor rating.oil_factor rating.speed_factor rating.thickness_factor"),
    ("Efficiency", 71, True, "efficiency.reverse efficiency.forward_at_rest self_locking.at_rest self_locking.running"),
    ("Efficiency", 71, True, "housing.sump_temperature"),
    ("Efficiency", 71, False, "efficiency.reverse_at_rest housing.area housing.usual_area housing.thermal_resistance"),
]


@hookimpl
def gearcheck_sheets() -> list[Sheet]:
    return [Sheet(title, names.split(), order, inputs.WORM, compact) for title, order, compact, names in _SHEETS]
