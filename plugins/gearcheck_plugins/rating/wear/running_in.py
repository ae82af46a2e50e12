"""Chernets' block method: wear flattens the flanks, the pressure falls, and the wear slows."""

from functools import partial
from typing import NamedTuple

import numpy as np

from gearcheck import Array, Quantity, calculation, caution, require
from gearcheck_plugins.common.families import CYLINDRICAL
from gearcheck_plugins.rating.contact.pressure import curve
from gearcheck_plugins.rating.contact.sections import Calculations, for_sections, least, worst_of_sections
from gearcheck_plugins.rating.wear.rate import GEARS, MICRONS_PER_MM, STANDSTILL

BLOCKS = 24
# The paper's E_1 and E_2, per millimetre of the two gears' allowed depths together.
FLATTENING = (3, 97)
LIFE = Quantity("wear.life_with_running_in", "h", "Time until a flank is worn out, as wear lowers the pressure")

# The quantity for each field of `Flanks`.
FLANKS = {
    "rho_C_1": "pinion.pitch_roll_length",
    "rho_C_2": "wheel.pitch_roll_length",
    "beta_b": "base_helix_angle",
    "rho_1": "contact.path.pinion_radius",
    "rho_2": "contact.path.wheel_radius",
    "rates_1": "pinion.wear.path.rate",
    "rates_2": "wheel.wear.path.rate",
    "m_1": "pinion.material.wear_exponent",
    "m_2": "wheel.material.wear_exponent",
    "h_allowed": "wear.allowed_depth",
    "delta_phi": "wear.angle_step",
}
SYMBOLS = {"p": "contact.path.pressure", "life": LIFE.name}
formula = partial(
    calculation, symbols=SYMBOLS, types=CYLINDRICAL, radians=True, source="Chernets, eqs. 9 to 13, 19 and 20"
)


class Worn(NamedTuple):
    """`depths` has the two gears on its first axis. `curvature` is a share of the unworn contact's."""

    hours: Array
    depths: Array
    curvature: Array


class Flanks(NamedTuple):
    """Both flanks along the path, unworn."""

    rho_1: Array
    rho_2: Array
    rates_1: Array
    rates_2: Array
    m_1: Array
    m_2: Array
    rho_C_1: Array
    rho_C_2: Array
    beta_b: Array
    h_allowed: Array
    delta_phi: Array

    def growth(self) -> tuple[Array, Array]:
        """The share by which a millimetre of wear lengthens each radius: 8 E / (l² rho), with l the chord."""
        turns = self.delta_phi, self.delta_phi * self.rho_C_1 / self.rho_C_2
        first, second = (
            (8 * E * 2 * self.h_allowed / (2 * np.cos(self.beta_b) * np.sin(turn)) ** 2)[..., None] / np.abs(rho) ** 3
            for E, turn, rho in zip(FLATTENING, turns, (self.rho_1, self.rho_2), strict=True)
        )
        return first, second

    def wear(self, until: Array | float = np.inf, blocks: int = BLOCKS) -> Worn:
        """Run until a point is worn out, or for `until` hours.

        Each block lasts until the deepest point reaches the next of a fixed number of depths, so the cost does not
        depend on the life. The depths are closest at first, when the flanks change fastest. A block runs at the rates
        of its middle.
        """
        exponents = ((m[..., None] - 1) / 2 for m in (self.m_1, self.m_2))
        pairs = np.broadcast_arrays(self.rho_1, self.rho_2, self.rates_1, self.rates_2, *self.growth(), *exponents)
        rho, first_rates, growth, exponent = np.reshape(pairs, (4, 2, *pairs[0].shape))
        first_rates = first_rates / MICRONS_PER_MM
        # A ring's flank takes no part: the contact's curvature falls in step with the pinion's.
        weights = np.maximum(1 / rho, 0)
        weights = weights / weights.sum(axis=0)

        def curvature(h: Array) -> Array:
            left: Array = (weights / (1 + growth * h)).sum(axis=0)
            return left

        def duration(h: Array, rates: Array, level: Array) -> Array:
            to_level: Array = ((level - h) / rates).min(axis=(0, -1))
            return np.minimum(to_level, until - hours)

        h, hours, rates = np.zeros_like(rho), np.zeros(()), first_rates
        for fraction in np.linspace(0, 1, blocks + 1)[1:] ** 3:
            level = (fraction * self.h_allowed)[..., None]
            # The rate goes as pressure ** m times width, and so as the curvature to the power (m - 1) / 2.
            rates = first_rates * curvature(h + rates * duration(h, rates, level)[..., None] / 2) ** exponent
            block = duration(h, rates, level)
            h, hours = h + rates * block[..., None], hours + block
        return Worn(hours, h, curvature(h))


@formula(inputs=FLANKS, outputs=[LIFE])
def life_with_running_in(**flanks: Array) -> Array:
    require((flanks["rates_1"] != 0).any(axis=-1), STANDSTILL)
    caution(
        (flanks["rho_1"] > 0) & (flanks["rho_2"] > 0),
        "the block method is for external teeth: wear.life_with_running_in leaves out the change of the ring's flank",
    )
    return Flanks(**flanks).wear().hours


@formula(
    inputs=FLANKS,
    outputs=[
        *(
            curve(f"{gear}.wear.path.depth_with_running_in", "mm", "Depth of wear at the pair's life with running-in")
            for gear in GEARS
        ),
        curve("wear.path.worn_pressure", "MPa", "Nominal Hertz pressure at the pair's life with running-in"),
        *(
            Quantity(f"{gear}.wear.final_depth", "mm", "Greatest depth at the pair's life with running-in")
            for gear in GEARS
        ),
    ],
)
def worn_flanks(p: Array, life: Array, **flanks: Array) -> tuple[Array, ...]:
    worn = Flanks(**flanks).wear(until=life)
    return *worn.depths, p * np.sqrt(worn.curvature), *worn.depths.max(axis=-1)


def on_bevels() -> Calculations:
    return [
        *for_sections(life_with_running_in),
        *for_sections(worn_flanks, kept=[LIFE.name]),
        *worst_of_sections(least, life_with_running_in),
    ]
