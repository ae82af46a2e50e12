"""The thinnest film that the oil allows, from its stage in the FZG micropitting test, and the safety."""

from functools import cache, partial
from pathlib import Path

import numpy as np

from gearcheck import Array, Input, Quantity, calculation, caution, require
from gearcheck.toolkit import load_data
from gearcheck_plugins.common.families import CYLINDRICAL
from gearcheck_plugins.materials.treatments import TREATMENTS, group_of
from gearcheck_plugins.rating.heating.conditions import SUPPLY_FACTORS, mean_friction, roughness_factor
from gearcheck_plugins.rating.heating.oil import viscosity_at
from gearcheck_plugins.rating.micropitting import film

SYMBOLS: dict[str, str | Input] = {
    "stage": "lubricant.micropitting_stage",
    "theta_test": "lubricant.micropitting_test_temperature",
    "theta_oil": "lubricant.temperature",
    "nu_40": "lubricant.viscosity_40",
    "nu_100": "lubricant.viscosity_100",
    "rho_15": "lubricant.density",
    "alpha_38": Input("lubricant.pressure_viscosity", "1/Pa"),
    "X_oil": "heating.X_oil",
    "treatment": "gear.material.treatment",
    "W_W1": "pinion.material.micropitting_factor",
    "W_W2": "wheel.material.micropitting_factor",
    "W_W": "micropitting.W_W",
    "lambda_GFT": "micropitting.test.film_ratio",
    "lambda_GFP": "micropitting.permissible_film_ratio",
    "lambda_min": "micropitting.min_film_ratio",
    "v": "micropitting.speed",
    "m_n": "normal_module",
    "s_2": "wheel.curvature_sign",
}
formula = partial(calculation, symbols=SYMBOLS, types=CYLINDRICAL, source="After ISO/TS 6336-22 method B (from memory)")
given = partial(Quantity, types=CYLINDRICAL)
settable = partial(Quantity, above=0, settable=True)
# By the groups of ISO 6336-1. A gear of another material is asked for its factor.
MATERIAL_FACTORS = {"Eh": 1.0, "NT": 1.5, "NV(nitr)": 1.5, "IF": 0.65, "V": 0.5}

QUANTITIES = [
    given(
        "lubricant.micropitting_test_temperature",
        "degC",
        "Oil temperature of the micropitting test",
        default=90,
        minimum=40,
        maximum=120,
    ),
]


@cache
def stages() -> dict[str, list[float]]:
    return dict(load_data(Path(__file__).parent / "data" / "fzg.yaml"))


@formula(
    outputs=[
        Quantity("micropitting.test.bulk_temperature", "degC", "Bulk temperature in the micropitting test"),
        Quantity("micropitting.test.contact_temperature", "degC", "Contact temperature in the test, at point A"),
        Quantity("micropitting.test.film", "µm", "Film thickness in the test, at point A"),
        Quantity("micropitting.test.film_ratio", "", "Film thickness over Ra at which the test failed, λ_GFT"),
    ]
)
def film_in_test(
    stage: Array, theta_test: Array, nu_40: Array, nu_100: Array, rho_15: Array, alpha_38: Array, X_oil: Array
) -> tuple[Array, Array, Array, Array]:
    """The design's own formulas, run on the FZG type C gears at the failure stage."""
    z_1, z_2, m, a, b, d_a1, d_a2, n_1, Ra = np.array([16, 24, 4.5, 91.5, 14, 82.45, 118.35, 2250, 0.5])
    E_r, B_M, K_v, K_Hbeta, X_S, one = np.array(
        [206_000 / (1 - 0.3**2), 12_427, 1.05, 1.10, SUPPLY_FACTORS["spray"], 1]
    )
    T_1, p_A = (np.interp(stage, stages()["stage"], stages()[column]) for column in ("torque", "pressure"))

    r_b1, r_b2 = m * np.cos(np.radians(20)) * np.array([z_1, z_2]) / 2
    tan_alpha_w, p_b = np.tan(np.arccos((r_b1 + r_b2) / a)), 2 * np.pi * r_b1 / z_1
    rho_C1, rho_C2 = r_b1 * tan_alpha_w, r_b2 * tan_alpha_w
    CE, AC = np.sqrt(d_a1**2 / 4 - r_b1**2) - rho_C1, np.sqrt(d_a2**2 / 4 - r_b2**2) - rho_C2
    H_V = np.pi * (1 / z_1 + 1 / z_2) * (1 - (AC + CE) / p_b + (AC / p_b) ** 2 + (CE / p_b) ** 2)
    rho_C, omega_1 = rho_C1 * rho_C2 / (rho_C1 + rho_C2), 2 * np.pi * n_1 / 60

    w_bt, eta_oil = K_v * K_Hbeta * 1000 * T_1 / (r_b1 * b), viscosity_at(theta_test, nu_40, nu_100, rho_15)
    mu = mean_friction(w_bt, 2 * omega_1 * rho_C1 / 1000, rho_C, eta_oil, roughness_factor(Ra, rho_C), X_oil)
    theta_M = film.bulk_temperature(theta_test, T_1 * omega_1 / 1000, one, mu, H_V, a, b, X_S, one)
    rho, v_1, v_2 = film.rolling(np.array([-AC]), n_1, rho_C1, rho_C2, one, 0 * one)
    p = (p_A * np.sqrt(K_v))[..., None]
    theta_B = film.contact_temperature(p, rho, v_1, v_2, theta_M, mu, E_r, B_M, B_M)
    h = film.film_thickness(p, rho, v_1, v_2, theta_B, theta_M, E_r, alpha_38, nu_40, nu_100, rho_15)[..., 0]
    return theta_M, theta_B[..., 0], h, h / Ra


@formula(
    outputs=[
        settable(
            "gear.material.micropitting_factor", "", "The film that the material needs, over case-hardened steel's"
        )
    ],
    when={"gear.material.treatment": [name for name in TREATMENTS if group_of(name) in MATERIAL_FACTORS]},
)
def material_factor(treatment: str) -> float:
    return MATERIAL_FACTORS[group_of(treatment)]


@formula(outputs=[settable("micropitting.W_W", "", "Material factor, the higher of the two gears'")])
def pair_material_factor(W_W1: Array, W_W2: Array) -> Array:
    """The factor raises the film that is asked for, so the higher is the cautious one."""
    return np.maximum(W_W1, W_W2)


@formula(
    outputs=[settable("micropitting.permissible_film_ratio", "", "Least permissible film thickness over Ra, λ_GFP")]
)
def permissible_film_ratio(W_W: Array, lambda_GFT: Array) -> Array:
    return 1.4 * W_W * lambda_GFT


@formula(outputs=[Quantity("micropitting.safety", "", "Safety against micropitting, S_λ")])
def safety(
    lambda_min: Array, lambda_GFP: Array, v: Array, m_n: Array, s_2: Array, theta_oil: Array, theta_test: Array
) -> Array:
    require(v > 0, "at a standstill nothing slides, so there is no safety against micropitting")
    caution((v >= 8) & (v <= 60), "the micropitting method was developed for 8 to 60 m/s", pitch_line_velocity=v)
    caution((m_n >= 3) & (m_n <= 11), "the micropitting method was developed for modules of 3 to 11 mm", module=m_n)
    caution(s_2 > 0, "the micropitting method was not developed for internal teeth")
    caution(
        theta_oil <= theta_test + 15,
        "the oil runs more than 15 K hotter than in its micropitting test, and its stage may not hold there",
        test_temperature=theta_test,
    )
    return lambda_min / lambda_GFP
