"""Wear of the flanks under boundary lubrication, and the life that it allows, after Chernets."""

from typing import Any

from gearcheck import Calculation, Figure, Quantity, Sheet, calculations_in, hookimpl, serves
from gearcheck_plugins.common.families import BEVEL
from gearcheck_plugins.rating.contact.sections import in_each_section
from gearcheck_plugins.rating.wear import inputs, rate, running_in


@hookimpl
def gearcheck_quantities() -> list[Quantity]:
    return inputs.QUANTITIES


@hookimpl
def gearcheck_calculations() -> list[Calculation[..., Any]]:
    return calculations_in(rate, running_in)


@hookimpl(specname="gearcheck_calculations")
@serves(BEVEL)
def gearcheck_calculations_for_bevels() -> list[Calculation[..., Any]]:
    return rate.on_bevels() + running_in.on_bevels()


@hookimpl
def gearcheck_sheets() -> list[Sheet]:
    limits = [f"wear.limiting_{key}" for key in ("gear", "section", "point")]
    detail = ["wear.allowed_depth", "gear.wear.rate", *in_each_section("wear.life").values()]
    return [
        Sheet("Wear", ["wear.life", "wear.life_with_running_in", "gear.wear.depth", *limits], order=55),
        Sheet("Wear", detail, order=56, compact=False),
    ]


@hookimpl
def gearcheck_figures() -> list[Figure]:
    from gearcheck_plugins.rating.wear.figures import FIGURES

    return FIGURES
