"""The input that starts the check. Every involute pair takes it."""

from gearcheck import calculation, caution
from gearcheck_plugins.common.families import BEVEL
from gearcheck_plugins.rating.heating import SCUFFING
from gearcheck_plugins.rating.heating.stages import failure_stage

STAGE = failure_stage(
    SCUFFING,
    "The oil's failure load stage in the FZG test A/8.3/90; it starts the scuffing check",
    lowest=1,
    highest=14,
)


@calculation(outputs=[], types=BEVEL, given=[SCUFFING], source="After ISO/TS 6336-20 and -21 (from memory)")
def not_for_bevels() -> None:
    """A gearbox hands its oil to every stage, so a bevel stage must take the input to say this."""
    caution(False, "scuffing is not checked on bevel gears")
