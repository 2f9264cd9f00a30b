"""A project's details, settings, site and storeys."""

from typing import Any

from django.http import QueryDict

from calcs.methods.registry import REGIONS
from calcs.methods.validation import validate
from projects import services
from projects.forms import ProjectDetailsForm
from projects.models import Project, User

from .sections import Sections, Table


def building_sections(project: Project, posted: QueryDict | None = None) -> Sections:
    stored: dict[str, Any] = {}
    if project.pk:
        ids = (storey.pk for storey in project.storeys.all())
        stored = services.building(project) | {
            "storeys": dict(zip(ids, services.storey_rows(project), strict=True))
        }
    return Sections(REGIONS[project.region].building, stored if posted is None else posted)


class ProjectForm:
    def __init__(self, project: Project, user: User, posted: QueryDict | None = None) -> None:
        self.project, self.user, self.region = project, user, REGIONS[project.region]
        self.details = ProjectDetailsForm(posted, instance=project, user=user)
        self.version = project.version if posted is None else self.details["version"].value()
        self.building = building_sections(project, posted)
        self.error = ""

    def save(self) -> bool:
        """False, with the reasons at their fields, if nothing was saved."""
        valid, problems = validate(self.region.building, self.building.values)
        for problem in problems:
            self.building.mark(problem)
        if not (self.details.is_valid() and valid and self.building.sound):
            self.error = "Nothing is saved yet. Correct the marked fields."
            return False

        settings = dict(self.building.values)
        storeys, self.project.site = settings.pop("storeys"), settings.pop("site", {})
        self.project.settings = settings
        [table] = [s for s in self.building.sections if isinstance(s, Table) and s.name == "storeys"]
        ids = [int(row.key) if row.key.isdecimal() else None for row in table.rows]
        try:
            services.save_project(self.project, self.user, storeys, ids)
        except services.Refused as refusal:
            self.error = str(refusal)
            self.version = refusal.version if isinstance(refusal, services.Conflict) else self.version
        return not self.error
