"""The tested fire, sound and thermal ratings of the construction, against any that are required."""

from collections.abc import Sequence

from calcs.sheet import Quantity, Sheet, Source, at_least
from calcs.sheet.units import ONE
from calcs.standards.rapidwall import product, ratings

from .inputs import RapidwallWall
from .loads import Actions

_UNTESTED = "The guide has no test of this construction."
_GREATEST_LOAD_FACTOR = 1.35


def check_ratings(sheet: Sheet, wall: RapidwallWall, actions: Sequence[Actions]) -> None:
    cores = wall.infill if wall.fill == "none" else wall.fill
    built = ratings.Construction(cores, wall.fc_mpa or 0, wall.lining, wall.texture_coat, wall.double_leaf)
    sheet.heading("Fire, sound and heat")
    loadbearing = _bears_load(sheet, wall, actions, empty=cores == "empty")
    level = ratings.fire_level(built, loadbearing)
    stc, resistance = ratings.sound_class(built), ratings.thermal_resistance(built)
    sound = None if stc is None else Quantity("STC", stc, ONE, exact=True)
    thermal = None if resistance is None else Quantity("R_th", resistance, ratings.m2K_W, exact=True)
    sheet.prose(
        "These are results of tests. Those for fire are from an earlier panel, 100 mm thick, and the guide deems "
        f"them to apply; concrete fill is rated only from {ratings.FIRE_CONCRETE_MPA} MPa. An STC is not an Rw.",
        ratings.APPLIED,
    )
    use = "loadbearing" if loadbearing else "not loadbearing"
    sheet.table(
        "Ratings of this construction",
        ["Property", "Rating", "In the guide"],
        [
            [title, str(rating or "Not tested"), source.clause]
            for title, rating, source in (
                (f"Fire resistance level (FRL) in minutes, {use}", level and _frl(level), ratings.FIRE),
                ("Sound transmission class, ⟦STC⟧", sound, ratings.SOUND),
                ("Thermal resistance, ⟦R_th⟧", thermal, ratings.THERMAL),
            )
        ],
    )
    _check_fire(sheet, wall, level, use)
    _check_rating(
        sheet, "sound", "Sound insulation", "STC", sound, wall.optional("required_stc"), ratings.SOUND
    )
    required = wall.optional("required_r_m2k_w")
    _check_rating(sheet, "thermal", "Thermal resistance", "R_thermal", thermal, required, ratings.THERMAL)


def _frl(level: ratings.Level) -> str:
    return "/".join(str(period or "–") for period in level)


def _bears_load(sheet: Sheet, wall: RapidwallWall, actions: Sequence[Actions], empty: bool) -> bool:
    if wall.loadbearing:
        return True
    weight = product.wall_weight(empty, wall.length, wall.height)
    # The margin admits a weight that was rounded up when it was entered.
    most = 1.05 * _GREATEST_LOAD_FACTOR * weight
    loaded = next((each for each in actions if each.lateral or each.axial > most), None)
    if loaded:
        sheet.warn(
            f"The wall is entered as not loadbearing, but under {loaded.name} it carries more than its own weight "
            f"of about {weight}. It is rated as loadbearing."
        )
    return loaded is not None


def _check_fire(sheet: Sheet, wall: RapidwallWall, level: ratings.Level | None, use: str) -> None:
    for name, period in zip(("adequacy", "integrity", "insulation"), level or (), strict=False):
        sheet.report(f"frl_{name}", Quantity("", period, ratings.minutes))
    asked = wall.required_frl
    required = (asked.adequacy_min, asked.integrity_min, asked.insulation_min) if asked else (0, 0, 0)
    if not any(required):
        sheet.not_checked("Fire resistance: no requirement is entered.")
    elif level is None:
        sheet.incomplete("fire", "Fire resistance", f"{_UNTESTED} The wall is {use}.", ratings.FIRE)
    else:
        sheet.decide(
            "fire",
            "Fire resistance",
            all(have >= need for have, need in zip(level, required, strict=True)),
            f"FRL {_frl(level)} against {_frl(required)} required. Each of the three periods must be met.",
            ratings.FIRE,
        )


def _check_rating(
    sheet: Sheet,
    name: str,
    title: str,
    key: str,
    rating: Quantity | None,
    required: Quantity | None,
    source: Source,
) -> None:
    if rating:
        sheet.report(key, rating)
    if required is None:
        sheet.not_checked(f"{title}: no requirement is entered.")
    elif rating is None:
        sheet.incomplete(name, title, _UNTESTED, source)
    else:
        sheet.check(name, title, at_least(rating, required), source)
