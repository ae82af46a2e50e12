"""Geometry of straight and spiral bevel pairs, their tooth systems, virtual cylindrical pairs and forces."""

from typing import Any

from gearcheck import Adjustment, Calculation, DesignType, Quantity, Sheet, calculations_in, hookimpl, serves
from gearcheck_plugins.common.families import BEVEL
from gearcheck_plugins.geometry.bevel import inputs


@hookimpl
def gearcheck_types() -> list[DesignType]:
    return inputs.TYPES


@hookimpl
def gearcheck_quantities() -> list[Quantity]:
    return inputs.QUANTITIES


@hookimpl
@serves(BEVEL)
def gearcheck_calculations() -> list[Calculation[..., Any]]:
    from . import (
        along_tooth,
        backlash,
        balance,
        blank,
        cones,
        depths,
        forces,
        gleason,
        iso23509,
        saratov,
        shifts,
        spiral,
        thickness,
        virtual,
        worst_ends,
    )

    pair = (inputs, cones, spiral, shifts, balance, depths, blank, thickness, backlash, forces)
    systems = (gleason, saratov, iso23509)
    return [*calculations_in(*pair, *systems, along_tooth), *virtual.CALCULATIONS, *worst_ends.CALCULATIONS]


@hookimpl
@serves(BEVEL)
def gearcheck_sheets() -> list[Sheet]:
    from gearcheck_plugins.geometry.bevel.sheets import SHEETS

    return SHEETS


@hookimpl
def gearcheck_adjustments() -> list[Adjustment]:
    from gearcheck_plugins.geometry.bevel.adjustments import ADJUSTMENTS

    return ADJUSTMENTS
