"""Offer again what a firm has entered before, such as a chart reading made for the same conditions."""

import json

from calcs.methods.schema import Inputs
from calcs.methods.validation import validate
from projects.models import Wall

from .sections import Group

MOST_OFFERS = 5


def find_offers(group: Group, wall: Wall, inputs: Inputs) -> list[tuple[str, str]]:
    item = group.item
    if not (item and item.model and item.about.fits):
        return []
    others = Wall.objects.filter(
        project__firm=wall.project.firm_id, method=wall.method, inputs__has_key=item.name
    )
    offers: dict[str, str] = {}
    for other in others.exclude(pk=wall.pk).select_related("project").order_by("-saved_at"):
        earlier = validate(item.model, other.inputs[item.name])[0]
        if earlier and earlier != getattr(inputs, item.name) and item.about.fits(inputs, earlier):
            fields = Group.nested(item, other.inputs).fields
            words = "; ".join(
                f"{f.item.about.label}: {f.shown} {f.item.about.unit.label}".strip() for f in fields if f.text
            )
            preset = json.dumps({each.name: each.text for each in fields})
            offers.setdefault(preset, f"{words}. From {other}, job {other.project.job_number}.")
    return [(words, preset) for preset, words in offers.items()][:MOST_OFFERS]
