"""Sizes to measure: the worm over three wires, and the chordal thickness of both gears.

A wire lies in the thread's space and touches it where a ball of its diameter `D` would. `E` is a thickness allowance.
"""

from functools import partial

import numpy as np

from gearcheck import Array, Input, Quantity, calculation, require
from gearcheck_plugins.drives.worm.inputs import WORM
from gearcheck_plugins.geometry.inspection.flank import limits

SYMBOLS: dict[str, str | Input] = {
    "form": "pinion.flank_form",
    "D": "pinion.wire_diameter",
    "m_n": "normal_module",
    "gamma": "lead_angle",
    "alpha_n": "pressure_angle",
    "d_1": "pinion.reference_diameter",
    "d_2": "wheel.reference_diameter",
    "d_a1": "pinion.tip_diameter",
    "d_f1": "pinion.root_diameter",
    "h_a1": "pinion.addendum",
    "h_a2": "wheel.addendum",
    "s_n1": "pinion.normal_thickness",
    "s_n2": "wheel.normal_thickness",
    "E_1": "pinion.thickness_allowance.thinnest",
}
formula = partial(calculation, symbols=SYMBOLS, types=WORM, radians=True, source="A ball in the helical space, derived")
chordal = partial(formula, source="KHK Gear Technical Reference (from memory)")
Pair = tuple[Array, Array]


def in_straight_flanks(D: Array, e_n: Array, d_1: Array, gamma: Array, alpha_n: Array) -> Pair:
    """The diameters through the wire's centre and through its contact, in a ZA space of normal width `e_n`."""
    tan_alpha_x, e_x, p = np.tan(alpha_n) / np.cos(gamma), e_n / np.cos(gamma), d_1 / 2 * np.tan(gamma)
    r = d_1 / 2
    for _ in range(30):
        # From the contact to the centre, along the flank's normal.
        axial = D / 2 / np.sqrt(1 + tan_alpha_x**2 + (p / r) ** 2)
        radial, tangential = r + axial * tan_alpha_x, axial * p / r
        before, r = r, d_1 / 2 + (axial + p * np.arctan2(tangential, radial) - e_x / 2) / tan_alpha_x
    require((r > 0) & (np.abs(r - before) <= 1e-6 * d_1), "the wire finds no seat in the thread")
    return 2 * np.hypot(radial, tangential), 2 * r


def in_involute_flanks(D: Array, e_n: Array, d_1: Array, gamma: Array, alpha_n: Array) -> Pair:
    """The same in a ZI space. The worm is then a helical gear with a helix angle of 90° - gamma."""
    tan_alpha_t = np.tan(alpha_n) / np.sin(gamma)
    d_b = d_1 / np.hypot(1, tan_alpha_t)
    inv_alpha_M = tan_alpha_t - np.arctan(tan_alpha_t) + (D / np.cos(alpha_n) - e_n) / (d_1 * np.sin(gamma))
    tan_alpha_M = inv_alpha_M + np.pi / 2
    for _ in range(12):
        tan_alpha_M = tan_alpha_M - (tan_alpha_M - np.arctan(tan_alpha_M) - inv_alpha_M) * (1 + tan_alpha_M**-2)
    cos_beta_b = np.sqrt(1 - (np.cos(gamma) * np.cos(alpha_n)) ** 2)
    tan_alpha_y = tan_alpha_M - D * cos_beta_b / d_b
    require((inv_alpha_M > 0) & (tan_alpha_y > 0), "the wire finds no seat in the thread")
    return d_b * np.hypot(1, tan_alpha_M), d_b * np.hypot(1, tan_alpha_y)


SEATS = {"ZA": in_straight_flanks, "ZI": in_involute_flanks}


@formula(
    outputs=[Quantity("pinion.wire_diameter", "mm", "Diameter of the three wires", above=0, settable=True)],
    source="The wire that touches on the reference cylinder, or a thicker one that clears the tips; rounded up",
)
def wire_diameter(s_n1: Array, E_1: Array, h_a1: Array, m_n: Array, alpha_n: Array) -> Array:
    e_n = s_n1 - E_1
    clearing = (2 * (h_a1 + 0.1 * m_n) + e_n / np.tan(alpha_n)) / (1 + 1 / np.sin(alpha_n))
    D: Array = np.ceil(100 * np.maximum(e_n / np.cos(alpha_n), clearing)) / 100
    return D


@formula(outputs=[Quantity("pinion.size_over_wires", "mm", "Nominal size over three wires")])
def size_over_wires(form: str, D: Array, s_n1: Array, d_1: Array, gamma: Array, alpha_n: Array) -> Array:
    return SEATS[form](D, s_n1, d_1, gamma, alpha_n)[0] + D


@formula(
    inputs={"E": "pinion.thickness_allowance.upper"},
    outputs=[Quantity("pinion.size_over_wires.max", "mm", "Size over three wires at the upper allowance")],
)
def most_over_wires(form: str, D: Array, s_n1: Array, E: Array, d_1: Array, gamma: Array, alpha_n: Array) -> Array:
    return size_over_wires(form, D, s_n1 - E, d_1, gamma, alpha_n)


@formula(
    inputs={"E": "pinion.thickness_allowance.lower"},
    outputs=[Quantity("pinion.size_over_wires.min", "mm", "Size over three wires at the lower allowance")],
)
def least_over_wires(form: str, D: Array, s_n1: Array, E: Array, d_1: Array, gamma: Array, alpha_n: Array) -> Array:
    return size_over_wires(form, D, s_n1 - E, d_1, gamma, alpha_n)


@formula(
    outputs=[
        Quantity(
            "pinion.wire_margin", "mm", "Least of: wires above the tips, off the root, and touching below the tips"
        )
    ]
)
def wire_margin(
    form: str, D: Array, s_n1: Array, E_1: Array, d_1: Array, d_a1: Array, d_f1: Array, gamma: Array, alpha_n: Array
) -> Array:
    d_M, d_y = SEATS[form](D, s_n1 - E_1, d_1, gamma, alpha_n)
    return np.minimum(np.minimum(d_M + D - d_a1, d_M - D - d_f1), d_a1 - d_y) / 2


def _chord(gear: str) -> list[Quantity]:
    return [
        Quantity(f"{gear}.chordal_thickness", "mm", "Nominal normal chordal thickness on the reference cylinder"),
        Quantity(f"{gear}.chordal_height", "mm", "Height from the tip, or the throat, to that chord"),
    ]


@chordal(outputs=_chord("pinion"))
def worm_chord(s_n1: Array, h_a1: Array, d_1: Array, gamma: Array) -> Pair:
    return s_n1, h_a1 + (s_n1 * np.sin(gamma)) ** 2 / (4 * d_1)


@chordal(outputs=_chord("wheel"))
def wheel_chord(s_n2: Array, h_a2: Array, d_2: Array, gamma: Array) -> Pair:
    d_v = d_2 / np.cos(gamma) ** 2
    return d_v * np.sin(s_n2 / d_v), h_a2 + d_v / 2 * (1 - np.cos(s_n2 / d_v))


def chord_as_made(chord: Array, E: Array) -> Array:
    return chord + E


CHORD_LIMITS = [
    formula(
        inputs={"chord": "gear.chordal_thickness", "E": f"gear.thickness_allowance.{end}"},
        outputs=[limit],
        name=f"chord_at_{end}_allowance",
        source="The nominal chord and the allowance",
    )(chord_as_made)
    for limit, end in zip(reversed(limits("chordal_thickness", "chordal thickness")), ("upper", "lower"), strict=True)
]
