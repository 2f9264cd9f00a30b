"""Laying out, issuing again, and memory."""

import subprocess
import sys
from collections.abc import Iterator

from lxml import html
from weasyprint import CSS, HTML
from weasyprint.text.fonts import FontConfiguration

from calcs import jobs
from calcs.changes import change_walls
from calcs.examples import holmes
from calcs.methods import calculate
from calcs.models import Run
from calcs.sheet import render_html
from projects.models import Role
from projects.people import add_person, new_password
from reports import drafts, review, services
from reports.contents import digest_of, parts_of
from reports.models import Package
from reports.pdf.assets import STATIC
from reports.pdf.document import Document, Entry
from reports.pdf.render import render_pdf

from .building import check, engineer, make_building
from .measuring import Ratio, seconds

_MEMORY = """
import sys
from calcs.examples import holmes
from calcs.methods import calculate
from reports.pdf.document import Document, Entry
from reports.pdf.render import render_pdf
files = [holmes.EXAMPLE.calculation() | {"title": f"W{n}"} for n in range(int(sys.argv[1]))]
render_pdf(Document(title="Walls", cover=True, entries=[Entry(sheet=calculate(file)) for file in files]))
print(open("/proc/self/status").read().split("VmHWM:")[1].split()[0])
"""


def _plain(sheet: str) -> None:
    """WeasyPrint alone, on the same sheet with each formula as one line of text."""
    page, fonts = html.fromstring(sheet), FontConfiguration()
    for maths in page.find_class("maths"):
        words = maths.text_content()
        maths[:], maths.text = [], words
    styles = [CSS(STATIC / "css" / name, font_config=fonts) for name in ("fonts.css", "sheet.css", "pdf.css")]
    HTML(string=html.tostring(page, encoding="unicode")).write_pdf(stylesheets=styles, font_config=fonts)


def _issue(package: Package) -> float:
    """The time from approval to the stored, sealed PDF."""
    actor = engineer()
    reviewer = add_person(
        "Benchmark", "reviewer@example.com", "Demo Reviewer", [Role.REVIEWER], new_password()
    )[0]
    shortfalls = [each.key for part in parts_of(package) for each in part.shortfalls]
    drafts.justify(package, actor, dict.fromkeys(shortfalls, "For the benchmark."))
    services.submit(package, actor)
    for item in package.items.all():
        review.tick(item, reviewer, True)
    services.approve(package, reviewer, digest_of(package, parts_of(package)), accepted=shortfalls)
    taken = seconds(jobs.work_through)
    assert package.renderings.get().done
    return taken


def measure() -> Iterator[Ratio]:
    sheet = calculate(holmes.EXAMPLE.calculation())
    ours = seconds(lambda: render_pdf(Document(title="Wall", entries=[Entry(sheet=sheet)])), 2)
    yield Ratio(
        "The Holmes PDF, against plain formulas", ours, seconds(lambda: _plain(render_html(sheet)), 2), "s", 2
    )

    project, actor = make_building(600, 20), engineer()
    check(project)
    first = Package(project=project)
    drafts.save_draft(first, actor, "Walls", list(project.walls.all()))
    before = _issue(first)
    change_walls(project, actor, {project.walls.all()[0].pk: {"fc_mpa": 35}})
    jobs.work_through(Run)
    yield Ratio(
        "Issuing 20 walls again after one changed", _issue(drafts.revise(first, actor)), before, "s", 1 / 4
    )

    few, many = (
        int(subprocess.check_output([sys.executable, "-c", _MEMORY, count])) / 1000 for count in ("2", "20")
    )
    yield Ratio("Peak memory for 20 sheets, against 2", many, few, "MB", 2)
