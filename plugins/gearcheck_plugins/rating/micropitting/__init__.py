"""Micropitting of spur and helical gears, by the thickness of the oil film."""

from typing import Any

from gearcheck import Calculation, Chart, Figure, Quantity, Record, Sheet, calculations_in, hookimpl, reuse, serves
from gearcheck_plugins.common.families import CYLINDRICAL
from gearcheck_plugins.rating.heating import MICROPITTING
from gearcheck_plugins.rating.micropitting import start

gives_way = True


@hookimpl
def gearcheck_quantities() -> list[Quantity]:
    return [start.STAGE]


@hookimpl(specname="gearcheck_quantities")
@serves(CYLINDRICAL)
def gearcheck_quantities_of_the_method() -> list[Quantity]:
    from . import film, limit

    return [*film.QUANTITIES, *limit.QUANTITIES]


@hookimpl
def gearcheck_calculations() -> list[Calculation[..., Any]]:
    return [start.not_for_bevels]


@hookimpl(specname="gearcheck_calculations")
@serves(CYLINDRICAL)
def gearcheck_calculations_of_the_method() -> list[Calculation[..., Any]]:
    from gearcheck_plugins.rating.heating.worst_case import for_the_worst_case, thinnest

    from . import film, limit

    method = for_the_worst_case(calculations_in(film, limit), "micropitting.min_film_ratio", thinnest)
    return reuse(*method, given=[MICROPITTING])


def _names(names: str) -> list[str]:
    return [f"micropitting.{name}" for name in names.split()]


@hookimpl
def gearcheck_sheets() -> list[Sheet]:
    detail = [
        MICROPITTING,
        "lubricant.micropitting_test_temperature",
        "lubricant.pressure_viscosity",
        *_names("line_load speed friction relieved X_Ca bulk_temperature bulk_viscosity"),
        *_names("critical.position critical.pressure critical.temperature test.film_ratio W_W"),
    ]
    brief = _names("min_film min_film_ratio permissible_film_ratio safety worst_case")
    return [
        Sheet("Micropitting", brief, order=66, types=CYLINDRICAL),
        Sheet("Micropitting", detail, order=67, types=CYLINDRICAL, compact=False),
    ]


def film_ratio(record: Record) -> Chart | None:
    from gearcheck_plugins.rating.heating.charts import along_path

    lines = {"Film": "micropitting.path.film_ratio", "Permissible": "micropitting.permissible_film_ratio"}
    return along_path(record, "micropitting", "Film thickness over Ra", "", lines)


@hookimpl
def gearcheck_figures() -> list[Figure]:
    return [Figure("Oil film along the path of contact", film_ratio, 66, CYLINDRICAL)]
