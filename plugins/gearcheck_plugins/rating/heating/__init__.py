"""What the scuffing and micropitting methods share: the oil, the flanks, the load along the path, the worst case."""

from typing import Any

from gearcheck import Calculation, Quantity, Sheet, calculations_in, hookimpl, reuse, serves
from gearcheck_plugins.common.families import CYLINDRICAL

SCUFFING, MICROPITTING = "lubricant.scuffing_stage", "lubricant.micropitting_stage"

gives_way = True


@hookimpl
@serves(CYLINDRICAL)
def gearcheck_quantities() -> list[Quantity]:
    from . import conditions

    return conditions.QUANTITIES


@hookimpl
@serves(CYLINDRICAL)
def gearcheck_calculations() -> list[Calculation[..., Any]]:
    """Either test stage starts them."""
    from . import conditions, oil, under_agma, worst_case

    shared = calculations_in(conditions, oil, under_agma, worst_case)
    return [
        *reuse(*shared, given=[SCUFFING]),
        *reuse(*shared, given=[MICROPITTING], absent=[SCUFFING], suffix="for_micropitting"),
    ]


@hookimpl
def gearcheck_sheets() -> list[Sheet]:
    names = [f"heating.{name}" for name in ("viscosity", "X_oil", "X_S", "Ra", "X_R", "K_Bgamma")]
    names += ["lubricant.supply", "gear.material.thermal_contact_coefficient"]
    return [Sheet("Heating of the flanks", names, order=69, types=CYLINDRICAL, compact=False)]
