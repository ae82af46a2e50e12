"""The inputs and factors of both scuffing methods."""

from functools import partial

import numpy as np

from gearcheck import Array, Quantity, calculation, caution, require, wire
from gearcheck_plugins.common.families import CYLINDRICAL
from gearcheck_plugins.materials.treatments import group_of
from gearcheck_plugins.rating.heating.conditions import STEEL

SYMBOLS = {
    "treatment": "gear.material.treatment",
    "X_W1": "pinion.material.welding_factor",
    "X_W2": "wheel.material.welding_factor",
    "B_M1": "pinion.material.thermal_contact_coefficient",
    "B_M2": "wheel.material.thermal_contact_coefficient",
    "E_r": "heating.E_r",
    "meshes_1": "pinion.meshes_per_revolution",
    "meshes_2": "wheel.meshes_per_revolution",
    "idler_1": "pinion.reversed_bending",
    "idler_2": "wheel.reversed_bending",
    "phi_E": "scuffing.run_in",
    "C_ay": "tip_relief",
}
formula = partial(calculation, symbols=SYMBOLS, types=CYLINDRICAL, source="After ISO/TS 6336-20 and -21 (from memory)")
given = partial(Quantity, types=CYLINDRICAL)
CURRENT, FORMER = "iso6336_2017", "iso13989_2000"
# In m/s. Friction is taken to fall no further above the second.
LEAST_SPEED, GREATEST_SPEED = 1, 50

QUANTITIES = [
    given("scuffing.run_in", "", "How far the flanks are run in: 0 new, 1 fully", default=0, minimum=0, maximum=1),
    given(
        "scuffing.flash.roughness_factor",
        "",
        "Share of Ra that the flash method's friction takes; KISSsoft takes 0.6, for run-in flanks",
        default=1,
        minimum=0.5,
        maximum=1,
    ),
    given(
        "methods.scuffing",
        "",
        "Edition of the scuffing methods: ISO/TS 6336-20 and -21 as in STplus, or ISO/TR 13989 as in KISSsoft 2017",
        choices=(CURRENT, FORMER),
        default=CURRENT,
    ),
]


@formula(
    outputs=[
        Quantity(
            "gear.material.welding_factor",
            "",
            "Resistance to scuffing, relative to usual case-hardened steel",
            above=0,
            maximum=2,
            settable=True,
        )
    ],
    when=STEEL,
)
def welding_factor(treatment: str) -> float:
    return 1.5 if group_of(treatment) in ("NT", "NV(nitr)") else 1.0


@formula(outputs=[Quantity("scuffing.X_W", "", "Welding factor, the lower of the two gears'")])
def pair_welding_factor(X_W1: Array, X_W2: Array) -> Array:
    return np.minimum(X_W1, X_W2)


@formula(outputs=[Quantity("scuffing.X_M", "", "Thermo-elastic factor, in K N^-0.75 s^0.5 m^-0.5 mm")])
def thermoelastic_factor(E_r: Array, B_M1: Array, B_M2: Array) -> Array:
    """Unlike materials share the heat as they do at the pitch point."""
    X_M: Array = np.sqrt(1000) * E_r**0.25 / ((B_M1 + B_M2) / 2)
    return X_M


@formula(outputs=[Quantity("scuffing.X_mp", "", "Multiple mating factor", minimum=1, settable=True)])
def mating_factor(meshes_1: Array, meshes_2: Array, idler_1: bool, idler_2: bool) -> Array:
    """The gear with more mates counts. An idler has as many on its other flanks."""
    n_p = np.maximum(meshes_1 * (2 if idler_1 else 1), meshes_2 * (2 if idler_2 else 1))
    X_mp: Array = (1 + np.maximum(n_p, 1)) / 2
    return X_mp


@formula(
    outputs=[Quantity("scuffing.tip_relief", "µm", "Tip relief, as made or from running-in")],
    absent=["tip_relief"],
    when={"methods.contact": (None, "rigid")},
)
def relief_by_running_in(phi_E: Array, C_ay: Array) -> Array:
    return phi_E * C_ay


AS_MADE = [wire("scuffing.tip_relief", "tip_relief", given=["tip_relief"], types=CYLINDRICAL)]


def check_speed(v: Array) -> None:
    require(v > 0, "at a standstill nothing slides, so there is no safety against scuffing")
    caution(
        v >= LEAST_SPEED,
        f"the scuffing methods do not hold below {LEAST_SPEED} m/s, where slow wear is the greater risk",
        pitch_line_velocity=v,
    )
    caution(
        v <= GREATEST_SPEED,
        f"the friction of the scuffing methods holds up to {GREATEST_SPEED} m/s, and is taken at that speed",
        pitch_line_velocity=v,
    )
