"""Chernets' wear law, and the life that it gives while the pressure keeps its first value."""

from functools import partial
from typing import Any

import numpy as np

from gearcheck import Array, Quantity, calculation, caution, require
from gearcheck_plugins.common.families import CYLINDRICAL, INVOLUTE
from gearcheck_plugins.rating.contact import hertz
from gearcheck_plugins.rating.contact.path import KEY_POINTS, PATH, Path, Point
from gearcheck_plugins.rating.contact.pressure import curve, require_curved_flanks
from gearcheck_plugins.rating.contact.sections import (
    PLACES,
    Calculations,
    at_worst_section,
    for_sections,
    greatest,
    least,
    pick,
    position_of_greatest,
    worst_of_sections,
)

SOURCE = "Chernets, eqs. 1 to 5 and 20"
MICRONS_PER_MM = 1000
GEARS = ("pinion", "wheel")
POINTS = (*KEY_POINTS, "between")
LIFE = Quantity("wear.life", "h", "Time until a flank is worn to the allowed depth, at constant pressure")
LIMITING_GEAR = Quantity("wear.limiting_gear", "", "The gear that wears out first", choices=GEARS)
LIMITING_POINT = Quantity("wear.limiting_point", "", "Where on the path that gear wears fastest", choices=POINTS)
LIMITING_SECTION = Quantity("wear.limiting_section", "", "The section that wears out first", choices=PLACES)
RATE_UNIT = "µm/h"
STANDSTILL = "flanks that stand still do not wear, so they have no wear life"

SYMBOLS = {
    "t": "contact.path.position",
    "w": "contact.path.line_load",
    "theta": "contact.compliance",
    "K_A": "load.application_factor",
    "s_n": "gear.normal_thickness",
    "n": "gear.speed",
    "f": "friction_coefficient",
    "R_m": "gear.material.tensile_strength",
    "C": "gear.material.wear_resistance",
    "m": "gear.material.wear_exponent",
    "p_s": "gear.wear.shear_pressure",
    "h_allowed": "wear.allowed_depth",
    "required_life": "load.life",
    "life": LIFE.name,
    "rates": "gear.wear.path.rate",
    "rate": "gear.wear.rate",
    "rate_1": "pinion.wear.rate",
    "rate_2": "wheel.wear.rate",
    "point_1": "pinion.wear.worst_point",
    "point_2": "wheel.wear.worst_point",
}
formula = partial(calculation, symbols=SYMBOLS, types=CYLINDRICAL, radians=True, source=SOURCE)


@formula(
    outputs=[Quantity("gear.wear.shear_pressure", "MPa", "Pressure at which friction would reach the shear strength")],
    types=INVOLUTE,
    given=["friction_coefficient"],
)
def shear_pressure(R_m: Array, f: Array, m: Array) -> Array:
    """Only a given friction will do: an estimate for an oil film says nothing of boundary lubrication."""
    caution(m >= 1, "the {gear}'s wear_exponent is below 1, so wear speeds up as the flanks flatten: wear.life is high")
    return 0.35 * R_m / f


def rate_at(path: Path, point: Point, theta: Array, K_A: Array, n: Array, C: Array, m: Array, p_s: Array) -> Array:
    """Once in each turn of its gear, a point slides over the contact's width times the slip."""
    curvature = path.curvature(point.t)
    p = hertz.peak_pressure(K_A * point.w, curvature, theta)
    slid = 2 * hertz.half_width(p, curvature, theta) * path.slip(point.t)
    depth_per_turn = slid * (p / p_s) ** m / C
    return MICRONS_PER_MM * depth_per_turn * 60 * n


def candidates(path: Path, m: Array) -> list[Point]:
    """The points at which the wear rate can peak: the key points, then any where it is stationary.

    Under one line load the rate goes as |t| ((c_1 + t) (c_2 - t)) ** ((1 - m) / 2), with c the signed radii at the
    pitch point. That is stationary at the roots of a quadratic, which lie off the path for ordinary exponents.
    """
    points = path.key_points()
    start, end = points[0].t, points[-1].t
    c_1, c_2 = path.s_1 * path.rho_C_1, path.s_2 * path.rho_C_2
    linear, constant = (3 - m) / 2 * (c_2 - c_1), c_1 * c_2
    root = np.sqrt(linear**2 - 4 * (m - 2) * constant)
    for t in (-2 * constant / (linear + root), -2 * constant / (linear - root)):
        on_path = (start < t) & (t < end)
        if on_path.any():
            # The rate is zero at the pitch point, so a root off the path drops out there.
            points.append(Point(np.where(on_path, t, 0.0), path.line_load(t)))
    if np.any(path.eps_alpha >= 2):
        points += _inner_changes(path)
    return points


def _inner_changes(path: Path) -> list[Point]:
    """The two further changes of a three-two-three engagement."""
    has_them = path.eps_alpha >= 2
    return [Point(np.where(has_them, t, 0.0), path.w_max) for t in (path.p_bt - path.g_f_1, path.g_f_2 - path.p_bt)]


@formula(inputs=PATH, outputs=[Quantity("gear.wear.rate", RATE_UNIT, "Greatest wear rate of the unworn flank")])
def wear_rate(theta: Array, K_A: Array, n: Array, C: Array, m: Array, p_s: Array, **mesh: Array) -> Array:
    path = Path(**mesh)
    require_curved_flanks(path)
    return greatest([rate_at(path, point, theta, K_A, n, C, m, p_s) for point in candidates(path, m)])


@formula(outputs=[LIFE])
def life(h_allowed: Array, rate_1: Array, rate_2: Array) -> Array:
    rate = np.maximum(rate_1, rate_2)
    require(rate != 0, STANDSTILL)
    return MICRONS_PER_MM * h_allowed / rate


@formula(outputs=[Quantity("gear.wear.depth", "mm", "Greatest depth of wear at load.life, at constant pressure")])
def depth(rate: Array, required_life: Array, s_n: Array) -> Array:
    h = rate * required_life / MICRONS_PER_MM
    caution(h < s_n, "under boundary lubrication the {gear}'s teeth would wear right through before load.life is over")
    return h


@formula(
    inputs=PATH,
    outputs=[Quantity("gear.wear.worst_point", "", "Where on the path the flank wears fastest", choices=POINTS)],
)
def worst_point(theta: Array, K_A: Array, n: Array, C: Array, m: Array, p_s: Array, **mesh: Array) -> Any:
    path = Path(**mesh)
    require_curved_flanks(path)
    worst = position_of_greatest([rate_at(path, point, theta, K_A, n, C, m, p_s) for point in candidates(path, m)])
    return np.array(POINTS)[np.minimum(worst, len(KEY_POINTS))]


@formula(outputs=[LIMITING_GEAR, LIMITING_POINT])
def limit(rate_1: Array, rate_2: Array, point_1: Any, point_2: Any) -> tuple[Any, Any]:
    worst = position_of_greatest([rate_1, rate_2])
    return np.array(GEARS)[worst], pick(worst, [point_1, point_2])


@formula(inputs=PATH, outputs=[curve("gear.wear.path.rate", RATE_UNIT, "Wear rate of the unworn flank along the path")])
def rate_curve(
    t: Array, w: Array, theta: Array, K_A: Array, n: Array, C: Array, m: Array, p_s: Array, **mesh: Array
) -> Array:
    return rate_at(Path(**mesh).along(), Point(t, w), *(value[..., None] for value in (theta, K_A, n, C, m, p_s)))


@formula(outputs=[curve("gear.wear.path.depth", "mm", "Depth of wear along the path at the pair's wear.life")])
def depth_curve(rates: Array, life: Array) -> Array:
    return rates * life[..., None] / MICRONS_PER_MM


def on_bevels() -> Calculations:
    return [
        *for_sections(wear_rate, life, depth, worst_point, limit, rate_curve),
        *for_sections(depth_curve, kept=[LIFE.name]),
        *worst_of_sections(greatest, wear_rate, depth),
        *worst_of_sections(least, life),
        at_worst_section("limiting_section", LIMITING_SECTION, LIFE, least, [LIMITING_GEAR, LIMITING_POINT]),
    ]
