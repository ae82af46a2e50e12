"""What a worm drive offers a gearbox, beyond the shafts that it borrows: its blanks and its weakest gear."""

from functools import partial

import numpy as np

from gearcheck import Array, Input, calculation, require, reuse
from gearcheck_plugins.common import load
from gearcheck_plugins.drives.worm.inputs import WORM
from gearcheck_plugins.rating.iso6336.life import LOAD_CYCLES

SYMBOLS: dict[str, str | Input] = {
    "hand": "pinion.hand",
    "n": "gear.speed",
    "L_h": "load.life",
    "rho_1": "pinion.material.density",
    "rho_2": "wheel.material.density",
    "b_1": Input("pinion.face_width", "m", optional=True),
    "b_full": Input("pinion.full_length", "m"),
    "b_2": Input("wheel.face_width", "m"),
    "d_a1": Input("pinion.tip_diameter", "m"),
    "d_f1": Input("pinion.root_diameter", "m"),
    "d_a2": Input("wheel.tip_diameter", "m"),
    "d_f2": Input("wheel.root_diameter", "m"),
    "d_i2": Input("wheel.bore_diameter", "m"),
}
formula = partial(calculation, symbols=SYMBOLS, types=WORM)
blank = partial(formula, source="A cylinder to the middle of the tooth depth")
Pair = tuple[Array, Array]


AS_FOR_A_PAIR = reuse(load.ratio, load.gear_speed, load.gear_torque, types=WORM)


@formula(outputs=[LOAD_CYCLES], source="One load cycle to a turn")
def load_cycles(n: Array, L_h: Array) -> Array:
    return 60 * n * L_h


@formula(
    outputs=["output.reversed"],
    source="Each shaft seen from its end, with the wheel above the worm and its shaft leaving to the right",
)
def output_reversed(hand: str) -> bool:
    return hand == "left"


def _cylinder(rho: Array, outer: Array, inner: Array | float, length: Array) -> Pair:
    m = rho * np.pi / 4 * (outer**2 - inner**2) * length
    return m, m * (outer**2 + inner**2) / 8


@blank(outputs=["pinion.mass", "pinion.inertia"])
def worm_blank(rho_1: Array, d_a1: Array, d_f1: Array, b_1: Array | None, b_full: Array) -> Pair:
    return _cylinder(rho_1, (d_a1 + d_f1) / 2, 0, b_full if b_1 is None else b_1)


@blank(outputs=["wheel.mass", "wheel.inertia"])
def wheel_blank(rho_2: Array, d_a2: Array, d_f2: Array, d_i2: Array, b_2: Array) -> Pair:
    require(d_i2 < d_f2, "wheel.bore_diameter is not below the root diameter")
    return _cylinder(rho_2, (d_a2 + d_f2) / 2, d_i2, b_2)


def wheel_is_weakest(S: Array) -> tuple[Array, str]:
    return S, "wheel"


WEAKEST = [
    formula(
        inputs={"S": f"wheel.rating.{safety}"},
        outputs=[f"weakest.{safety}", f"weakest.{place}"],
        name=f"weakest_{place}",
        source="Only the wheel is rated",
    )(wheel_is_weakest)
    for safety, place in (("S_H", "flank"), ("S_F", "root"))
]
