"""Planetary stages: simple ones, stepped planets and Wolfrom stages. Each mesh is a part, rated as a pair."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from gearcheck import Adjustment, Calculation, DesignType, Family, Mounted, Quantity, Sheet, hookimpl, reuse, serves
from gearcheck_plugins.drives.planetary import parts
from gearcheck_plugins.drives.planetary.layout import (
    CARRIER,
    COMPOUND,
    EPICYCLIC,
    PLANETARY,
    SIMPLE,
    WOLFROM,
    Calculations,
)
from gearcheck_plugins.drives.shafts.train import TRAIN

_STARTERS = Path(__file__).with_name("starters")

gives_way = True


def _connect(meshes: Mapping[str, Mounted]) -> Calculations:
    from .stage import connect

    return connect(meshes)


@hookimpl
def gearcheck_families() -> list[Family]:
    return [Family(EPICYCLIC, "Stages with planets on a carrier", TRAIN)]


@hookimpl
def gearcheck_types() -> list[DesignType]:
    def stage(name: str, text: str, **more: Any) -> DesignType:
        return DesignType(name, text, _STARTERS / f"{name}.yaml", families=[EPICYCLIC], connect=_connect, **more)

    return [
        stage(
            PLANETARY,
            "A sun, planets and a ring, spur or helical",
            parts=parts.OF_A_PLANETARY,
            refuses=parts.ALREADY_SET,
        ),
        stage(
            COMPOUND, "Stepped planets, or a Wolfrom stage", parts=parts.OF_A_COMPOUND, refuses=parts.SECOND_STEP_SIZES
        ),
    ]


@hookimpl
def gearcheck_quantities() -> list[Quantity]:
    return parts.QUANTITIES


@hookimpl
@serves(PLANETARY)
def gearcheck_calculations() -> list[Calculation[..., Any]]:
    """A compound stage gets the same ones once its meshes are known."""
    from .stage import calculations

    return reuse(*calculations(SIMPLE), types=[PLANETARY])


@hookimpl
def gearcheck_adjustments() -> list[Adjustment]:
    from gearcheck_plugins.drives.planetary.adjustments import ADJUSTMENTS

    return ADJUSTMENTS


@hookimpl
def gearcheck_sheets() -> list[Sheet]:
    columns = ["teeth", "profile_shift", "tip_diameter", "speed", "torque", "rating.S_H", "rating.S_F"]
    columns += ["spectrum.S_H", "spectrum.S_F"]
    leading = [*(f"gear.{name}" for name in columns), "weakest.flank", "weakest.root"]
    labels = ["Teeth", "Profile shift", "Tip diameter", "Speed", "Torque", "S_H", "S_F", "Spectrum S_H", "Spectrum S_F"]
    words = dict(zip(leading, [*labels, "Weakest flank", "Weakest root"], strict=True))
    stage = ["fixed", "input", "planets", "planet_angles", "center_distance", "planet_clearance", "rating.K_gamma"]
    more = ["efficiency.rolling_power", "assembly.places", "assembly.unbalance"]
    return [
        Sheet("Members", leading, order=1, types=[EPICYCLIC], each=[*WOLFROM.gears, CARRIER], words=words),
        Sheet("Stage", [*stage, "efficiency.reverse"], order=11, types=[EPICYCLIC]),
        Sheet("Stage", more, order=12, types=[EPICYCLIC], compact=False),
    ]
