"""gearcheck: a design-rule checker for gears.

The names here, and those of `gearcheck.toolkit` and `gearcheck.testing`, are the public API. The rest is private.
"""

from typing import TYPE_CHECKING

from gearcheck.base.lazy import lazily

if TYPE_CHECKING:
    from gearcheck.assess.checking import check
    from gearcheck.audit.asking import explain, report
    from gearcheck.base.errors import InputError, PluginError
    from gearcheck.base.version import __version__
    from gearcheck.declare.calculation import Calculation, Input, calculation, calculations_in, per_case, wire
    from gearcheck.declare.extensions import (
        Adjustment,
        DesignType,
        Exporter,
        Family,
        InputFormat,
        Material,
        Members,
        OutputFormat,
        Sheet,
    )
    from gearcheck.declare.figures import Chart, Drawing, Figure, Series, ShadedMap, Shape
    from gearcheck.declare.hooks import hookimpl, serves
    from gearcheck.declare.parts import Mounted, Part
    from gearcheck.declare.quantity import Array, Quantity
    from gearcheck.declare.record import Record
    from gearcheck.declare.reuse import reuse
    from gearcheck.declare.signals import caution, require
    from gearcheck.declare.sizing import Duty, Option, Preset, Sizing
    from gearcheck.render.report import Report
    from gearcheck.search.mending import Fix, fix
    from gearcheck.search.result import Sweep
    from gearcheck.search.sizing import Proposal, size
    from gearcheck.search.sweeping import sweep

__all__ = [
    "Adjustment",
    "Array",
    "Calculation",
    "Chart",
    "DesignType",
    "Drawing",
    "Duty",
    "Exporter",
    "Family",
    "Figure",
    "Fix",
    "Input",
    "InputError",
    "InputFormat",
    "Material",
    "Members",
    "Mounted",
    "Option",
    "OutputFormat",
    "Part",
    "PluginError",
    "Preset",
    "Proposal",
    "Quantity",
    "Record",
    "Report",
    "Series",
    "ShadedMap",
    "Shape",
    "Sheet",
    "Sizing",
    "Sweep",
    "__version__",
    "calculation",
    "calculations_in",
    "caution",
    "check",
    "explain",
    "fix",
    "hookimpl",
    "per_case",
    "report",
    "require",
    "reuse",
    "serves",
    "size",
    "sweep",
    "wire",
]

_HOMES = {
    "assess.checking": "check",
    "audit.asking": "explain report",
    "base.errors": "InputError PluginError",
    "base.version": "__version__",
    "declare.calculation": "Calculation Input calculation calculations_in per_case wire",
    "declare.extensions": "Adjustment DesignType Exporter Family InputFormat Material Members OutputFormat Sheet",
    "declare.figures": "Chart Drawing Figure Series ShadedMap Shape",
    "declare.hooks": "hookimpl serves",
    "declare.parts": "Mounted Part",
    "declare.quantity": "Array Quantity",
    "declare.record": "Record",
    "declare.reuse": "reuse",
    "declare.signals": "caution require",
    "declare.sizing": "Duty Option Preset Sizing",
    "render.report": "Report",
    "search.mending": "Fix fix",
    "search.result": "Sweep",
    "search.sizing": "Proposal size",
    "search.sweeping": "sweep",
}
__getattr__ = lazily(__name__, _HOMES)


def __dir__() -> list[str]:
    return list(__all__)
