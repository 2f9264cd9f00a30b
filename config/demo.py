"""The demo firm: two people, and the published example as a project."""

from typing import Any

from django.conf import settings
from django.db import transaction

from calcs import jobs
from calcs.examples import holmes
from calcs.models import Run
from calcs.runs import start_check
from projects.models import Firm, Project, Role, User, Wall
from projects.people import add_person, new_password
from projects.services import save_project, save_wall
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
    calculation = holmes.EXAMPLE.calculation()
    inputs = calculation["inputs"]
    project = Project(
        firm=Firm.objects.get(name=FIRM),
        name="Five-storey apartments (the Holmes example)",
        job_number="DEMO-001",
        client="Demo Client",
        address="Christchurch",
        region="nz",
        site=inputs.pop("site"),
    )
    save_project(project, engineer, inputs.pop("storeys"))

    def wall(name: str, changes: dict[str, Any], load_cases: list[dict[str, Any]] | None = None) -> Wall:
        made = Wall(project=project, name=name, method=calculation["method"], inputs=inputs | changes)
        save_wall(made, engineer, load_cases or [])
        start_check(made, engineer)
        return made

    published = wall("W1, AFS200D as published", {})
    wall("W2, as W1 with bars at 392 mm", {"vertical_bars": inputs["vertical_bars"] | {"spacing_mm": 392}})
    stair = wall("W3, stair wall from load cases", _STAIR_WALL, _STAIR_LOADS)
    jobs.work_through(Run)

    for title, walls in (("Main shear wall", [published]), ("Stair wall", [stair])):
        package = Package(project=project)
        services.save_draft(package, engineer, title, walls)
        services.submit(package, engineer)
        if published in walls:
            services.approve(package, reviewer)
    return project.firm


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
