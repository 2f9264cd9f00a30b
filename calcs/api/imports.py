"""Force tables: upload, preview, confirm and remove."""

from typing import Any

from django.urls import reverse
from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response

from calcs.importing import services
from calcs.importing.differences import differences
from calcs.importing.proposal import find_targets, merged_storeys
from calcs.importing.stored import hold, table_of
from calcs.methods.registry import METHODS
from calcs.methods.validation import path_text
from projects.api.endpoint import HEAVY, Endpoint, Shape, created, operation
from projects.api.errors import FaultSerializer, Invalid
from projects.api.parsing import StrictJSONParser
from projects.api.views import PersonSerializer
from projects.models import ForceImport, Project, Role
from projects.services import Refused
from projects.tables import MOST_BYTES, Answers, ForceTable

from .import_choices import Decision
from .storing import refuse

State = ForceImport.State


@extend_schema_field({"type": "string", "format": "binary"})
class Upload(serializers.FileField):
    pass


class UploadSerializer(Shape):
    """A file, or its text. The answers are needed only where the table does not say."""

    file = Upload(required=False)
    text = serializers.CharField(required=False, trim_whitespace=False)
    replaces = serializers.IntegerField(required=False, help_text="An import whose forces these replace.")
    adds = serializers.BooleanField(default=False, help_text="These go beside the forces already imported.")
    force_unit = serializers.CharField(required=False)
    moment_unit = serializers.CharField(required=False)
    length_unit = serializers.CharField(required=False)
    compression = serializers.ChoiceField(["negative", "positive"], required=False)
    decimal_mark = serializers.ChoiceField([".", ","], required=False)
    encoding = serializers.CharField(required=False)
    sheet = serializers.CharField(required=False, trim_whitespace=False)


class ImportSerializer(Shape):
    id = serializers.IntegerField()
    project = serializers.IntegerField(source="project_id")
    state = serializers.ChoiceField(State.values)
    file_name = serializers.CharField()
    sha256 = serializers.CharField()
    replaces = serializers.IntegerField(source="replaces_id", allow_null=True)
    imported_by = PersonSerializer()
    imported_at = serializers.DateTimeField()


class ImportDetailSerializer(ImportSerializer):
    summary = serializers.SerializerMethodField(
        help_text="How it was read, with warnings and skipped rows. Once confirmed, what it changed too."
    )

    def get_summary(self, source: ForceImport) -> dict[str, Any]:
        return services.describe(table_of(source)) if source.state == State.PENDING else dict(source.summary)


def _names(help_text: str) -> serializers.DictField:
    return serializers.DictField(child=serializers.CharField(), required=False, help_text=help_text)


class ImportChoicesSerializer(Shape):
    """What is left out is as the preview suggests."""

    method = serializers.ChoiceField([key for key, method in METHODS.items() if method.pier], required=False)
    kinds = _names("By the name of each case: one of the preview's `kind_choices`.")
    storeys = _names("The project's storey for each of the table's. One that is new is added.")
    heights_m = serializers.DictField(
        child=serializers.FloatField(), required=False, help_text="Of new storeys, by the table's names."
    )
    piers = serializers.ListField(child=serializers.CharField(), required=False, help_text="Those to import.")
    inputs = serializers.DictField(required=False, help_text="What new walls start with.")
    skipped_are_spare = serializers.BooleanField(
        default=False, help_text="Rows that could not be read hold nothing that is needed."
    )


class WallDifferenceSerializer(Shape):
    name = serializers.CharField()
    action = serializers.CharField()
    storeys = serializers.CharField()
    size = serializers.CharField()
    figures = serializers.ListField(
        child=serializers.CharField(), help_text="Cases, least and greatest N, greatest V and M, in kN and m."
    )


class ImportPreviewSerializer(Shape):
    method = serializers.CharField(source="method.key")
    kinds = serializers.DictField(child=serializers.CharField(allow_null=True))
    kind_choices = serializers.ListField(child=serializers.CharField())
    storeys = serializers.DictField(child=serializers.CharField())
    heights_m = serializers.DictField(child=serializers.FloatField(allow_null=True))
    piers = serializers.ListField(child=serializers.CharField())
    inputs = serializers.DictField()
    walls = WallDifferenceSerializer(many=True)
    needed = FaultSerializer(many=True, help_text="What must still be given to confirm it.")


class Imports(Endpoint):
    parser_classes = (MultiPartParser, StrictJSONParser)
    throttle_classes = HEAVY

    @operation("imports", "list_imports", ImportSerializer(many=True))
    def get(self, request: Request, pk: int) -> Response:
        """A project's force tables, the latest first."""
        imports = self.guard(Project, pk).imports.defer("table", "summary").select_related("imported_by")
        return self.page(imports, ImportSerializer)

    @operation("imports", "upload_import", ImportDetailSerializer, UploadSerializer, 201)
    def post(self, request: Request, pk: int) -> Response:
        """Read a force table, in place of any of yours that waits. A question about it comes back as a 400."""
        project, given = self.guard(Project, pk, Role.ENGINEER), self.read(UploadSerializer)
        file, current = given.get("file"), project.imports.filter(state=State.CURRENT).defer("summary")
        if ("file" in given) == ("text" in given):
            raise Invalid.at("file", "Give either `file` or `text`.")
        replaces = next((each for each in current if each.pk == given.get("replaces")), None)
        if "replaces" in given and (given["adds"] or not replaces):
            raise Invalid.at(
                "replaces", "Must be one of the project's current imports, and not go with `adds`."
            )
        if current and not (replaces or given["adds"]):
            raise Invalid.at("replaces", "Name the import that this table replaces, or set `adds`.")
        name, content = (file.name, file.read(MOST_BYTES + 1)) if file else ("Table", given["text"].encode())
        answers = Answers(*(given.get(key, "") for key in Answers._fields))
        source = self.guard(ForceImport, hold(project, self.user, name, content, answers, replaces).pk)
        return created(ImportDetailSerializer(source).data, reverse("api-import", args=[source.pk]))


class ImportDetail(Endpoint):
    @operation("imports", "get_import", ImportDetailSerializer)
    def get(self, request: Request, pk: int) -> Response:
        """A force table, and how it was read."""
        return Response(ImportDetailSerializer(self.guard(ForceImport, pk)).data)

    @operation("imports", "remove_import", status=204)
    def delete(self, request: Request, pk: int) -> Response:
        """Discard a table that waits, or take an import's load cases off its walls."""
        services.remove(self.guard(ForceImport, pk, Role.ENGINEER), self.user)
        return Response(status=204)


class Deciding(Endpoint):
    throttle_classes = HEAVY

    def decide(self, pending: ForceImport) -> tuple[ForceTable, Decision, list[dict[str, Any]], bool]:
        """With what would change on each wall, and whether any wall is new."""
        if pending.state != State.PENDING:
            raise Refused("This table has already been imported.")
        table, project = table_of(pending), pending.project
        decision = Decision(pending, table, self.read(ImportChoicesSerializer))
        choices = decision.choices
        targets = find_targets(project, table, choices, merged_storeys(project, table, choices))
        adds_walls = not targets or any(target.wall.pk is None for target in targets)
        return table, decision, differences(targets, choices, pending.replaces), adds_walls


class Preview(Deciding):
    @operation("imports", "preview_import", ImportPreviewSerializer, ImportChoicesSerializer)
    def post(self, request: Request, pk: int) -> Response:
        """What confirming with these choices would do. It changes nothing."""
        _, decision, walls, adds_walls = self.decide(self.guard(ForceImport, pk, Role.ENGINEER))
        needed = [{"field": path_text(gap.path), "message": gap.message} for gap in decision.gaps(adds_walls)]
        return Response(ImportPreviewSerializer(vars(decision) | {"walls": walls, "needed": needed}).data)


class Confirm(Deciding):
    @operation("imports", "confirm_import", ImportDetailSerializer, ImportChoicesSerializer)
    def post(self, request: Request, pk: int) -> Response:
        """Import the table, all or nothing, and queue the checks of its walls."""
        pending = self.guard(ForceImport, pk, Role.ENGINEER)
        table, decision, _, adds_walls = self.decide(pending)
        refuse(decision.gaps(adds_walls))
        services.carry_out(pending, table, decision.choices, self.user)
        return Response(ImportDetailSerializer(self.guard(ForceImport, pk)).data)
