"""How deep the hardened case of spur and helical teeth should be."""

from typing import Any

from gearcheck import Adjustment, Calculation, Quantity, Sheet, calculations_in, hookimpl, serves
from gearcheck_plugins.common.families import CYLINDRICAL

gives_way = True


@hookimpl
@serves(CYLINDRICAL)
def gearcheck_quantities() -> list[Quantity]:
    from . import depths

    return depths.QUANTITIES


@hookimpl
@serves(CYLINDRICAL)
def gearcheck_calculations() -> list[Calculation[..., Any]]:
    from . import depths

    return calculations_in(depths)


@hookimpl
def gearcheck_sheets() -> list[Sheet]:
    names = ["gear.case_depth", "gear.case.recommended_depth", "gear.case.least_depth"]
    return [Sheet("Case depth", names, order=60, types=CYLINDRICAL, compact=False)]


@hookimpl
def gearcheck_adjustments() -> list[Adjustment]:
    from gearcheck_plugins.rating.case_depth.adjustments import ADJUSTMENTS

    return ADJUSTMENTS
