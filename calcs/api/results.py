"""How results are told. `status` is a verdict only while the run stands for the wall as it is now."""

from typing import Any

from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from calcs.models import Job, Run
from calcs.runs import Result, compare
from calcs.sheet import Status
from projects.api.endpoint import Shape

VERDICTS = [status.value for status in Status]
STATUSES = [*VERDICTS, "out_of_date", "pending", "error", "unchecked"]


def standing(result: Result) -> dict[str, Any]:
    run, current = result.run, result.current
    if current:
        status = current.status
    elif run is None:
        status = "unchecked"
    else:
        status = "out_of_date" if result.out_of_date else "pending" if run.pending else "error"
    return {
        "status": status,
        "reason": (result.out_of_date or run.error) if run else "",
        "governing": current.governing if current else "",
        "utilisation": current.utilisation if current else None,
        "run": run.pk if run else None,
    }


class StandingSerializer(Shape):
    status = serializers.ChoiceField(STATUSES, help_text="A verdict only for the wall as it is now.")
    reason = serializers.CharField(help_text="For `out_of_date` and `error`.")
    governing = serializers.CharField()
    utilisation = serializers.FloatField(allow_null=True)
    run = serializers.IntegerField(allow_null=True)


class JobSerializer(Shape):
    id = serializers.IntegerField()
    state = serializers.ChoiceField(Job.State.values, help_text="Of the job. It is not a verdict.")
    progress = serializers.IntegerField(help_text="Per cent.")
    error = serializers.CharField()
    requested_at = serializers.DateTimeField()


class RunSerializer(JobSerializer):
    project = serializers.IntegerField(source="project_id")
    wall = serializers.IntegerField(source="wall_id", allow_null=True)
    title = serializers.CharField()
    method = serializers.CharField()
    method_version = serializers.IntegerField()
    fingerprint = serializers.CharField(help_text="SHA-256 of its calculation file.")
    result = serializers.SerializerMethodField()

    @extend_schema_field(StandingSerializer)
    def get_result(self, run: Run) -> dict[str, Any]:
        return standing(compare(run.wall, run, self.context.get("snapshots")))


class ValueSerializer(Shape):
    value = serializers.JSONField(allow_null=True, help_text="A number, or a list from the bottom storey up.")
    unit = serializers.CharField()


class CheckSerializer(Shape):
    id = serializers.CharField()
    title = serializers.CharField()
    status = serializers.ChoiceField(VERDICTS)
    utilisation = serializers.FloatField(allow_null=True)
    comparison = serializers.CharField()
    where = serializers.CharField()
    reason = serializers.CharField()


class ResultSerializer(Shape):
    """What `wallcalc calc --json` prints."""

    status = serializers.ChoiceField(VERDICTS)
    values = serializers.DictField(child=ValueSerializer())
    checks = CheckSerializer(many=True)
    warnings = serializers.ListField(child=serializers.CharField())


class RunResultSerializer(ResultSerializer):
    """The values and checks are those of the run's own inputs."""

    status = serializers.ChoiceField([*VERDICTS, "out_of_date"])
    status_when_run = serializers.ChoiceField(VERDICTS)
    reason = serializers.CharField(help_text="Why it is out of date.")
