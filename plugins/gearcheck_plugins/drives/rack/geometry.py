"""The rack's teeth, and where the pinion stands over them.

The pinion always rolls on its reference circle, along the pitch line. The rack's heights count from its datum line, on
which tooth and space are equally wide. `center_distance` runs from the pinion's axis to that datum line.
"""

from functools import partial

import numpy as np

from gearcheck import Array, Input, Quantity, calculation, require, wire
from gearcheck_plugins.drives.rack.limit import RACK, for_the_pinion, for_the_rack
from gearcheck_plugins.geometry.cylindrical.overlap import OVERLAP
from gearcheck_plugins.geometry.mesh import path
from gearcheck_plugins.geometry.mesh.profile import idle_tip

SYMBOLS = {
    "a": "center_distance",
    "A": "mounting_distance",
    "alpha_n": "pressure_angle",
    "alpha_t": "transverse_pressure_angle",
    "beta": "helix_angle",
    "d_1": "pinion.reference_diameter",
    "E_sns": "wheel.thickness_allowance.upper",
    "H": "wheel.pitch_line_height",
    "h_a": "wheel.addendum",
    "h_aP": "wheel.rack.addendum",
    "h_f": "wheel.dedendum",
    "h_Fa": "wheel.tip_form_height",
    "h_fE": "wheel.generated_dedendum",
    "h_fP": "wheel.rack.dedendum",
    "h_K": "wheel.tip_chamfer",
    "k_m": "wheel.tip_alteration",
    "m_n": "normal_module",
    "m_t": "transverse_module",
    "rho_f": "wheel.tool_tip_radius",
    "tip_rounding": "tip_rounding",
    "x_1": "pinion.profile_shift",
}
formula = partial(
    calculation, symbols=SYMBOLS, types=RACK, radians=True, source="Rack geometry, after the KHK handbook (second hand)"
)
distance = partial(Quantity, unit="mm", above=0, settable=True, one_of="mounting")
CENTER_DISTANCE = distance("center_distance", description="Distance from the pinion's axis to the rack's datum line")
MOUNTING_DISTANCE = distance(
    "mounting_distance", description="Distance from the pinion's axis to the rack's back", since="1.1"
)
# Two distances that were printed to three decimals still agree.
ROUNDING = 0.002  # mm

ROLLS_ON_THE_REFERENCE_CIRCLE = [wire("working_pressure_angle", "transverse_pressure_angle", types=RACK)]


@formula(outputs=["pinion.curvature_sign", "wheel.curvature_sign"], source="A rack is the limit of an external wheel")
def curvature_signs() -> tuple[float, float]:
    return 1.0, 1.0


@formula(
    outputs=[
        Quantity("travel_per_turn", "mm", "Travel of the rack in one turn of the pinion", since="1.1"),
        Quantity("wheel.pitch", "mm", "Pitch of the teeth along the rack"),
    ]
)
def travel(d_1: Array, m_t: Array) -> tuple[Array, Array]:
    return np.pi * d_1, np.pi * m_t


@formula(outputs=[CENTER_DISTANCE])
def center_distance(d_1: Array, x_1: Array, m_n: Array) -> Array:
    return d_1 / 2 + x_1 * m_n


@formula(outputs=[MOUNTING_DISTANCE])
def mounting_distance(a: Array, H: Array) -> Array:
    return a + H


@formula(outputs=["center_distance"], given=["mounting_distance"], as_given=True)
def center_distance_as_mounted(A: Array, H: Array) -> Array:
    return A - H


@formula(outputs=[], given=["mounting_distance"])
def axis_is_above_the_rack(A: Array, H: Array) -> None:
    require(A > H, "mounting_distance counts from the rack's back, so it must exceed wheel.pitch_line_height")


@formula(outputs=[], given=["mounting_distance"])
def distances_agree(A: Array, a: Array, H: Array) -> None:
    require(
        np.abs(a + H - A) <= ROUNDING,
        "mounting_distance contradicts center_distance and wheel.pitch_line_height; give only one of the distances",
        mounting_distance=a + H,
    )


@formula(outputs=["backlash.nominal"])
def nominal_backlash(a: Array, d_1: Array, x_1: Array, m_n: Array, alpha_n: Array) -> Array:
    lift = a - center_distance(d_1, x_1, m_n)
    j_bn: Array = 2 * lift.round(12) * np.sin(alpha_n)
    return j_bn


@formula(outputs=["wheel.addendum", "wheel.dedendum", "wheel.whole_depth"])
def depths(m_n: Array, h_aP: Array, h_fP: Array, k_m: Array) -> tuple[Array, Array, Array]:
    h_a, h_f = m_n * h_aP + k_m, m_n * h_fP
    require(h_a + h_f > 0, "the rack has no teeth: its tip does not stand above its root")
    return h_a, h_f, h_a + h_f


@formula(
    outputs=[
        "wheel.generating_shift",
        Quantity("wheel.generated_dedendum", "mm", "Dedendum of the rack as cut, at the upper thickness allowance"),
    ]
)
def generation(E_sns: Array, h_f: Array, m_n: Array, alpha_n: Array) -> tuple[Array, Array]:
    """The tool sinks to thin the teeth."""
    infeed = E_sns / (2 * np.tan(alpha_n))
    return infeed / m_n, h_f - infeed


@formula(outputs=[], given=["wheel.pitch_line_height"])
def teeth_stand_on_the_bar(H: Array, h_fE: Array) -> None:
    require(h_fE < H, "wheel.pitch_line_height must exceed the rack's dedendum", dedendum=h_fE)


@formula(
    outputs=[
        Quantity("wheel.tip_form_height", "mm", "Height above the datum line at which the rack's flank ends"),
        "wheel.straight_flank_depth",
    ]
)
def flank_ends(
    h_a: Array, h_fE: Array, rho_f: Array, h_K: Array, tip_rounding: Array, m_n: Array, alpha_n: Array
) -> tuple[Array, Array]:
    return h_a - idle_tip(tip_rounding, m_n, h_K), h_fE - rho_f * (1 - np.sin(alpha_n))


@formula(
    outputs=[
        Quantity("wheel.tip_path", "mm", "Distance along the line of action from the pitch point to the rack's tip")
    ],
    source="The line of action, up to the rack's tip line",
)
def tip_path(a: Array, d_1: Array, h_Fa: Array, alpha_t: Array) -> Array:
    g_a2: Array = (h_Fa - (a - d_1 / 2)) / np.sin(alpha_t)
    return g_a2


@formula(inputs={"b": Input("common_face_width", optional=True)}, outputs=[OVERLAP])
def overlap_ratio(b: Array | None, beta: Array, m_n: Array) -> Array:
    """Straight teeth can be checked without a face width."""
    if b is None:
        require(beta == 0, "helical teeth need face_width for their overlap")
        return np.zeros(1)
    eps_beta: Array = b * np.sin(beta) / (np.pi * m_n)
    return eps_beta


PATH = [
    wire("wheel.root_path", "pinion.tip_path", types=RACK, source="No undercut shortens a rack's flank"),
    *for_the_pinion(path.root_specific_sliding, path.tip_specific_sliding),
    *for_the_rack(path.root_specific_sliding, path.tip_specific_sliding),
]
