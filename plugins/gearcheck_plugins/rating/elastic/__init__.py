"""Loaded contact of elastic spur and helical teeth: modifications, transmission error, pressure and local wear.

The modules here only declare. They import `model`, which does the work, when a design first asks for it.
"""

from typing import Any

from gearcheck import Adjustment, Calculation, Figure, Quantity, Sheet, calculations_in, hookimpl, serves
from gearcheck_plugins.common.families import CYLINDRICAL

gives_way = True


@hookimpl
@serves(CYLINDRICAL)
def gearcheck_quantities() -> list[Quantity]:
    from . import inputs

    return inputs.QUANTITIES


@hookimpl
@serves(CYLINDRICAL)
def gearcheck_calculations() -> list[Calculation[..., Any]]:
    from . import contact, loads, modifications, rating

    return calculations_in(modifications, loads, contact, rating)


@hookimpl
@serves(CYLINDRICAL)
def gearcheck_sheets() -> list[Sheet]:
    from . import inputs

    brief = [
        *(f"elastic.{key}" for key in ("transmission_error_range", "max_pressure", "K_Hbeta")),
        "gear.elastic.wear_depth",
    ]
    detail = [
        *(f"gear.modification.{key}" for key in ("tip_relief", "tip_relief_start", "crowning", "end_relief")),
        "gear.modification.helix_slope",
        *(f"elastic.{key}" for key in ("shaft_misalignment", "mean_transmission_error", "mesh_stiffness")),
        *(f"elastic.{key}" for key in ("contact_ratio", "highest.torque", "highest.max_pressure", "highest.edge_load")),
        "gear.elastic.highest.tip_load",
        "gear.elastic.worn_volume",
        "elastic.worn_pressure",
    ]
    return [
        Sheet("Elastic contact", brief, order=52, types=inputs.TYPES),
        Sheet("Elastic contact", detail, order=53, types=inputs.TYPES, compact=False),
    ]


@hookimpl
def gearcheck_figures() -> list[Figure]:
    from gearcheck_plugins.rating.elastic.figures import FIGURES

    return FIGURES


@hookimpl
def gearcheck_adjustments() -> list[Adjustment]:
    from gearcheck_plugins.rating.elastic.adjustments import ADJUSTMENTS

    return ADJUSTMENTS
