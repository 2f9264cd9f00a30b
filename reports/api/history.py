"""Looking back: the inbox, and two revisions side by side."""

from typing import Any

from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from calcs.sheet.typeset import plain_text
from projects.api.endpoint import Endpoint, Shape, operation
from projects.api.errors import Invalid
from reports.compare import compare
from reports.models import Package


class NoticeSerializer(Shape):
    id = serializers.IntegerField()
    package = serializers.IntegerField(source="package_id")
    at = serializers.DateTimeField(source="requested_at")
    headline = serializers.CharField()
    text = serializers.CharField()
    read = serializers.BooleanField()


class PlainText(serializers.CharField):
    def to_representation(self, value: Any) -> str:
        return plain_text(value)


class ChangeSerializer(Shape):
    what = PlainText()
    before = PlainText()
    after = PlainText()


class SheetChangesSerializer(Shape):
    title = serializers.CharField()
    state = serializers.SerializerMethodField(
        help_text="added, removed, changed, unchanged or no_current_result."
    )
    verdicts = ChangeSerializer(many=True)
    inputs = ChangeSerializer(many=True)
    results = ChangeSerializer(many=True)
    words = ChangeSerializer(many=True)

    def get_state(self, sheet: Any) -> str:
        return str(sheet.state).lower().replace(" ", "_")


class ComparisonSerializer(Shape):
    before = serializers.CharField(help_text="A revision's letter.")
    after = serializers.CharField()
    changes = ChangeSerializer(many=True, help_text="To the package as a whole.")
    sheets = SheetChangesSerializer(many=True)


class ComparisonQuery(Shape):
    against = serializers.CharField(
        required=False, help_text="A revision's letter. Left out, the one before."
    )


class Compare(Endpoint):
    @operation("packages", "compare_package", ComparisonSerializer, parameters=[ComparisonQuery])
    def get(self, request: Request, pk: int) -> Response:
        """What has changed since another revision."""
        new = self.guard(Package, pk)
        series = {each.revision: each for each in new.revisions()}
        letter = self.read(ComparisonQuery).get("against", (new.previous or new).revision)
        if letter not in series:
            raise Invalid.at("against", f"Must be one of {', '.join(series)}.")
        whole, sheets = compare(series[letter], new)
        found = {"before": letter, "after": new.revision, "changes": whole, "sheets": sheets}
        return Response(ComparisonSerializer(found).data)


class Inbox(Endpoint):
    @operation("review", "list_notices", NoticeSerializer(many=True))
    def get(self, request: Request) -> Response:
        """Your inbox, the latest first. Reading it here marks nothing as read."""
        return self.page(
            self.user.notices.filter(package__project__firm__in=self.user.firms()), NoticeSerializer
        )
