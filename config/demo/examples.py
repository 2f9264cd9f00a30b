"""The worked examples, as projects."""

from collections.abc import Sequence
from typing import Any

from calcs.examples.verification import EXAMPLES
from calcs.methods.registry import METHODS, REGIONS
from calcs.methods.schema import inputs_of
from projects.models import Firm, Project, User, Wall
from projects.services import Row, save_project, save_wall


def add_examples(firm: Firm, engineer: User) -> list[Project]:
    titles = dict.fromkeys(example.demo for example in EXAMPLES if example.demo)
    return [
        add_project(
            firm, engineer, title, [example.calculation() for example in EXAMPLES if example.demo == title]
        )
        for title in titles
    ]


def add_project(firm: Firm, engineer: User, name: str, files: list[dict[str, Any]]) -> Project:
    """The inputs that a project supplies are moved to it from the calculation files."""
    building: dict[str, Any] = {}
    for file in files:
        for item in inputs_of(METHODS[file["method"]].inputs).values():
            if item.about.from_project and item.name in file["inputs"]:
                building[item.about.from_project] = file["inputs"].pop(item.name)
    region = REGIONS[METHODS[files[0]["method"]].region]
    settings = region.building.model_validate(building).model_dump(exclude_none=True)
    storeys, site = settings.pop("storeys"), settings.pop("site", {})
    project = Project(
        firm=firm, name=name, client="Demo Client", region=region.key, site=site, settings=settings
    )
    project.job_number = f"DEMO-{firm.projects.count() + 1}"
    save_project(project, engineer, storeys)
    for file in files:
        add_wall(
            project,
            engineer,
            file.get("load_cases", []),
            name=file["title"],
            method=file["method"],
            inputs=file["inputs"],
        )
    return project


def add_wall(project: Project, engineer: User, load_cases: Sequence[Row], **fields: Any) -> Wall:
    wall = Wall(project=project, **fields)
    save_wall(wall, engineer, load_cases)
    return wall


def add_variations(project: Project, engineer: User) -> Wall:
    """Beside the Holmes wall, one that fails and one under load cases. Gives the second."""
    published = project.walls.get()
    wide = published.inputs | {"vertical_bars": published.inputs["vertical_bars"] | {"spacing_mm": 392}}
    add_wall(project, engineer, [], name="The same with bars at 392 mm", method=published.method, inputs=wide)
    stair = published.inputs | _STAIR_WALL
    return add_wall(
        project,
        engineer,
        _STAIR_LOADS,
        name="Stair wall, from load cases",
        method=published.method,
        inputs=stair,
    )


_STAIR_WALL = {
    "product": "conventional",
    "length_mm": 3000,
    "lap_offset_mm": 0,
    "vertical_bars": {"diameter_mm": 16, "spacing_mm": 200, "fy_mpa": 500},
    "detailing": "nominal",
    "ductility": 1.25,
    "forces": "load-cases",
    "storey_count": 2,
}
_STAIR_LOADS = [
    {"name": name, "kind": kind, "storey": storey, "n_kn": n, "v_kn": v, "m_knm": m}
    for name, kind, storey, n, v, m in (
        ("G", "permanent", "L01", 420, 0, 0),
        ("Q", "imposed", "L01", 110, 0, 0),
        ("E", "earthquake", "L01", 0, 430, 2500),
        ("G", "permanent", "L02", 190, 0, 0),
        ("Q", "imposed", "L02", 50, 0, 0),
        ("E", "earthquake", "L02", 0, 250, 780),
    )
]
