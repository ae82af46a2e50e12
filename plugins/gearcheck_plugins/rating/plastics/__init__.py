"""Plastic spur and helical gears after VDI 2736 part 2: temperature, root, flank, wear, deflection and peak load."""

from typing import Any

from gearcheck import Calculation, Quantity, Sheet, calculations_in, hookimpl, serves
from gearcheck_plugins.common.families import CYLINDRICAL
from gearcheck_plugins.rating.plastics import cases, curves, inputs, temperature

gives_way = True


@hookimpl
def gearcheck_quantities() -> list[Quantity]:
    return inputs.QUANTITIES


@hookimpl
def gearcheck_calculations() -> list[Calculation[..., Any]]:
    return calculations_in(inputs, temperature, curves, cases)


@hookimpl(specname="gearcheck_calculations")
@serves(CYLINDRICAL)
def gearcheck_calculations_of_the_method() -> list[Calculation[..., Any]]:
    from . import mate, safety, stiffness, stresses

    return calculations_in(stiffness, stresses, safety, mate)


@hookimpl
def gearcheck_sheets() -> list[Sheet]:
    brief = [
        *(f"gear.rating.{name}" for name in ("method", "root_temperature", "flank_temperature", "wear")),
        *("rating.deflection", "gear.spectrum.temperature", "gear.spectrum.wear", "spectrum.deflection"),
    ]
    detail = [
        *("rating.base_temperature", "rating.k_root", "rating.k_flank", "housing.thermal_resistance", "rating.Y_eps"),
        *(f"gear.rating.{name}" for name in ("allowed_temperature", "rated_cycles", "root_modulus", "flank_modulus")),
        *("gear.rating.Y_Fa", "gear.rating.Y_Sa"),
    ]
    return [
        Sheet("Plastic teeth", brief, order=50, types=CYLINDRICAL),
        Sheet("Plastic teeth", detail, order=51, types=CYLINDRICAL, compact=False),
    ]
