"""Check 150 five-storey walls, from their stored load cases to their stored sheets."""

import random
from collections.abc import Iterator
from functools import partial

from calcs import jobs
from calcs.examples import holmes
from calcs.models import Run
from calcs.runs import start_checks
from config.demo.examples import add_project, add_wall
from projects.models import Firm, Project, Role, User
from projects.people import add_person, new_password

from . import peer
from .measuring import Ratio, megabytes, seconds

WALLS = 150


def engineer() -> User:
    return add_person("Benchmark", "engineer@example.com", "Demo Engineer", [Role.ENGINEER], new_password())[
        0
    ]


def make_building(rows: int, walls: int = WALLS) -> Project:
    """Limited ductile walls, which have the most checks. Two rows in three are seismic."""
    actor, draw = engineer(), random.Random(1).uniform
    project = add_project(Firm.objects.get(), actor, f"{rows} rows", [holmes.EXAMPLE.calculation()])
    model, storeys = project.walls.get(), [storey.name for storey in project.storeys.all()]
    for number in range(walls):
        cases = [
            {
                "name": f"C{index // 5}",
                "kind": "combination" if index // 5 % 3 == 2 else "seismic_combination",
                "storey": storeys[index % 5],
                "n_kn": round(draw(300, 500) * (5 - index % 5), 3),
                "v_kn": round(draw(150, 220) * (5 - index % 5), 3),
                "m_knm": round(draw(350, 480) * (5 - index % 5) ** 2, 3),
            }
            for index in range((rows + number) // walls)
        ]
        inputs = model.inputs | {"forces": "load-cases", "length_mm": 5000 + 10 * number}
        add_wall(project, actor, cases, name=f"P{number}", method=model.method, inputs=inputs)
    model.delete()
    return project


def check(project: Project) -> None:
    start_checks(project, engineer())
    jobs.work_through(Run)
    assert project.runs.filter(state=Run.State.DONE).count() == project.walls.count()


def measure() -> Iterator[Ratio]:
    section = peer.holmes_section()
    peer.solve(section)
    theirs = seconds(lambda: [peer.solve(section) for _ in range(50)])
    small, large = (seconds(partial(check, make_building(rows))) for rows in (5000, 50_000))
    yield Ratio("150 walls with 5,000 rows, against 50 solves in concreteproperties", small, theirs, "s", 1)
    yield Ratio("Time for 50,000 rows, against 5,000", large, small, "s", 12)
    small, large = (megabytes(partial(check, make_building(rows))) for rows in (5000, 50_000))
    yield Ratio("Memory for 50,000 rows, against 5,000", large, small, "MB", 12)
