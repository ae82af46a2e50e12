"""Strength of spur and helical gears after AGMA 2001 and 2101, with the geometry factors of AGMA 908."""

from typing import Any

from gearcheck import Calculation, Quantity, Sheet, calculations_in, hookimpl, serves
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
    from . import (
        allowables,
        bending_geometry,
        borrowed,
        dynamic,
        inputs,
        life,
        load_distribution,
        path,
        pitting_geometry,
        ring,
        strength,
        stresses,
        tooth_form,
        yielding,
    )

    factors = (path, pitting_geometry, tooth_form, ring, bending_geometry, dynamic, load_distribution)
    return calculations_in(inputs, borrowed, *factors, stresses, allowables, life, yielding, strength)


@hookimpl
def gearcheck_sheets() -> list[Sheet]:
    """The blocks merge with those of ISO 6336, which hold the names that both ratings have."""
    summary = [
        *("rating.allowed_power", "rating.I", "gear.rating.J", "rating.K_m", "rating.enclosure"),
        *("gear.material.agma_grade", "load.reliability"),
    ]
    details = {
        "Load factors": [
            *("rating.transmitted_load", "gear.rating.A_v", "rating.max_velocity", "gear.rating.K_s"),
            *(f"rating.{name}" for name in ("C_mc", "C_pf", "C_pm", "C_ma", "C_e", "m_N", "C_psi", "K_R", "K_T")),
        ],
        "Pitting": [
            *("rating.surface_condition", "gear.material.allowable_contact_stress"),
            *(f"gear.rating.{name}" for name in ("Z_N", "C_H", "pitting_power")),
        ],
        "Tooth root": [
            "gear.material.allowable_bending_stress",
            *(f"gear.rating.{name}" for name in ("Y", "K_f", "K_B", "Y_N", "S_yield", "bending_power")),
        ],
    }
    return [
        Sheet("AGMA rating", summary, order=51, types=CYLINDRICAL),
        *(
            Sheet(title, names, order=52 + index, types=CYLINDRICAL, compact=False)
            for index, (title, names) in enumerate(details.items())
        ),
    ]
