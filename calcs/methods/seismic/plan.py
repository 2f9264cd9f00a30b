"""A building's plan, its walls, and their drawing."""

from collections.abc import Iterator, Sequence

from calcs.sheet.drawing import ACCENT, CONCRETE, GREY, INK, Drawing, Point, shorten
from calcs.sheet.numbers import format_number
from calcs.sheet.units import ONE, MPa, m, mm

from ..schema import Inputs, Problem, choice, flag, group, number, table, text

SHARED = {"share": (True,)}
UNSHARED = {"share": (False,)}
MOST_WALLS = 500


class Plan(Inputs):
    size_x_m: float = number(
        "Size along x", "b_x", m, 1, 500, help="Measure x and y from a corner of the plan."
    )
    size_y_m: float = number("Size along y", "b_y", m, 1, 500)
    mass_x_m: float | None = number("Centre of mass, x", "x_m", m, 0, 500, None, blank="Middle")
    mass_y_m: float | None = number("Centre of mass, y", "y_m", m, 0, 500, None, blank="Middle")

    @property
    def mass(self) -> Point:
        x, y = self.mass_x_m, self.mass_y_m
        return self.size_x_m / 2 if x is None else x, self.size_y_m / 2 if y is None else y

    def problems(self) -> Iterator[Problem]:
        for name, at, size in zip(
            ("mass_x_m", "mass_y_m"), self.mass, (self.size_x_m, self.size_y_m), strict=True
        ):
            if at > size:
                yield Problem((name,), "This is outside the plan.")


class Placed(Inputs):
    name: str = text("Wall", 120)
    x_m: float = number("Middle, x", "x", m, 0, 500)
    y_m: float = number("Middle, y", "y", m, 0, 500)
    direction: str = choice("Runs", {"x": "Along x", "y": "Along y"})


class PlanWall(Placed):
    length_mm: float = number("Length", "L", mm, 100, 100_000)
    thickness_mm: float | None = number("Thickness", "t", mm, 10, 2000, None)
    modulus_mpa: float | None = number("Effective modulus", "E", MPa, 1, 100_000, None)
    ductility: float | None = number("Ductility that it is designed for", "μ", ONE, 1, 6, None)
    full_height: bool = flag("Runs from the base to the top", True)


class Sharing(Inputs):
    """The inputs of an analysis that can share its forces among the walls."""

    share: bool = flag(
        "Share among the walls",
        False,
        group="Walls",
        help="Each wall on the project's plan then gets its earthquake load case from here.",
    )
    plan: Plan | None = group("Plan", None, when=SHARED, needed=SHARED)
    walls: list[PlanWall] = table("Walls on the plan", 0, MOST_WALLS, when=SHARED, from_project="walls")

    def problems(self) -> Iterator[Problem]:
        for index, wall in enumerate(self.walls if self.share and self.plan else []):
            for name in ("thickness_mm", "modulus_mpa"):
                if (getattr(wall, name) is None) != (getattr(self.walls[0], name) is None):
                    yield Problem(("walls", index, name), "Give this for every wall or for none.")
            for name, size in (("x_m", "size_x_m"), ("y_m", "size_y_m")):
                if getattr(wall, name) > getattr(self.plan, size):
                    yield Problem(
                        ("walls", index, name),
                        f"This is outside the plan, which ends at {getattr(self.plan, size):g} m.",
                    )


def draw_plan(plan: Plan | None, walls: Sequence[PlanWall], stiffness_centre: Point | None = None) -> str:
    """To scale, with y upward."""

    def ends(wall: PlanWall) -> list[Point]:
        dx, dy = (wall.length_mm / 2000 * (wall.direction == axis) for axis in "xy")
        return [(wall.x_m - dx, wall.y_m - dy), (wall.x_m + dx, wall.y_m + dy)]

    corner = (plan.size_x_m, plan.size_y_m) if plan else (1.0, 1.0)
    points = [(0.0, 0.0), corner, *(end for wall in walls for end in ends(wall))]
    (left, right), (low, high) = ((min(values), max(values)) for values in zip(*points, strict=True))
    scale = min(380 / (right - left), 260 / (high - low))
    bottom = 16 + (high - low) * scale
    drawing = Drawing(490, bottom + 48, "Plan of the walls")
    margin = (490 - (right - left) * scale) / 2

    def at(point: Point) -> Point:
        return margin + (point[0] - left) * scale, bottom - (point[1] - low) * scale

    if plan:
        (x0, y0), (x1, y1) = at((0, 0)), at(corner)
        drawing.box((x0, y0), (x1, y1), CONCRETE, GREY)
        drawing.dimension((x0, bottom + 22), (x1, bottom + 22), f"x: {format_number(corner[0])} m")
        drawing.dimension((margin - 16, y1), (margin - 16, y0), f"y: {format_number(corner[1])} m")
    for number_, wall in enumerate(walls, 1):
        drawing.line(map(at, ends(wall)), INK, round(max((wall.thickness_mm or 150) / 1000 * scale, 2), 2))
        x, y = at((wall.x_m, wall.y_m))
        label = shorten(wall.name, 12) if len(walls) <= 12 else str(number_)
        if wall.direction == "x":
            drawing.text((x, y - 4), label, "middle")
        else:
            drawing.text((x + 10, y), label, "middle", upright=True)
    centres = (
        ("Centre of mass", plan.mass if plan else None, ACCENT, 3),
        ("Centre of stiffness", stiffness_centre, "#fff", 4.5),
    )
    for index, (name, centre, fill, radius) in reversed(list(enumerate(centres))):
        if centre:
            for place in (at(centre), (150 + 110 * index, bottom + 38)):
                drawing.dot(place, radius, ACCENT, fill)
            drawing.text((158 + 110 * index, bottom + 41), name)
    return drawing.svg()
