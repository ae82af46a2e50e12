"""Turof's tables: profile and thickness shifts for straight bevel gears, and the standard modules."""

from typing import Any

from gearcheck import Calculation, hookimpl, serves
from gearcheck_plugins.common.families import BEVEL


@hookimpl
@serves(BEVEL)
def gearcheck_calculations() -> list[Calculation[..., Any]]:
    from . import tables

    return tables.LOOKUPS
