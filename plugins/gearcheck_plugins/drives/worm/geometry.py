"""The blanks of worm and wheel. The wheel's tip diameter is that of its throat, in the mid-plane."""

from functools import partial

import numpy as np

from gearcheck import Array, Input, Quantity, calculation, require
from gearcheck_plugins.drives.worm.inputs import WORM

SYMBOLS: dict[str, str | Input] = {
    "m": "basic_module",
    "m_x": "axial_module",
    "m_n": "normal_module",
    "z_1": "pinion.teeth",
    "z_2": "wheel.teeth",
    "q": "diameter_factor",
    "x": "wheel.profile_shift",
    "h_aP": "rack.addendum",
    "h_fP": "rack.dedendum",
    "alpha_n": "pressure_angle",
    "d_1": "pinion.reference_diameter",
    "d_2": "wheel.reference_diameter",
    "d_a2": "wheel.tip_diameter",
    "d": "gear.reference_diameter",
    "d_a": "gear.tip_diameter",
    "d_f": "gear.root_diameter",
}
formula = partial(
    calculation, symbols=SYMBOLS, types=WORM, radians=True, source="KHK Gear Technical Reference (second hand)"
)
Pair = tuple[Array, Array]


@formula(outputs=[Quantity("lead", "mm", "Axial advance of a thread in one turn", since="1.1")])
def lead(m_x: Array, z_1: Array) -> Array:
    return np.pi * m_x * z_1


@formula(outputs=[Quantity("wheel.reference_diameter", "mm", "Reference diameter")])
def wheel_diameter(m_x: Array, z_2: Array) -> Array:
    return z_2 * m_x


@formula(outputs=[Quantity(f"{gear}.working_diameter", "mm", "Working pitch diameter") for gear in ("pinion", "wheel")])
def working_diameters(d_1: Array, d_2: Array, x: Array, m: Array) -> Pair:
    return d_1 + 2 * x * m, d_2


@formula(outputs=[Quantity("pinion.tip_diameter", "mm", "Tip diameter", above=0, settable=True)])
def worm_tip_diameter(d_1: Array, h_aP: Array, m: Array) -> Array:
    return d_1 + 2 * h_aP * m


@formula(
    outputs=[
        Quantity(
            "wheel.tip_diameter", "mm", "Throat diameter", above=0, settable=True, aliases=["wheel.throat_diameter"]
        )
    ]
)
def throat_diameter(d_2: Array, h_aP: Array, x: Array, m: Array) -> Array:
    return d_2 + 2 * (h_aP + x) * m


@formula(outputs=[Quantity(f"{gear}.root_diameter", "mm", "Root diameter") for gear in ("pinion", "wheel")])
def root_diameters(d_1: Array, d_2: Array, h_fP: Array, x: Array, m: Array) -> Pair:
    return d_1 - 2 * h_fP * m, d_2 - 2 * (h_fP - x) * m


@formula(outputs=[Quantity("gear.addendum", "mm", "Addendum"), Quantity("gear.whole_depth", "mm", "Whole depth")])
def depths(d: Array, d_a: Array, d_f: Array) -> Pair:
    require(d_a > d_f, "the {gear}'s tip diameter is not above its root diameter", root_diameter=d_f)
    return (d_a - d) / 2, (d_a - d_f) / 2


@formula(
    outputs=[
        Quantity("wheel.outside_diameter", "mm", "Usual diameter of the wheel's blank, over the edges of the throat"),
        Quantity("wheel.throat_radius", "mm", "Radius of the throat's hollow, about the worm's axis"),
    ]
)
def throat(d_1: Array, d_2: Array, d_a2: Array, x: Array, m: Array) -> Pair:
    return d_a2 + m, (d_1 + d_2 - d_a2) / 2 + x * m


@formula(
    outputs=[
        Quantity("pinion.full_length", "mm", "Length of thread that takes in the whole zone of contact"),
        Quantity("wheel.working_width", "mm", "Width of the wheel that the worm's reference cylinder spans"),
    ]
)
def useful_widths(m_x: Array, z_2: Array, q: Array) -> Pair:
    return np.pi * m_x * (4.5 + 0.02 * z_2), 2 * m_x * np.sqrt(q + 1)


@formula(
    outputs=[
        Quantity(f"{gear}.normal_thickness", "mm", "Nominal normal tooth thickness on the reference cylinder")
        for gear in ("pinion", "wheel")
    ]
)
def normal_thicknesses(m_n: Array, x: Array, m: Array, alpha_n: Array) -> Pair:
    return np.pi * m_n / 2, np.pi * m_n / 2 + 2 * x * m * np.tan(alpha_n)
