"""Precessional gears: the load and stresses on each convex-concave tooth pair, and the 2K-H ratio."""

from typing import Any

import numpy as np

from gearcheck import (
    Adjustment,
    Array,
    Calculation,
    DesignType,
    Figure,
    Quantity,
    Record,
    Sheet,
    calculations_in,
    hookimpl,
    serves,
)
from gearcheck_plugins.drives.precessional import inputs


@hookimpl
def gearcheck_types() -> list[DesignType]:
    return [inputs.TYPE]


@hookimpl
def gearcheck_quantities() -> list[Quantity]:
    return inputs.QUANTITIES


@hookimpl
@serves(inputs.NAME)
def gearcheck_calculations() -> list[Calculation[..., Any]]:
    from . import pairs, ratio

    return calculations_in(pairs, ratio)


@hookimpl
def gearcheck_sheets() -> list[Sheet]:
    own = [inputs.NAME]
    brief = [f"pairs.{key}" for key in ("line_load", "torque_share", "half_width", "max_pressure", "max_von_mises")]
    detail = [f"pairs.{key}" for key in ("pinion_radius", "wheel_radius", "load_angle", "force", "von_mises_depth")]
    worst = [f"contact.{key}" for key in ("max_pressure", "max_von_mises", "yield_safety", "width_ratio")]
    return [
        Sheet("Pair", ["mean_diameter", "face_width", "ratio"], order=10, types=own),
        Sheet("Load", ["load.torque", "load.speed"], order=39, types=own),
        Sheet("Tooth pairs", brief, order=45, types=own),
        Sheet("Tooth pairs", detail, order=46, types=own, compact=False),
        Sheet("Contact", worst, order=50, types=own),
    ]


def _wider_faces(record: Record) -> dict[str, Array]:
    """Up to three times as wide, in steps of half a millimetre or more. The radii belong to a profile, and stay."""
    if "face_width" not in record:
        return {}
    return {"face_width": np.unique(np.ceil(2 * record["face_width"] * np.linspace(1, 3, 201)) / 2)}


@hookimpl
def gearcheck_adjustments() -> list[Adjustment]:
    return [Adjustment("face width", _wider_faces, types=[inputs.NAME])]


@hookimpl
def gearcheck_figures() -> list[Figure]:
    from gearcheck_plugins.drives.precessional.figures import FIGURES

    return FIGURES
