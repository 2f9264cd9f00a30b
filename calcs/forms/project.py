"""A project's details, site and storeys."""

from django.http import QueryDict

from calcs.methods.base import MOST_STOREYS, repeated_names
from calcs.methods.registry import REGIONS
from calcs.methods.validation import validate
from projects import services
from projects.forms import ProjectDetailsForm
from projects.models import Project, User

from .fields import Table, nested_group, read_fields


class ProjectForm:
    def __init__(self, project: Project, user: User, posted: QueryDict | None = None) -> None:
        self.project, self.user, self.region = project, user, REGIONS[project.region]
        self.details = ProjectDetailsForm(posted, instance=project, user=user)
        self.version = project.version if posted is None else self.details["version"].value()
        self.error = ""
        stored = {}
        if project.pk:
            ids = (storey.pk for storey in project.storeys.all())
            stored = dict(zip(ids, services.storey_rows(project), strict=True))
        self.site = nested_group(
            "Site", "site", self.region.site, {"site": project.site} if posted is None else posted
        )
        self.storeys = Table(
            "storeys", self.region.storey, stored if posted is None else posted, MOST_STOREYS
        )

    def save(self) -> bool:
        """False, with the reasons at their fields, if nothing was saved."""
        site, storeys = read_fields(self.site.fields), self.storeys.read()
        fields = dict([*self.site.paths(), *self.storeys.paths()])
        problems = validate(self.region.site, site, ("site",))[1]
        names = [row.get("name") for row in storeys]
        for index, row in enumerate(storeys):
            problems += validate(self.region.storey, row, ("storeys", index))[1]
        for problem in [*problems, *repeated_names(names)]:
            fields[problem.path].error = fields[problem.path].error or problem.message
        if not storeys:
            self.storeys.error = "Enter at least one storey."
        if not self.details.is_valid() or self.storeys.error or any(each.error for each in fields.values()):
            self.error = "Nothing is saved yet. Correct the marked fields."
            return False

        self.project.site = site
        ids = [int(row.key) if row.key.isdecimal() else None for row in self.storeys.rows]
        try:
            services.save_project(self.project, self.user, storeys, ids)
        except services.Refused as refusal:
            self.error = str(refusal)
            self.version = refusal.version if isinstance(refusal, services.Conflict) else self.version
        return not self.error
