"""The section solver and the live preview, against one solve in concreteproperties."""

from collections.abc import Callable, Iterator
from urllib.parse import urlencode

import numpy as np
from django.test import Client

from calcs.examples import holmes
from calcs.forms.wall import WallForm
from calcs.mechanics.section import Rectangle, Section, StressBlock
from calcs.methods import calculate
from calcs.sheet import render_html
from config.demo.examples import add_project
from projects.models import Firm, Wall

from . import peer
from .building import engineer
from .measuring import Ratio, in_turn


def typed(wall: Wall) -> dict[str, str]:
    """The wall's form, as its page would post it."""
    return {"title": wall.name} | {each.name: each.text for each in WallForm(wall).entries.fields.values()}


def measure() -> Iterator[Ratio]:
    """Each program's section is built beforehand."""
    theirs = peer.holmes_section()

    def against_one_solve(title: str, work: Callable[[], object], most: float) -> Ratio:
        return Ratio(title, *in_turn(work, lambda: peer.solve(theirs), 20, 4), "ms", most)

    areas, block = np.full(len(peer.BAR_DEPTHS), 2 * peer.BAR_AREA), StressBlock(0.85 * 30, 0.85, 0.003)
    ours = Section(6000, (Rectangle(0, 6000, 200),), block, np.array(peer.BAR_DEPTHS), areas, 500, 200_000)
    yield against_one_solve("One solve", lambda: ours.solve(peer.AXIAL_LOAD), 1 / 500)
    moment = peer.solve(theirs) / 1e6
    yield Ratio(
        "Its difference in moment",
        abs(ours.solve(peer.AXIAL_LOAD).moment[0] / 1e6 - moment),
        moment,
        "kNm",
        0.001,
    )
    loads = np.linspace(-3e6, 3e7, 10_000)
    yield against_one_solve("10,000 axial loads", lambda: ours.solve(loads), 1)

    # A different wall each time, as when someone types.
    file, lengths = holmes.EXAMPLE.calculation(), iter(range(6000, 7000))

    def sheet() -> str:
        return render_html(calculate(file | {"inputs": file["inputs"] | {"length_mm": next(lengths)}}))

    yield against_one_solve("The Holmes calculation and its HTML", sheet, 1 / 5)
    actor, client = engineer(), Client(headers={"Host": "localhost"})
    wall = add_project(Firm.objects.get(), actor, "Preview", [holmes.EXAMPLE.calculation()]).walls.get()
    client.force_login(actor)
    form = typed(wall)

    def preview() -> None:
        body = urlencode(form | {"length_mm": next(lengths)})
        response = client.post(f"/parts/walls/{wall.pk}/preview/", body, "application/x-www-form-urlencoded")
        assert b"Conclusion" in response.content

    yield against_one_solve("The same as a whole preview request", preview, 1 / 5)
