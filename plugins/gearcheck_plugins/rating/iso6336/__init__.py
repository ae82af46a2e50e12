"""Strength of spur and helical gears after ISO 6336 method B, with tolerances after ISO 1328-1."""

from typing import Any

from gearcheck import Calculation, Quantity, Sheet, calculations_in, hookimpl, serves
from gearcheck_plugins.common.families import CYLINDRICAL


@hookimpl
@serves(CYLINDRICAL)
def gearcheck_quantities() -> list[Quantity]:
    from . import inputs

    return inputs.QUANTITIES


@hookimpl
@serves(CYLINDRICAL)
def gearcheck_calculations() -> list[Calculation[..., Any]]:
    from . import (
        basics,
        contact_stress,
        dynamic,
        face_load,
        film,
        life,
        other_metals,
        pitting,
        ring_root,
        root_form,
        root_strength,
        root_stress,
        running_in,
        stiffness,
        thickness,
        tolerances,
        transverse_load,
    )

    load_factors = (stiffness, running_in, dynamic, face_load, transverse_load)
    flank, root = (contact_stress, film, pitting), (thickness, root_form, ring_root, root_stress, root_strength)
    return calculations_in(basics, tolerances, life, other_metals, *load_factors, *flank, *root)


def _names(prefix: str, symbols: str) -> list[str]:
    return [f"{prefix}.{symbol}" for symbol in symbols.split()]


@hookimpl
def gearcheck_sheets() -> list[Sheet]:
    details = {
        "Load factors": _names(
            "rating", "c_prime c_gamma_alpha resonance_ratio K_v f_sh f_ma K_Hbeta K_Fbeta K_Halpha K_Falpha"
        ),
        "Pitting": [
            *_names("rating", "Z_H Z_E Z_eps Z_beta sigma_H0 Z_L Z_v Z_R"),
            "gear.load_cycles",
            *_names("gear.rating", "Z_BD Z_NT Z_W sigma_HG S_H_static"),
        ],
        "Tooth root": [
            *_names("rating", "Y_beta Y_DT"),
            *_names("gear.rating", "rated_at Y_F Y_S Y_B sigma_F0 Y_NT Y_deltarelT Y_RrelT Y_X sigma_FG S_F_static"),
        ],
        "Tolerances": _names(
            "gear.tolerance",
            "single_pitch cumulative_pitch profile_form profile_slope profile_total "
            "helix_form helix_slope helix_total runout",
        ),
    }
    return [
        Sheet("Strength", _names("gear.rating", "sigma_H S_H sigma_F S_F"), order=50, types=CYLINDRICAL),
        *(
            Sheet(title, names, order=51 + index, types=CYLINDRICAL, compact=False)
            for index, (title, names) in enumerate(details.items())
        ),
    ]
