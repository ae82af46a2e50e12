"""Scuffing of spur and helical gears, by flash temperature and by integral temperature."""

from typing import Any

from gearcheck import Calculation, Chart, Figure, Quantity, Record, Sheet, calculations_in, hookimpl, reuse, serves
from gearcheck_plugins.common.families import CYLINDRICAL
from gearcheck_plugins.rating.heating import SCUFFING
from gearcheck_plugins.rating.scuffing import start

gives_way = True


@hookimpl
def gearcheck_quantities() -> list[Quantity]:
    return [start.STAGE]


@hookimpl(specname="gearcheck_quantities")
@serves(CYLINDRICAL)
def gearcheck_quantities_of_the_method() -> list[Quantity]:
    from . import factors

    return factors.QUANTITIES


@hookimpl
def gearcheck_calculations() -> list[Calculation[..., Any]]:
    return [start.not_for_bevels]


@hookimpl(specname="gearcheck_calculations")
@serves(CYLINDRICAL)
def gearcheck_calculations_of_the_method() -> list[Calculation[..., Any]]:
    from gearcheck_plugins.rating.heating.worst_case import for_the_worst_case, hottest

    from . import factors, flash, integral

    by_flash = for_the_worst_case(calculations_in(flash), "scuffing.flash.contact_temperature", hottest)
    by_integral = for_the_worst_case(calculations_in(integral), "scuffing.integral.temperature", hottest)
    return reuse(*calculations_in(factors), *by_flash, *by_integral, given=[SCUFFING])


def _names(method: str, names: str) -> list[str]:
    return [f"scuffing.{method}.{name}" for name in names.split()]


@hookimpl
def gearcheck_sheets() -> list[Sheet]:
    brief = [
        *_names("flash", "contact_temperature limit safety worst_case"),
        *_names("integral", "temperature limit safety worst_case"),
    ]
    detail = {
        "Scuffing": [SCUFFING, "scuffing.tip_relief", "scuffing.X_W", "scuffing.X_M", "scuffing.X_mp"],
        "Scuffing by flash temperature": _names(
            "flash", "line_load speed X_L friction C_eff relieved max_flash mean_flash bulk_temperature"
        ),
        "Scuffing by integral temperature": _names(
            "integral",
            "line_load speed friction X_E X_alphabeta X_BE X_Q C_eff X_Ca X_eps tip_flash mean_flash "
            "bulk_temperature load_safety",
        ),
    }
    return [
        Sheet("Scuffing", [*brief, "scuffing.run_in"], order=62, types=CYLINDRICAL),
        *(
            Sheet(title, names, order=63 + index, types=CYLINDRICAL, compact=False)
            for index, (title, names) in enumerate(detail.items())
        ),
    ]


def contact_temperature(record: Record) -> Chart | None:
    from gearcheck_plugins.rating.heating.charts import along_path

    lines = {
        "Contact": "scuffing.flash.path.temperature",
        "Scuffing limit": "scuffing.flash.limit",
        "Bulk of the teeth": "scuffing.flash.bulk_temperature",
    }
    return along_path(record, "scuffing.flash", "Temperature", "degC", lines)


@hookimpl
def gearcheck_figures() -> list[Figure]:
    return [Figure("Contact temperature along the path of contact", contact_temperature, 62, CYLINDRICAL)]
