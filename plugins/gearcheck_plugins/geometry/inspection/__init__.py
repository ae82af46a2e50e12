"""Inspection sizes of cylindrical gears: span, size over balls or pins, and chordal thickness."""

from typing import Any

from gearcheck import Calculation, Sheet, calculations_in, hookimpl, serves
from gearcheck_plugins.common.families import CYLINDRICAL


@hookimpl
@serves(CYLINDRICAL)
def gearcheck_calculations() -> list[Calculation[..., Any]]:
    from . import balls, chordal, flank, inch_pins, span, thinned

    return calculations_in(flank, span, balls, inch_pins, chordal) + thinned.CALCULATIONS


@hookimpl
def gearcheck_sheets() -> list[Sheet]:
    def with_limits(name: str) -> list[str]:
        return [f"gear.{name}{limit}" for limit in ("", ".thinned", ".max", ".min")]

    short = ["gear.span_teeth", *with_limits("span"), "gear.ball_diameter", *with_limits("size_over_balls")]
    short += [*with_limits("size_over_pins"), "gear.inch_pin.diameter", *with_limits("inch_pin.size")]
    rest = [*with_limits("chordal_thickness"), "gear.chordal_height"]
    rest += ["gear.span_contact_diameter", "gear.span_face_width", "gear.ball_contact_diameter"]
    return [
        Sheet("Inspection", short, order=35, types=CYLINDRICAL),
        Sheet("Inspection", rest, order=36, types=CYLINDRICAL, compact=False),
    ]
