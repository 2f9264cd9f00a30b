from typing import ClassVar

from django.db import models
from django.db.models import Q
from django.urls import reverse
from django.utils import timezone
from django.utils.functional import cached_property

from projects.models import Project, User, Wall

from .methods.sizing import Search
from .sheet import SheetRecord
from .sheet.numbers import format_utilisation


class Job(models.Model):
    """Work for a Celery task. This row is the truth; the broker only wakes a worker. See jobs.py."""

    class State(models.TextChoices):
        QUEUED = "queued"
        RUNNING = "running"
        DONE = "done"
        FAILED = "failed"

    task: ClassVar[str]
    """The name of the Celery task that does it."""

    state = models.CharField(max_length=10, choices=State, default=State.QUEUED, db_index=True)
    tries = models.PositiveSmallIntegerField(default=0)
    claim = models.UUIDField(null=True, help_text="Known only to the worker whose turn it is.")
    heard_at = models.DateTimeField(default=timezone.now, help_text="When it was last sent or worked on.")
    progress = models.PositiveSmallIntegerField(default=0, help_text="Per cent.")
    error = models.TextField(blank=True)
    requested_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    requested_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        abstract = True

    @property
    def pending(self) -> bool:
        return self.state in (self.State.QUEUED, self.State.RUNNING)

    @property
    def done(self) -> bool:
        return self.state == self.State.DONE


class Run(Job):
    """A snapshot of a wall's inputs, and the sheet made from it. Neither is changed once written."""

    task = "calcs.tasks.check"

    project = models.ForeignKey(Project, models.PROTECT, related_name="runs")
    wall = models.ForeignKey(Wall, models.SET_NULL, null=True, related_name="runs")
    title = models.CharField(max_length=120)
    calculation = models.JSONField()
    fingerprint = models.CharField(max_length=64)
    stamp = models.CharField(
        max_length=64, help_text="Snapshots.stamp, which tells cheaply if it is out of date."
    )
    method = models.CharField(max_length=40)
    method_version = models.PositiveIntegerField()
    sheet = models.JSONField(null=True)
    sheet_hash = models.CharField(max_length=64, blank=True)
    # Copied from the sheet, so that lists need not load it.
    status = models.CharField(max_length=10, blank=True)
    governing = models.CharField(max_length=200, blank=True)
    utilisation = models.FloatField(null=True)
    by_storey = models.JSONField(null=True)

    class Meta:
        ordering = ["pk"]
        constraints = [
            models.CheckConstraint(
                condition=Q(state="done", sheet__isnull=False) & ~Q(status="")
                | ~Q(state="done") & Q(sheet__isnull=True, status=""),
                name="run_has_result_only_when_done",
            )
        ]

    def __str__(self) -> str:
        return self.title

    def get_absolute_url(self) -> str:
        return reverse("run", args=[self.pk])

    @cached_property
    def record(self) -> SheetRecord:
        return SheetRecord.model_validate(self.sheet)

    @property
    def utilisation_text(self) -> str:
        return format_utilisation(self.utilisation)


class Sizing(Job):
    """The latest search for a wall's lightest bars."""

    task = "calcs.tasks.size"

    wall = models.OneToOneField(Wall, models.CASCADE, related_name="sizing")
    calculation = models.JSONField()
    stamp = models.CharField(max_length=64)
    result = models.JSONField(null=True)

    class Meta:
        ordering = ["wall"]

    def __str__(self) -> str:
        return f"Sizing of {self.wall}"

    @cached_property
    def search(self) -> Search:
        return Search.model_validate(self.result or {"candidates": []})
