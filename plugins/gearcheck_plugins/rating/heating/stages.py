"""An oil's failure load stage, as its data sheet prints it."""

import re

from gearcheck import Quantity
from gearcheck_plugins.common.families import INVOLUTE


def failure_stage(name: str, description: str, lowest: int, highest: int) -> Quantity:
    """The input `name`. `> 12` and `12+` count as 12, the last stage that is known to hold."""

    def read(text: str) -> dict[str, str] | None:
        match = re.fullmatch(r"(?:>=?|≥) *([0-9]+)|([0-9]+) *\+", text)
        return {name: match[1] or match[2]} if match else None

    return Quantity(
        name, "", description, kind="integer", minimum=lowest, maximum=highest, notation=read, types=INVOLUTE
    )
