"""The demo firm: two people, and the worked examples as projects."""

from collections.abc import Sequence
from typing import Any

from django.conf import settings
from django.db import transaction

from calcs import jobs
from calcs.examples.verification import EXAMPLES
from calcs.methods.registry import METHODS, REGIONS
from calcs.methods.schema import inputs_of
from calcs.models import Run
from calcs.runs import start_check
from projects.models import Firm, Project, Role, User, Wall
from projects.people import add_person, new_password
from projects.services import Row, save_project, save_wall
from reports import services
from reports.models import Package

from .data import kept_secret

FIRM = "Demo Consulting Engineers"
PEOPLE = {
    "engineer": ("Demo Engineer", [Role.ENGINEER, Role.ADMIN]),
    "reviewer": ("Demo Reviewer", [Role.REVIEWER]),
}


def _email(key: str) -> str:
    return f"{key}@demo.example"


def _password(key: str) -> str:
    return kept_secret(settings.DATA_DIR / f"demo-{key}-password", new_password)


def logins() -> str:
    lines = []
    for key, (name, _) in PEOPLE.items():
        user, password = User.objects.get(email=_email(key)), _password(key)
        shown = password if user.check_password(password) else "(password changed)"
        lines.append(f"  {name}   {_email(key)}   {shown}\n")
    return "Sign in as:\n" + "".join(lines)


@transaction.atomic
def load_demo() -> Firm:
    """Loads it once. The issued package's PDF is left queued."""
    if firm := Firm.objects.filter(name=FIRM, projects__isnull=False).first():
        return firm
    engineer, reviewer = (
        add_person(FIRM, _email(key), name, roles, _password(key))[0] for key, (name, roles) in PEOPLE.items()
    )
    firm = Firm.objects.get(name=FIRM)
    titles = dict.fromkeys(example.demo for example in EXAMPLES if example.demo)
    projects = [
        _add_project(
            firm, engineer, title, f"DEMO-{number}", [e.calculation() for e in EXAMPLES if e.demo == title]
        )
        for number, title in enumerate(titles, 1)
    ]
    published = projects[0].walls.get()
    wide = {"vertical_bars": published.inputs["vertical_bars"] | {"spacing_mm": 392}}
    _add_wall(
        projects[0], engineer, "The same with bars at 392 mm", published.method, published.inputs | wide, []
    )
    stair = _add_wall(
        projects[0],
        engineer,
        "Stair wall, from load cases",
        published.method,
        published.inputs | _STAIR_WALL,
        _STAIR_LOADS,
    )
    jobs.work_through(Run)

    for title, wall in (("Main shear wall", published), ("Stair wall", stair)):
        package = Package(project=projects[0])
        services.save_draft(package, engineer, title, [wall])
        services.submit(package, engineer)
        if wall is published:
            services.approve(package, reviewer)
    return firm


def _add_project(
    firm: Firm, engineer: User, name: str, job_number: str, files: list[dict[str, Any]]
) -> Project:
    building: dict[str, Any] = {}
    for file in files:
        for item in inputs_of(METHODS[file["method"]].inputs).values():
            if item.about.from_project and item.name in file["inputs"]:
                building[item.about.from_project] = file["inputs"].pop(item.name)
    region = REGIONS[METHODS[files[0]["method"]].region]
    building = region.building.model_validate(building).model_dump(exclude_none=True)
    storeys, site = building.pop("storeys"), building.pop("site", {})
    project = Project(
        firm=firm,
        name=name,
        job_number=job_number,
        client="Demo Client",
        region=region.key,
        site=site,
        settings=building,
    )
    save_project(project, engineer, storeys)
    for file in files:
        _add_wall(project, engineer, file["title"], file["method"], file["inputs"], file["load_cases"])
    return project


def _add_wall(
    project: Project,
    engineer: User,
    name: str,
    method: str,
    inputs: dict[str, Any],
    load_cases: Sequence[Row],
) -> Wall:
    wall = Wall(project=project, name=name, method=method, inputs=inputs)
    save_wall(wall, engineer, load_cases)
    start_check(wall, engineer)
    return wall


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
