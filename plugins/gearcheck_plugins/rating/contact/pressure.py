"""Hertz pressure on involute teeth: its exact peak, and curves along the path of contact."""

from functools import partial
from typing import Any

import numpy as np

from gearcheck import Array, Input, Quantity, calculation, caution, require
from gearcheck_plugins.common.families import CYLINDRICAL
from gearcheck_plugins.rating.contact import hertz
from gearcheck_plugins.rating.contact.path import KEY_POINTS, PATH, Path
from gearcheck_plugins.rating.contact.sections import (
    PLACES,
    Calculations,
    at_worst_section,
    for_sections,
    greatest,
    pick,
    position_of_greatest,
    worst_of_sections,
)
from gearcheck_plugins.rating.contact.sharing import real_per_virtual
from gearcheck_plugins.rating.contact.stress import HALF_WIDTH, MAX_PRESSURE, WIDTH_RATIO

SYMBOLS: dict[str, str | Input] = {
    "theta": "contact.compliance",
    "p_max": "contact.max_pressure",
    "eps_beta": "contact_ratio.overlap",
    "t": "contact.path.position",
    "n_1": "load.speed",
    "cos_delta_1": Input("pinion.pitch_angle_cosine", optional=True),
}
SOURCE = "Hertz line contact along the path of contact; Chernets, eqs. 6, 7 and 18"
formula = partial(calculation, symbols=SYMBOLS, types=CYLINDRICAL, radians=True, source=SOURCE)
curve = partial(Quantity, axis="contact_point")
PEAK_POINT = Quantity("contact.max_pressure_point", "", "Where on the path the pressure peaks", choices=KEY_POINTS)
PEAK_SECTION = Quantity("contact.max_pressure_section", "", "The section in which the pressure peaks", choices=PLACES)


def require_curved_flanks(path: Path) -> None:
    require(
        (path.rho_C_1 > path.s_1 * path.g_f_1) & (path.rho_C_2 > path.s_2 * path.g_f_2),
        "contact reaches a base circle, where the flank has no radius of curvature and the pressure no bound; "
        "raise that gear's profile shift or shorten its mate's tip",
    )


@formula(inputs=PATH, outputs=[MAX_PRESSURE])
def max_pressure(theta: Array, **mesh: Array) -> Array:
    path = Path(**mesh)
    require_curved_flanks(path)
    return greatest([hertz.peak_pressure(w, path.curvature(t), theta) for t, w in path.key_points()])


@formula(
    inputs=PATH,
    outputs=[
        Quantity(
            "contact.corner_pressure", "MPa", "Nominal Hertz pressure at the instant that a tooth enters or leaves"
        )
    ],
)
def corner_pressure(p_max: Array, theta: Array, eps_beta: Array, **mesh: Array) -> Array:
    """A helical tooth meets its mate with one corner, while the other contact lines are at their shortest."""
    path = Path(**mesh)
    require_curved_flanks(path)
    curvature = np.maximum(path.curvature(-path.g_f_1), path.curvature(path.g_f_2))
    p = hertz.peak_pressure(np.where(eps_beta > 0, path.w_max, path.w_min), curvature, theta)
    caution(
        p <= 1.05 * p_max,
        "with an overlap ratio below 1, the corner of an entering or leaving tooth is pressed harder than "
        "contact.max_pressure; the yield and wear results hold only if that corner is relieved",
        corner_pressure=p,
        max_pressure=p_max,
    )
    return p


@formula(inputs=PATH, outputs=[WIDTH_RATIO])
def width_ratio(theta: Array, **mesh: Array) -> Array:
    path = Path(**mesh)
    require_curved_flanks(path)
    ratios = []
    for t, w in path.key_points():
        rho_1, rho_2 = path.radii(t)
        curvature = 1 / rho_1 + 1 / rho_2
        a = hertz.half_width(hertz.peak_pressure(w, curvature, theta), curvature, theta)
        # The sharper flank is always a convex one.
        ratios.append(a * np.maximum(1 / rho_1, 1 / rho_2))
    return greatest(ratios)


@formula(inputs=PATH, outputs=[HALF_WIDTH, PEAK_POINT])
def peak_contact(p_max: Array, theta: Array, **mesh: Array) -> tuple[Array, Any]:
    path = Path(**mesh)
    points = path.key_points()
    curvatures = [path.curvature(point.t) for point in points]
    peak = position_of_greatest([point.w * curvature for point, curvature in zip(points, curvatures, strict=True)])
    return hertz.half_width(p_max, pick(peak, curvatures), theta), np.array(KEY_POINTS)[peak]


@formula(
    inputs=PATH,
    outputs=[
        Quantity("contact.pitch_point_pressure", "MPa", "Nominal Hertz pressure at the pitch point"),
        Quantity("contact.pitch_point_half_width", "mm", "Half width of the contact at the pitch point"),
    ],
)
def pitch_point_contact(theta: Array, **mesh: Array) -> tuple[Array, Array]:
    """Where the path stops short of the pitch point, the line load is that at its nearer end."""
    path, t = Path(**mesh), np.zeros(())
    curvature = path.curvature(t)
    p = hertz.peak_pressure(path.line_load(t), curvature, theta)
    return p, hertz.half_width(p, curvature, theta)


@formula(
    inputs=PATH,
    outputs=[
        curve("contact.path.position", "mm", "Distance from the pitch point towards the pinion's tip"),
        curve("contact.path.line_load", "N/mm", "Nominal line load along the path"),
        curve("contact.path.load_share", "", "Line load along the path, as a share of the greatest"),
        curve(
            "contact.path.pinion_radius", "mm", "The pinion's radius of curvature along the path, in the normal section"
        ),
        curve("contact.path.wheel_radius", "mm", "The wheel's radius of curvature along the path; negative is concave"),
        curve("contact.path.pressure", "MPa", "Nominal Hertz pressure along the path"),
        curve("contact.path.half_width", "mm", "Half width of the contact along the path"),
    ],
)
def contact_curves(theta: Array, **mesh: Array) -> tuple[Array, ...]:
    path, theta = Path(**mesh), theta[..., None]
    require_curved_flanks(path)
    t, w = path.points()
    path = path.along()
    curvature = path.curvature(t)
    p = hertz.peak_pressure(w, curvature, theta)
    return t, w, w / path.w_max, *path.radii(t), p, hertz.half_width(p, curvature, theta)


@formula(
    inputs=PATH,
    outputs=[
        Quantity("contact.max_sliding_speed", "m/s", "Greatest sliding speed"),
        curve("contact.path.sliding_speed", "m/s", "Sliding speed along the path"),
    ],
)
def sliding_speed(t: Array, n_1: Array, cos_delta_1: Array | None, **mesh: Array) -> tuple[Array, Array]:
    path = Path(**mesh)
    omega_1 = np.pi * n_1 / 30
    rolling_speed = omega_1 * real_per_virtual(cos_delta_1) * path.rho_C_1 / 1000
    v = rolling_speed[..., None] * path.along().slip(t)
    return v.max(axis=-1), v


_PEAKS = (max_pressure, corner_pressure, width_ratio, pitch_point_contact, sliding_speed)


def on_bevels() -> Calculations:
    return [
        *for_sections(*_PEAKS, peak_contact, contact_curves),
        *worst_of_sections(greatest, *_PEAKS),
        at_worst_section("max_pressure_section", PEAK_SECTION, MAX_PRESSURE, greatest, [HALF_WIDTH, PEAK_POINT]),
    ]
