"""The input that starts the check. Every involute pair takes it."""

from gearcheck import calculation, caution
from gearcheck_plugins.common.families import BEVEL
from gearcheck_plugins.rating.heating import MICROPITTING
from gearcheck_plugins.rating.heating.stages import failure_stage

STAGE = failure_stage(
    MICROPITTING,
    "The oil's failure load stage in the FZG micropitting test (FVA 54/7); it starts the micropitting check",
    lowest=5,
    highest=10,
)


@calculation(outputs=[], types=BEVEL, given=[MICROPITTING], source="After ISO/TS 6336-22 method B (from memory)")
def not_for_bevels() -> None:
    caution(False, "micropitting is not checked on bevel gears")
