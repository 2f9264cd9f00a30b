"""A three-storey Rapidwall building, whose walls share its earthquake."""

from projects.models import Firm, Project, User

from .examples import add_project, add_wall

_ANALYSIS = {
    "system": "rapidwall",
    "share": True,
    "plan": {"size_x_m": 20, "size_y_m": 12},
}
_BUILDING = {
    "site": {"town": "Sydney", "hazard_factor": 0.08, "subsoil_class": "Be", "importance_level": 2},
    "storeys": [
        {"name": "L1", "height_m": 2.85, "dead_kn": 950, "live_kn": 360},
        {"name": "L2", "height_m": 2.85, "dead_kn": 950, "live_kn": 360},
        {"name": "Roof", "height_m": 2.85, "dead_kn": 420, "live_kn": 60, "occupancy": "roof"},
    ],
}
_WALL = {
    "fill": "concrete",
    "fc_mpa": 32,
    "height_mm": 2850,
    "support": "pinned-fixed",
    "bearing_mm": 120,
    "steel_mm2_m": 452,
    "starter_bars": {"diameter_mm": 12, "embedment_mm": 400},
    "bars_developed": True,
    "bars_continuous": True,
    "collapse_considered": True,
}
# Name, x and y of its middle in m, direction, and length in m.
_PLAN = (
    ("A", 0, 6, "y", 7),
    ("B", 8, 6, "y", 6),
    ("C", 14, 6, "y", 6),
    ("D", 20, 6, "y", 6.5),
    ("E", 4, 0, "x", 6),
    ("F", 16, 0, "x", 6),
    ("G", 4, 12, "x", 6),
    ("H", 16, 12, "x", 6),
)
# The permanent and imposed load at the bottom of each storey, in kN/m.
_GRAVITY = ((50, 16), (30, 8), (11, 1))


def add_rapidwall_building(firm: Firm, engineer: User) -> Project:
    analysis = {
        "title": "Earthquake on the building",
        "method": "seismic-au",
        "inputs": _ANALYSIS | _BUILDING,
    }
    project = add_project(firm, engineer, "Three-storey Rapidwall building", [analysis])
    for name, x, y, direction, length in _PLAN:
        for storey, (dead, live) in zip(project.storeys.all(), _GRAVITY, strict=True):
            cases = [
                {"name": "G", "kind": "permanent", "n_kn": dead * length, "v_kn": 0, "m_knm": 0},
                {"name": "Q", "kind": "imposed", "n_kn": live * length, "v_kn": 0, "m_knm": 0},
            ]
            place = {"storey": storey, "x_m": x, "y_m": y, "direction": direction}
            inputs = _WALL | {"length_mm": 1000 * length}
            add_wall(
                project,
                engineer,
                cases,
                name=f"{name}, {storey}",
                method="rapidwall-wall",
                inputs=inputs,
                **place,
            )
    return project
