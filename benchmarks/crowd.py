"""Twenty people at once on `wallcalc serve`, on loopback, for a fixed number of requests."""

import random
import re
import statistics
import subprocess
import sys
import time
import urllib.parse
import urllib.request
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor

from django.conf import settings
from django.test import Client

from calcs.examples import holmes
from config.demo.examples import add_project, add_wall
from projects.models import Firm, Role, Wall
from projects.people import add_person, new_password
from reports import drafts
from reports.models import Package

from .building import check, engineer, make_building
from .engine import typed
from .measuring import Ratio

PEOPLE, EDITS = 20, 15
_TOKEN = "a" * 32
_DIRECT = urllib.request.build_opener(urllib.request.ProxyHandler({}))


class Person:
    """Changes a field every two seconds or so, and saves every fifth change."""

    def __init__(self, number: int, wall: Wall) -> None:
        user = add_person(
            "Benchmark", f"{number}@example.com", "Demo Engineer", [Role.ENGINEER], new_password()
        )[0]
        client = Client()
        client.force_login(user)
        session = client.cookies[settings.SESSION_COOKIE_NAME].value
        cookie = f"{settings.SESSION_COOKIE_NAME}={session}; {settings.CSRF_COOKIE_NAME}={_TOKEN}"
        self._headers = {"Cookie": cookie, "X-CSRFToken": _TOKEN, "HX-Request": "true"}
        self._wall, self._form, self._random = wall, typed(wall), random.Random(number)

    def post(self, url: str, form: dict[str, str]) -> bytes:
        """Raises on any status but success."""
        request = urllib.request.Request(url, urllib.parse.urlencode(form).encode(), self._headers)
        with _DIRECT.open(request, timeout=60) as response:
            return bytes(response.read())

    def work(self, address: str) -> list[float]:
        """The time of each preview, in ms."""
        times = []
        for edit in range(1, EDITS + 1):
            time.sleep(self._random.uniform(0, 4))
            self._form["length_mm"] = str(self._random.randrange(5000, 8000))
            start = time.perf_counter()
            assert b"Conclusion" in self.post(f"{address}/parts/walls/{self._wall.pk}/preview/", self._form)
            times.append(1000 * (time.perf_counter() - start))
            if edit % 5 == 0:
                version = {"version": str(self._wall.version)}
                assert b"Saved:" in self.post(address + self._wall.get_absolute_url(), self._form | version)
                self._wall.version += 1
        return times


def measure() -> Iterator[Ratio]:
    actor = engineer()
    project = add_project(Firm.objects.get(), actor, "Crowd", [holmes.EXAMPLE.calculation()])
    model = project.walls.get()
    people = [
        Person(n, add_wall(project, actor, [], name=f"W{n}", method=model.method, inputs=model.inputs))
        for n in range(PEOPLE)
    ]
    package = Package(project=make_building(1500, 40))
    check(package.project)
    drafts.save_draft(package, actor, "Long", list(package.project.walls.all()))

    def p95(address: str) -> float:
        with ThreadPoolExecutor(PEOPLE) as pool:
            times = [
                each for found in pool.map(lambda person: person.work(address), people) for each in found
            ]
        return float(statistics.quantiles(times, n=20)[-1])

    command = [sys.executable, "-m", "config.cli", "serve", "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            assert server.stdout
            [address] = re.findall(r"http://127\.0\.0\.1:\d+", server.stdout.readline())
            idle = p95(address)
            people[0].post(f"{address}/parts/packages/{package.pk}/pdf/", {})
            busy = p95(address)
            assert package.renderings.get().state == "running"
        finally:
            server.terminate()
    yield Ratio(f"Preview p95 for {PEOPLE} people during a PDF, against without", busy, idle, "ms", 2)
