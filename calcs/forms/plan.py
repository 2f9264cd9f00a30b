"""Where each wall stands."""

from dataclasses import dataclass, replace

from django.db import transaction
from django.http import QueryDict

from calcs.building import by_storey
from calcs.methods.registry import METHODS
from calcs.methods.schema import About, Input, inputs_of
from calcs.methods.seismic.plan import Placed
from calcs.snapshots import Snapshots
from projects.models import User, Wall
from projects.services import Refused, refuse_other_version, save_wall, version_of

from .fields import Field, make_field


@dataclass
class Place:
    wall: Wall
    fields: list[Field]
    """x, y, the direction and, for a method that covers one storey, that storey."""
    obstacle: str


class PlanForm:
    def __init__(self, snapshots: Snapshots, posted: QueryDict | None = None) -> None:
        self._storeys = {storey.name: storey for storey in snapshots.project.storeys.all()}
        items = [replace(item, default=None) for name, item in inputs_of(Placed).items() if name != "name"]
        items[-1] = replace(items[-1], about=replace(items[-1].about, blank="Not on the plan"))
        storey = Input(
            "storey",
            About("choice", "Storey", choices={n: n for n in self._storeys}, blank="Bottom"),
            None,
            None,
        )
        self.places, self.error = [], ""
        for wall in (wall for wall in snapshots.walls if METHODS[wall.method].pier):
            stored = vars(wall) | {"storey": wall.storey.name if wall.storey else None}
            source = posted if posted is not None and f"{wall.pk}.x_m" in posted else stored
            fields = [
                make_field(f"{wall.pk}.{i.name}", i, source)
                for i in items + [storey] * (not by_storey(wall.method))
            ]
            self.places.append(Place(wall, fields, snapshots.layout.obstacles.get(wall.pk, "")))
        placed = [each.wall for each in self.places if each.wall.direction or each.wall.storey_id]
        self.version = version_of(
            *((each.pk, each.x_m, each.y_m, each.direction, each.storey_id) for each in placed)
        )
        self._seen = posted.get("version") if posted else None
        self.has_storeys = any(len(place.fields) > 3 for place in self.places)

    def save(self, actor: User) -> bool:
        for place in self.places:
            wall, (x, y, direction, *storey) = place.wall, (field.read() for field in place.fields)
            for field in place.fields[:3]:
                if not field.text.strip() and any(other.text.strip() for other in place.fields[:3]):
                    field.error = "A wall on the plan needs x, y and a direction."
            wall.x_m, wall.y_m, wall.direction = x, y, direction or ""
            wall.storey = self._storeys.get(storey[0]) if storey else None
        try:
            refuse_other_version("plan", self._seen, self.version)
            if any(field.error for place in self.places for field in place.fields):
                raise Refused("Nothing is saved yet. Correct the marked fields.")
            with transaction.atomic():
                for place in self.places:
                    save_wall(place.wall, actor)
        except Refused as refusal:
            self.error = str(refusal)
        return not self.error
