"""All the calculations of one stage."""

from collections.abc import Mapping

from gearcheck import Mounted
from gearcheck_plugins.drives.planetary import concentricity, gears, loading, losses, motion, shifts, spacing
from gearcheck_plugins.drives.planetary.layout import SIMPLE, Calculations, Layout, layout_of


def calculations(layout: Layout) -> Calculations:
    yield loading.mesh_load_factor
    for subject in (motion, losses, shifts, concentricity, spacing, gears):
        yield from subject.calculations(layout)


def connect(meshes: Mapping[str, Mounted]) -> Calculations:
    layout = layout_of(meshes)
    if layout is not SIMPLE:
        yield from calculations(layout)
    yield from shifts.wires(layout)
    yield from loading.wires(layout, meshes)
