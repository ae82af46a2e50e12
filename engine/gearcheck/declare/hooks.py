"""The hooks that a plugin may implement. Each takes nothing and returns a list."""

from collections.abc import Callable, Iterable
from pathlib import Path
from typing import TYPE_CHECKING, Any, Protocol, TypeVar

import pluggy

from gearcheck.declare.calculation import Calculation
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
from gearcheck.declare.figures import Figure
from gearcheck.declare.quantity import Quantity, names
from gearcheck.declare.sizing import Preset, Sizing

if TYPE_CHECKING:
    import click

GROUP = "gearcheck"
hookimpl = pluggy.HookimplMarker(GROUP)
_hookspec = pluggy.HookspecMarker(GROUP)
F = TypeVar("F", bound=Callable[[], Any])


def serves(types: Iterable[str]) -> Callable[[F], F]:
    """Promise that a hook returns only what is for these types or families, so that it can wait until one is met.

    It is for the hooks of quantities, calculations, sheets, figures and adjustments.
    """

    def mark(function: F) -> F:
        vars(function)["served_types"] = names(types)
        return function

    return mark


class Hooks(Protocol):
    @_hookspec
    def gearcheck_calculations(self) -> Iterable[Calculation[..., Any]]:
        """Calculations."""

    @_hookspec
    def gearcheck_quantities(self) -> Iterable[Quantity]:
        """Quantities that a design file gives."""

    @_hookspec
    def gearcheck_types(self) -> Iterable[DesignType]:
        """Design types."""

    @_hookspec
    def gearcheck_families(self) -> Iterable[Family]:
        """Families of design types."""

    @_hookspec
    def gearcheck_members(self) -> Iterable[Members]:
        """The names of a design's two members. One plugin declares them."""

    @_hookspec
    def gearcheck_materials(self) -> Iterable[Material]:
        """Entries of the material library. Called only when a material is looked up."""

    @_hookspec
    def gearcheck_rulesets(self) -> Iterable[Path]:
        """Ruleset files, each known by its name without the extension."""

    @_hookspec
    def gearcheck_sheets(self) -> Iterable[Sheet]:
        """Blocks of the data sheet."""

    @_hookspec
    def gearcheck_formats(self) -> Iterable[OutputFormat]:
        """Output formats."""

    @_hookspec
    def gearcheck_input_formats(self) -> Iterable[InputFormat]:
        """Files of other programs that can stand for a design."""

    @_hookspec
    def gearcheck_exporters(self) -> Iterable[Exporter]:
        """Files that `gearcheck export` can write."""

    @_hookspec
    def gearcheck_figures(self) -> Iterable[Figure]:
        """Figures of the HTML report."""

    @_hookspec
    def gearcheck_adjustments(self) -> Iterable[Adjustment]:
        """What `gearcheck fix` may vary."""

    @_hookspec
    def gearcheck_presets(self) -> Iterable[Preset]:
        """Typical values. Called only when a design names a preset, or lacks inputs."""

    @_hookspec
    def gearcheck_sizings(self) -> Iterable[Sizing]:
        """The candidates of `gearcheck size`."""

    @_hookspec
    def gearcheck_commands(self) -> Iterable["click.Command"]:
        """Subcommands."""
