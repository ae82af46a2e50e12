"""Hertz pressure, load sharing and sliding along the path of contact, and the stresses below the surface."""

from typing import Any

from gearcheck import Calculation, Figure, Sheet, calculations_in, hookimpl, serves
from gearcheck_plugins.common.families import BEVEL, INVOLUTE
from gearcheck_plugins.rating.contact import pressure, sharing, stress
from gearcheck_plugins.rating.contact.sections import in_each_section


@hookimpl
def gearcheck_calculations() -> list[Calculation[..., Any]]:
    return calculations_in(sharing, pressure, stress)


@hookimpl(specname="gearcheck_calculations")
@serves(BEVEL)
def gearcheck_calculations_for_bevels() -> list[Calculation[..., Any]]:
    return pressure.on_bevels()


@hookimpl
def gearcheck_sheets() -> list[Sheet]:
    brief = ["contact.max_pressure", "contact.pitch_point_pressure", "contact.max_von_mises"]
    detail = [
        *in_each_section("contact.max_pressure").values(),
        "contact.max_pressure_section",
        "contact.max_pressure_point",
        "contact.corner_pressure",
        "contact.max_line_load",
        "contact.half_width",
        "contact.max_sliding_speed",
        "gear.contact.von_mises_depth",
    ]
    return [
        Sheet("Contact", brief, order=50, types=INVOLUTE),
        Sheet("Contact", detail, order=51, types=stress.TYPES, compact=False),
    ]


@hookimpl
def gearcheck_figures() -> list[Figure]:
    from gearcheck_plugins.rating.contact.figures import FIGURES

    return FIGURES
