"""How packages, their sheets and their comments are told."""

from typing import Any

from django.urls import reverse
from rest_framework import serializers

from calcs.api.results import VERDICTS, StandingSerializer, standing
from calcs.sheet.typeset import plain_text
from projects.api.endpoint import Shape
from projects.api.views import PersonSerializer
from reports.contents import Part, digest_of, parts_of
from reports.models import Package
from reports.review import Ticks, ticks_on
from reports.states import reviewers_for


class ShortfallSerializer(Shape):
    """A check that fails or is incomplete."""

    key = serializers.CharField(help_text="Names it when justifying or accepting it.")
    title = serializers.CharField(source="check.title")
    status = serializers.ChoiceField(VERDICTS, source="check.status")
    utilisation = serializers.FloatField(source="check.utilisation", allow_null=True)
    justification = serializers.CharField()


class NoteSerializer(Shape):
    id = serializers.CharField()
    text = serializers.CharField()
    author = serializers.CharField()
    sketch = serializers.CharField(allow_null=True, help_text="The address of its picture.")


class SheetSerializer(Shape):
    id = serializers.IntegerField()
    package = serializers.IntegerField()
    wall = serializers.IntegerField(allow_null=True)
    title = serializers.CharField()
    in_full = serializers.BooleanField()
    run = serializers.IntegerField(allow_null=True, help_text="What is or would be submitted.")
    status_when_run = serializers.ChoiceField(VERDICTS, allow_null=True, help_text="What the PDF prints.")
    result = StandingSerializer()
    shortfalls = ShortfallSerializer(many=True)
    notes = NoteSerializer(many=True)
    ticked_by = PersonSerializer(many=True)


class PackageSummarySerializer(Shape):
    id = serializers.IntegerField()
    project = serializers.IntegerField(source="project_id")
    title = serializers.CharField()
    revision = serializers.CharField()
    previous = serializers.IntegerField(source="previous_id", allow_null=True)
    state = serializers.ChoiceField(Package.State.values)
    scope = serializers.CharField()
    prints_comments = serializers.BooleanField()
    submitted_by = PersonSerializer(allow_null=True)
    submitted_at = serializers.DateTimeField(allow_null=True)
    reviewer = PersonSerializer(source="asked", allow_null=True, help_text="Who was asked, if anyone.")
    reviewed_by = PersonSerializer(allow_null=True)
    reviewed_at = serializers.DateTimeField(allow_null=True)
    review_note = serializers.CharField()


PEOPLE = ("submitted_by", "asked", "reviewed_by")


class PackageSerializer(PackageSummarySerializer):
    digest = serializers.CharField(allow_null=True, help_text="Of what is to be approved, or what was.")
    reviewers = PersonSerializer(many=True, help_text="Who may decide on it. Final once it is submitted.")
    sheets = SheetSerializer(many=True)


class CommentSerializer(Shape):
    id = serializers.IntegerField()
    author = PersonSerializer()
    text = serializers.CharField()
    at = serializers.DateTimeField()


class ThreadSerializer(Shape):
    id = serializers.IntegerField()
    raised_in = serializers.IntegerField(source="raised_in_id", help_text="A package.")
    wall = serializers.IntegerField(source="subject")
    sheet_title = serializers.CharField()
    anchor = serializers.CharField()
    about = serializers.SerializerMethodField()
    resolved_by = PersonSerializer(allow_null=True)
    comments = CommentSerializer(many=True)

    def get_about(self, thread: Any) -> str:
        return plain_text(thread.label)


def sheet_facts(part: Part, ticks: Ticks) -> dict[str, Any]:
    item = part.item
    notes = [
        note | {"sketch": reverse("api-sketch", args=[item.pk, note["id"]]) if note["file"] else None}
        for note in item.notes
    ]
    return {
        "id": item.pk,
        "package": item.package_id,
        "wall": item.wall_id,
        "title": part.title,
        "in_full": item.in_full,
        "run": part.run.pk if part.run else None,
        "status_when_run": part.run.status if part.run else None,
        "result": standing(part.result),
        "shortfalls": part.shortfalls,
        "notes": notes,
        "ticked_by": list(dict.fromkeys(tick.reviewer for tick in ticks.standing)),
    }


def described(pk: int) -> Any:
    """A package as it is stored now."""
    package = Package.objects.select_related(*PEOPLE).get(pk=pk)
    parts = parts_of(package)
    ticks, in_review = ticks_on(package, parts), package.state == Package.State.IN_REVIEW
    more = {
        "digest": digest_of(package, parts) if in_review else package.digest or None,
        "reviewers": reviewers_for(package),
        "sheets": [sheet_facts(part, ticks[part.item.pk]) for part in parts],
    }
    return PackageSerializer(vars(package) | {name: getattr(package, name) for name in PEOPLE} | more).data
