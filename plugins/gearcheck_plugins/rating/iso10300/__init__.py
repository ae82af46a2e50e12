"""Strength of straight and spiral bevel gears after ISO 10300 method B1, with tolerances after ISO 17485."""

from typing import Any

from gearcheck import Calculation, Quantity, Sheet, calculations_in, hookimpl, serves
from gearcheck_plugins.common.families import BEVEL

_DETAILS = {
    "Load factors": {"rating": "resonance_ratio K_v K_Hbeta K_F0 K_Fbeta K_Halpha K_Falpha"},
    "Pitting": {
        "rating": "total_contact_ratio l_bm rho_rel Z_MB Z_LS Z_E Z_K sigma_H0 Z_L Z_v Z_R Z_KP",
        "gear": "load_cycles",
        "gear.rating": "Z_NT Z_W sigma_HG S_H_static",
    },
    "Tooth root": {
        "rating": "Y_eps Y_BS Y_LS",
        "gear.rating": "rated_at Y_F Y_S sigma_F0 Y_NT Y_deltarelT Y_RrelT Y_X sigma_FG S_F_static",
    },
    "Tolerances": {"gear.tolerance": "single_pitch cumulative_pitch runout"},
}


@hookimpl
@serves(BEVEL)
def gearcheck_quantities() -> list[Quantity]:
    from . import inputs

    return inputs.QUANTITIES


@hookimpl
@serves(BEVEL)
def gearcheck_calculations() -> list[Calculation[..., Any]]:
    from . import contact_lines, dynamic, face_load, inputs, pitting, root, shared, tolerances, transverse_load

    return calculations_in(
        inputs, contact_lines, tolerances, dynamic, face_load, transverse_load, pitting, root, shared
    )


def _names(by_prefix: dict[str, str]) -> list[str]:
    return [f"{prefix}.{symbol}" for prefix, symbols in by_prefix.items() for symbol in symbols.split()]


@hookimpl
def gearcheck_sheets() -> list[Sheet]:
    return [
        Sheet("Strength", _names({"gear.rating": "sigma_H S_H sigma_F S_F"}), order=50, types=BEVEL),
        *(
            Sheet(title, _names(names), order=order, types=BEVEL, compact=False)
            for order, (title, names) in enumerate(_DETAILS.items(), start=51)
        ),
    ]
