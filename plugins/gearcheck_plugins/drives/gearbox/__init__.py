"""Gearboxes: stages of any type in series."""

from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from gearcheck import Calculation, DesignType, Mounted, Part, Quantity, Sheet, hookimpl
from gearcheck_plugins.drives.shafts.train import TRAIN

NAME = "gearbox"
# What one housing, one duty and one workshop have in common.
HANDED_DOWN = (
    "preset",
    "methods",
    "target.standard_center_distance",
    "accuracy_grade",
    "lubricant",
    "friction_coefficient",
    "ambient_temperature",
    "load.life",
    "load.application_factor",
    "load.reliability",
    "load.running_share",
    "spectrum.required_S_H",
    "spectrum.required_S_F",
    "rating.enclosure",
    "scuffing.run_in",
    "wear.allowed_depth",
)

gives_way = True


def _connect(stages: Mapping[str, Mounted]) -> Iterable[Calculation[..., Any]]:
    from .series import connect

    return connect(stages)


@hookimpl
def gearcheck_types() -> list[DesignType]:
    stages = Part("stage", shares={name: name for name in HANDED_DOWN}, binds={"spectrum.share": "spectrum.share"})
    starter = Path(__file__).with_name("starter.yaml")
    return [DesignType(NAME, "Stages of any type in series", starter, families=TRAIN, parts=[stages], connect=_connect)]


@hookimpl
def gearcheck_quantities() -> list[Quantity]:
    description = "Hand each stage only the torque that the stages before it leave"
    return [Quantity("load.with_losses", "", description, kind="flag", default=False, types=[NAME])]


@hookimpl
def gearcheck_sheets() -> list[Sheet]:
    columns = ["type", "output.ratio", "output.speed", "output.torque", "efficiency.mesh", "weakest.S_H", "weakest.S_F"]
    names = [*(f"gear.{name}" for name in columns), "weakest.flank", "weakest.root"]
    labels = ["Type", "Ratio", "Output speed", "Output torque", "Efficiency", "Least S_H", "Least S_F"]
    words = dict(zip(names, [*labels, "Weakest flank", "Weakest root"], strict=True))
    return [Sheet("Stages", names, order=0, types=[NAME], each=["stage"], words=words)]
