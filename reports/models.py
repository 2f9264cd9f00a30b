import secrets

from django.db import models
from django.db.models import F, Q
from django.urls import reverse

from calcs.models import Job, Run
from projects.models import Project, User, Wall


def new_token() -> str:
    return secrets.token_urlsafe(16)


class Package(models.Model):
    """One revision of an ordered set of runs. services.py moves it between states."""

    class State(models.TextChoices):
        DRAFT = "draft"
        IN_REVIEW = "in-review", "In review"
        WITHDRAWN = "withdrawn"
        CHANGES_REQUESTED = "changes-requested", "Changes requested"
        APPROVED = "approved"
        """Until its PDF is stored."""
        ISSUED = "issued"
        SUPERSEDED = "superseded"

    project = models.ForeignKey(Project, models.PROTECT, related_name="packages")
    title = models.CharField(max_length=120)
    revision = models.CharField(max_length=4, default="A")
    previous = models.OneToOneField("self", models.PROTECT, null=True, related_name="following")
    state = models.CharField(max_length=20, choices=State, default=State.DRAFT)
    authors = models.ManyToManyField(User, related_name="+", help_text="They may not approve it.")
    title_block = models.JSONField(null=True, help_text="Names and dates as they stood when it was signed.")
    submitted_by = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    submitted_at = models.DateTimeField(null=True)
    reviewed_by = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    reviewed_at = models.DateTimeField(null=True)
    review_note = models.TextField(blank=True)
    first = models.ForeignKey(
        "self", models.PROTECT, null=True, related_name="+", help_text="Revision A, for the later ones."
    )
    scope = models.TextField(blank=True)
    prints_comments = models.BooleanField(default=False)
    letterhead = models.JSONField(
        null=True, help_text="The firm's details and logo as they stood at submission."
    )
    asked = models.ForeignKey(
        User, models.PROTECT, null=True, related_name="+", help_text="The chosen reviewer."
    )
    digest = models.CharField(max_length=64, blank=True, help_text="SHA-256 of what the reviewer approved.")
    base_url = models.CharField(max_length=200, blank=True, help_text="For links in its emails and its PDF.")
    token = models.CharField(
        max_length=32, unique=True, default=new_token, help_text="In its public address."
    )

    class Meta:
        ordering = ["-pk"]
        constraints = [
            models.CheckConstraint(
                condition=Q(state="draft") | Q(submitted_by__isnull=False), name="package_has_submitter"
            ),
            models.CheckConstraint(
                condition=Q(state__in=["draft", "in-review", "withdrawn"])
                | Q(reviewed_by__isnull=False) & ~Q(reviewed_by=F("submitted_by")),
                name="package_has_second_person",
            ),
        ]

    def __str__(self) -> str:
        return f"{self.title}, revision {self.revision}"

    def get_absolute_url(self) -> str:
        return reverse("package", args=[self.pk])

    @property
    def is_draft(self) -> bool:
        return self.state == self.State.DRAFT

    @property
    def is_approved(self) -> bool:
        return self.state in (self.State.APPROVED, self.State.ISSUED, self.State.SUPERSEDED)

    @property
    def series(self) -> int:
        """The id of its first revision, which comments and ticks belong to."""
        return self.first_id or self.pk

    def revisions(self) -> "models.QuerySet[Package]":
        return Package.objects.filter(Q(pk=self.series) | Q(first=self.series)).order_by("pk")

    def earlier(self) -> list["Package"]:
        """The revisions before this one, oldest first."""
        return list(self.revisions().filter(pk__lt=self.pk))


class Item(models.Model):
    """A sheet of a package. In a draft it follows its wall; submitting fixes its run."""

    package = models.ForeignKey(Package, models.CASCADE, related_name="items")
    position = models.PositiveIntegerField()
    wall = models.ForeignKey(Wall, models.SET_NULL, null=True, related_name="+")
    subject = models.BigIntegerField(
        help_text="The wall's id, which ties revisions together even once it is deleted."
    )
    in_full = models.BooleanField(default=True)
    notes = models.JSONField(default=list, help_text="Each has text, author, and a sketch's file and sha256.")
    run = models.ForeignKey(Run, models.PROTECT, null=True, related_name="+")
    justifications = models.JSONField(default=dict, help_text="By the id of the check that does not pass.")

    class Meta:
        ordering = ["position"]
        constraints = [models.UniqueConstraint(fields=["package", "wall"], name="wall_once_in_package")]

    def __str__(self) -> str:
        return str(self.run or self.wall)

    def get_absolute_url(self) -> str:
        return reverse("package-sheet", args=[self.pk])

    @property
    def project(self) -> Project:
        return self.package.project


class Thread(models.Model):
    """Comments pinned to one place on a sheet, in this revision and every later one."""

    series = models.ForeignKey(Package, models.CASCADE, related_name="+")
    raised_in = models.ForeignKey(Package, models.CASCADE, related_name="+")
    subject = models.BigIntegerField(help_text="As on the Item.")
    sheet_title = models.CharField(max_length=120)
    anchor = models.CharField(max_length=200, blank=True, help_text="Empty for the whole sheet.")
    label = models.CharField(max_length=200)
    resolved_by = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return f"{self.sheet_title}: {self.label}"

    @property
    def project(self) -> Project:
        return self.series.project


class Comment(models.Model):
    thread = models.ForeignKey(Thread, models.CASCADE, related_name="comments")
    author = models.ForeignKey(User, models.PROTECT, related_name="+")
    text = models.TextField()
    at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return self.text


class Tick(models.Model):
    """A reviewer has been through a sheet. It holds in any revision where the sheet is the same."""

    package = models.ForeignKey(Package, models.CASCADE, related_name="ticks")
    subject = models.BigIntegerField()
    digest = models.CharField(max_length=64)
    reviewer = models.ForeignKey(User, models.PROTECT, related_name="+")

    class Meta:
        ordering = ["pk"]
        constraints = [models.UniqueConstraint(fields=["package", "subject", "reviewer"], name="tick_once")]

    def __str__(self) -> str:
        return f"{self.reviewer} in revision {self.package.revision}"


class Notice(Job):
    """A line in someone's inbox. Its job is the email, so a mail failure loses nothing."""

    task = "reports.tasks.mail"

    to = models.ForeignKey(User, models.CASCADE, related_name="notices")
    package = models.ForeignKey(Package, models.CASCADE, related_name="+")
    headline = models.CharField(max_length=400)
    text = models.TextField(blank=True)
    path = models.CharField(max_length=200)
    read = models.BooleanField(default=False)

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return self.headline


class Rendering(Job):
    """A PDF of a package. Once made, it is never made again."""

    task = "reports.tasks.render"

    package = models.ForeignKey(Package, models.CASCADE, related_name="renderings")
    is_issue = models.BooleanField()
    contents = models.JSONField(help_text="The document, with run ids in place of its sheets.")
    file = models.FileField(max_length=200, blank=True)
    sha256 = models.CharField(max_length=64, blank=True)

    class Meta:
        ordering = ["pk"]
        constraints = [
            models.UniqueConstraint(fields=["package"], condition=Q(is_issue=True), name="issued_once")
        ]

    def __str__(self) -> str:
        return f"{self.package}{'' if self.is_issue else ' (draft)'}"

    @property
    def project(self) -> Project:
        return self.package.project


class EarlierIssue(models.Model):
    """A PDF that came with an imported project. It was signed off elsewhere, so it is kept and not vouched for."""

    project = models.ForeignKey(Project, models.PROTECT, related_name="earlier_issues")
    title = models.CharField(max_length=200)
    title_block = models.JSONField()
    file = models.FileField(max_length=200)
    sha256 = models.CharField(max_length=64)

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return self.title


from .seal.models import Certificate  # noqa: E402, F401
