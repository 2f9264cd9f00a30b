from collections.abc import Callable
from typing import NamedTuple

ADMIN, ENGINEER, REVIEWER = {"admin"}, {"engineer"}, {"reviewer"}
MEMBERS = {"viewer", "admin", "engineer", "reviewer"}
SIGNED_IN = MEMBERS | {"outsider"}
ANYONE = SIGNED_IN | {"anonymous"}


class Rule(NamedTuple):
    """The outsider has every role, in another firm."""

    name: str
    method: str
    allowed: set[str]
    arguments: Callable = lambda made: []
    """Gives the address's arguments from the things that the test has made. It may make more."""


def the(thing):
    return lambda made: [getattr(made, thing).pk]
