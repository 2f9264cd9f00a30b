"""Change many walls at once. Each change is all or nothing."""

from collections.abc import Collection, Mapping

from django.db import transaction

from projects.models import Project, User, Wall
from projects.services import Refused, save_wall

from . import jobs
from .methods import InputError
from .methods.calculation import parse
from .methods.pier import Stored, changed
from .methods.registry import METHODS
from .models import Sizing
from .places import causes, project_input
from .runs import start_checks
from .snapshots import Snapshots

MOST_FAULTS = 8


def refuse_faults(project: Project, ids: Collection[int]) -> None:
    """Raise Refused if any of these walls, as now stored, has a fault that is not the project's."""
    snapshots, faults = Snapshots(project), []
    for wall in (wall for wall in snapshots.walls if wall.pk in ids):
        file = snapshots.file(wall)
        try:
            parse(file)
        except InputError as error:
            own = [each for each in error.problems if not project_input(METHODS[wall.method], each.path)]
            faults += [f"{wall}. {cause}" for cause in causes(file, InputError(own))]
    if faults:
        more = f"\nAnd {len(faults) - MOST_FAULTS} more." * (len(faults) > MOST_FAULTS)
        raise Refused("Nothing was changed.\n" + "\n".join(faults[:MOST_FAULTS]) + more)


@transaction.atomic
def change_walls(project: Project, actor: User, changes: Mapping[int, Stored]) -> None:
    """`changes` are by the wall's id, as `changed` takes them."""
    for wall in Wall.objects.select_for_update().filter(project=project, pk__in=changes):
        wall.inputs = changed(wall.inputs, changes[wall.pk])
        save_wall(wall, actor)
    refuse_faults(project, changes)
    start_checks(project, actor, changes)


@transaction.atomic
def start_sizing(project: Project, actor: User, ids: Collection[int]) -> None:
    """Walls of a kind that cannot be sized are passed over."""
    snapshots = Snapshots(project)
    for wall in snapshots.walls:
        if wall.pk in ids and METHODS[wall.method].pier:
            Sizing.objects.filter(wall=wall).delete()
            file, stamp = snapshots.file(wall), snapshots.stamp(wall)
            jobs.enqueue(Sizing.objects.create(wall=wall, calculation=file, stamp=stamp, requested_by=actor))


@transaction.atomic
def apply_sizes(project: Project, actor: User, chosen: Mapping[int, int]) -> None:
    """`chosen` gives the index of a candidate, by the id of its Sizing."""
    sizings = list(
        Sizing.objects.filter(wall__project=project, pk__in=chosen)
        .select_related("wall")
        .defer("calculation")
    )
    snapshots, changes = Snapshots(project), {}
    if not sizings or len(sizings) < len(chosen):
        raise Refused("That search has been applied or replaced. Size the wall again.")
    for sizing in sizings:
        if sizing.stamp != snapshots.stamp(sizing.wall) or chosen[sizing.pk] >= len(sizing.search.candidates):
            raise Refused(f"“{sizing.wall}” has changed since it was sized. Size it again.")
        changes[sizing.wall_id] = sizing.search.candidates[chosen[sizing.pk]].changes
    change_walls(project, actor, changes)
    Sizing.objects.filter(pk__in=chosen).delete()
