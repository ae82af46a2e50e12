"""A spur or helical pinion on a rack."""

from typing import Any

from gearcheck import Adjustment, Calculation, DesignType, Figure, Quantity, Sheet, calculations_in, hookimpl, serves
from gearcheck_plugins.drives.rack import inputs
from gearcheck_plugins.drives.rack.limit import RACK

gives_way = True


@hookimpl
def gearcheck_types() -> list[DesignType]:
    return [inputs.TYPE]


@hookimpl
@serves(RACK)
def gearcheck_quantities() -> list[Quantity]:
    from . import load

    return [*inputs.QUANTITIES, *load.QUANTITIES]


@hookimpl
@serves(RACK)
def gearcheck_calculations() -> list[Calculation[..., Any]]:
    from . import agma, geometry, inspection, interference, load, plastics, running, strength

    return calculations_in(inputs, geometry, interference, inspection, load, strength, agma, plastics, running)


@hookimpl
def gearcheck_sheets() -> list[Sheet]:
    rack = ["travel_per_turn", "mounting_distance", "wheel.pitch", "wheel.pitch_line_height", "wheel.length"]
    over_pin = [f"wheel.height_over_pin{end}" for end in ("", ".max", ".min")]
    duty = ["load.force", "load.peak_force", "load.linear_speed", "load.stroke", "stroke.time", "load.strokes"]
    return [
        Sheet("Pair", rack, order=11, types=RACK),
        Sheet("Gears", ["gear.addendum", "gear.dedendum"], order=20, types=RACK),
        Sheet("Inspection", over_pin, order=35, types=RACK),
        Sheet("Load", duty, order=39, types=RACK),
    ]


@hookimpl
def gearcheck_figures() -> list[Figure]:
    from gearcheck_plugins.drives.rack.figures import FIGURES

    return FIGURES


@hookimpl
def gearcheck_adjustments() -> list[Adjustment]:
    from gearcheck_plugins.drives.rack.adjustments import ADJUSTMENTS

    return ADJUSTMENTS
