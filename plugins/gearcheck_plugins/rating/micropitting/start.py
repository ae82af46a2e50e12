"""The input that starts the check. Every involute pair takes it."""

from gearcheck import Quantity, calculation, caution
from gearcheck_plugins.common.families import BEVEL, INVOLUTE
from gearcheck_plugins.rating.heating import MICROPITTING
from gearcheck_plugins.rating.heating.stages import at_least

STAGE = Quantity(
    MICROPITTING,
    "",
    "The oil's failure load stage in the FZG micropitting test (FVA 54/7); it starts the micropitting check",
    kind="integer",
    minimum=5,
    maximum=10,
    notation=at_least(MICROPITTING),
    types=INVOLUTE,
)


@calculation(outputs=[], types=BEVEL, given=[MICROPITTING], source="After ISO/TS 6336-22 method B (from memory)")
def not_for_bevels() -> None:
    caution(False, "micropitting is not checked on bevel gears")
