"""The words that tables use for kinds of load, steps and places on a wall."""

import re
from functools import lru_cache

from .cells import squashed

LOCATIONS = {"top": "Top", "bottom": "Bottom", "bot": "Bottom"}
EXTREMES = ("Max", "Min")
_KINDS = {
    "permanent": "permanent dead g permanentg",
    "imposed": "imposed live q imposedq",
    "snow": "snow",
    "wind": "wind windwu",
    "earthquake": "earthquake earthquakeeu",
    "combination": "combination combo factoredcombination",
    "seismic_combination": "seismiccombination factoredwithearthquake",
}
KINDS = list(_KINDS)
_BY_WORD = {word: kind for kind, words in _KINDS.items() for word in words.split()}


@lru_cache(maxsize=256)
def load_kind(text: str) -> str:
    return _BY_WORD.get(squashed(text), "")


def is_case_type(text: str) -> bool:
    """One of ETABS's own, such as Combination, LinStatic or LinRespSpec."""
    pattern = r"combination|(lin|non).*(static|spec|hist|mod|buck).*|modal.*|respspec|buckling|hyperstatic"
    return re.fullmatch(pattern, squashed(text)) is not None


def is_modal(case_type: str, name: str, step: str) -> bool:
    by_type = re.search(r"eigen|ritz|modal$", squashed(case_type))
    return bool(by_type or re.match(r"(?i)mode\b", step) or re.match(r"(?i)modal\b", name))


def name_and_step(name: str, step: str, number: str, has_suffixes: bool) -> tuple[str, str]:
    if step.title() in EXTREMES:
        step = step.title()
    elif number:
        step = number if squashed(step) in ("", "stepbystep", "step") else f"{step} {number}"
    stem, _, suffix = name.rpartition(" ")
    if stem and suffix.title() in EXTREMES and (step == suffix.title() or (has_suffixes and not step)):
        return stem, suffix.title()
    return name, step
