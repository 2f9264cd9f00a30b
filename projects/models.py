from typing import Any

from django.contrib.auth.base_user import AbstractBaseUser, BaseUserManager
from django.db import models
from django.db.models.functions import Lower
from django.urls import reverse
from django.utils import timezone

from .accounts.tokens import digest


class Firm(models.Model):
    name = models.CharField(max_length=80, unique=True)
    details = models.TextField(
        max_length=400, blank=True, help_text="Address and contacts, printed on each cover."
    )
    logo = models.FileField(
        max_length=200, blank=True, help_text="Never overwritten or deleted: packages refer to it."
    )
    require_two_step = models.BooleanField(default=False)

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("firm", args=[self.pk])


class Role(models.TextChoices):
    ADMIN = "admin"
    ENGINEER = "engineer"
    REVIEWER = "reviewer"
    VIEWER = "viewer"


class UserManager(BaseUserManager["User"]):
    def get_by_natural_key(self, username: str | None) -> "User":
        return self.get(email__iexact=username)


class User(AbstractBaseUser):
    email = models.EmailField(unique=True)
    name = models.CharField(max_length=80)
    initials = models.CharField(max_length=6, blank=True)
    registration_number = models.CharField(max_length=30, blank=True)
    is_active = models.BooleanField(default=True)
    from_invitation = models.BooleanField(
        default=False, help_text="Made by whoever held a link, who may not be the owner of the email."
    )

    USERNAME_FIELD = "email"
    EMAIL_FIELD = "email"
    REQUIRED_FIELDS = ["name"]

    objects = UserManager()

    class Meta:
        constraints = [models.UniqueConstraint(Lower("email"), name="email_in_any_case")]

    def __str__(self) -> str:
        return self.name

    def save(self, *args: Any, **kwargs: Any) -> None:
        self.email = self.email.lower()  # as allauth looks it up
        super().save(*args, **kwargs)

    def roles_in(self, firm_id: int) -> set[str]:
        return set(self.memberships.filter(firm_id=firm_id).values_list("role", flat=True))

    def firms(self, role: Role | None = None) -> "models.QuerySet[Firm]":
        memberships = self.memberships.filter(role=role) if role else self.memberships.all()
        return Firm.objects.filter(pk__in=memberships.values("firm")).order_by("name")

    def administered_firms(self) -> "models.QuerySet[Firm]":
        return self.firms(Role.ADMIN)


class Membership(models.Model):
    """One role of one person in one firm."""

    user = models.ForeignKey(User, models.CASCADE, related_name="memberships")
    firm = models.ForeignKey(Firm, models.CASCADE, related_name="memberships")
    role = models.CharField(max_length=10, choices=Role)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["user", "firm", "role"], name="role_once")]

    def __str__(self) -> str:
        return f"{self.user}, {self.role} at {self.firm}"


class FormerMember(models.Model):
    """Someone deactivated in a firm. They have no Membership there, so no query can mistake them for a member."""

    user = models.ForeignKey(User, models.CASCADE, related_name="+")
    firm = models.ForeignKey(Firm, models.CASCADE, related_name="former_members")
    roles = models.JSONField(help_text="Given back on reactivation.")

    class Meta:
        constraints = [models.UniqueConstraint(fields=["user", "firm"], name="former_member_once")]

    def __str__(self) -> str:
        return f"{self.user}, formerly at {self.firm}"


class Invitation(models.Model):
    """Deleted when it is accepted or revoked. The audit log keeps its story."""

    firm = models.ForeignKey(Firm, models.CASCADE, related_name="invitations")
    email = models.EmailField()
    roles = models.JSONField()
    token_sha256 = models.CharField(max_length=64, unique=True)
    invited_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    expires_at = models.DateTimeField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["firm", "email"], name="invited_once")]

    def __str__(self) -> str:
        return self.email

    @property
    def expired(self) -> bool:
        return self.expires_at <= timezone.now()


class SetupToken(models.Model):
    """Lets its holder make the first firm and its admin."""

    sha256 = models.CharField(max_length=64, unique=True)

    def __str__(self) -> str:
        return self.sha256


class Editable(models.Model):
    """Holds inputs to calculations."""

    version = models.PositiveIntegerField(default=0, help_text="Counts saves, to catch two people editing.")
    format = models.PositiveSmallIntegerField(default=1, help_text="The calculation format of its JSON.")
    editors = models.ManyToManyField(User, related_name="+", help_text="They may not approve its results.")
    saved_at = models.DateTimeField(auto_now=True)

    class Meta:
        abstract = True


class Project(Editable):
    firm = models.ForeignKey(Firm, models.PROTECT, related_name="projects")
    name = models.CharField(max_length=120)
    job_number = models.CharField(max_length=24)
    client = models.CharField(max_length=120, blank=True)
    address = models.CharField(max_length=200, blank=True)
    region = models.CharField(max_length=10)
    site = models.JSONField(default=dict)
    settings = models.JSONField(default=dict, help_text="Editions of standards, and national parameters.")
    archived = models.BooleanField(default=False)

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("project", args=[self.pk])


class Storey(models.Model):
    project = models.ForeignKey(Project, models.CASCADE, related_name="storeys")
    position = models.PositiveSmallIntegerField(help_text="From the bottom up.")
    name = models.CharField(max_length=30)
    height_m = models.FloatField()
    details = models.JSONField(default=dict, help_text="What the project's region asks of a storey.")

    class Meta:
        ordering = ["position"]
        constraints = [
            models.UniqueConstraint(fields=["project", "name"], name="storey_name_once"),
            models.CheckConstraint(condition=models.Q(height_m__gt=0), name="storey_has_height"),
        ]

    def __str__(self) -> str:
        return self.name


class Wall(Editable):
    project = models.ForeignKey(Project, models.CASCADE, related_name="walls")
    name = models.CharField(max_length=120)
    method = models.CharField(max_length=40)
    inputs = models.JSONField(default=dict, help_text="The method's inputs, less those from the project.")
    pier = models.CharField(max_length=120, blank=True, help_text="Its label in imported force tables.")
    storey = models.ForeignKey(
        Storey,
        models.RESTRICT,
        null=True,
        related_name="walls",
        help_text="For a method that covers one storey.",
    )
    x_m = models.FloatField(null=True)
    y_m = models.FloatField(null=True)
    direction = models.CharField(max_length=1, blank=True, help_text="x or y, for a wall on the plan.")

    class Meta:
        ordering = ["pk"]
        constraints = [
            models.UniqueConstraint(fields=["project", "name"], name="wall_name_once"),
            models.CheckConstraint(
                condition=models.Q(direction="", x_m=None, y_m=None)
                | models.Q(direction__in=["x", "y"], x_m__isnull=False, y_m__isnull=False),
                name="wall_wholly_on_plan_or_off",
            ),
        ]

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("wall", args=[self.pk])


class ForceImport(models.Model):
    """A table of forces. The file itself is never kept: a workbook can hold its user's licence number."""

    class State(models.TextChoices):
        PENDING = "pending"
        CURRENT = "current"
        REPLACED = "replaced"
        REMOVED = "removed"

    project = models.ForeignKey(Project, models.CASCADE, related_name="imports")
    state = models.CharField(max_length=10, choices=State, default=State.PENDING)
    replaces = models.ForeignKey("self", models.SET_NULL, null=True, related_name="+")
    file_name = models.CharField(max_length=200)
    sha256 = models.CharField(max_length=64)
    table = models.JSONField(null=True, help_text="What was read, until it is imported.")
    summary = models.JSONField(default=dict, help_text="How it was read, what was chosen, and what changed.")
    imported_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    imported_at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return self.file_name

    def get_absolute_url(self) -> str:
        return reverse("import", args=[self.pk])


class ImportedWall(models.Model):
    """One wall's part of an import. Its load cases are never edited, only replaced with it."""

    source = models.ForeignKey(ForceImport, models.CASCADE, related_name="walls")
    wall = models.ForeignKey(Wall, models.CASCADE, related_name="imports")
    count = models.PositiveIntegerField()
    notes = models.JSONField(help_text="The calculation file's load notes.")

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return f"{self.wall} from {self.source}"


class LoadCase(models.Model):
    wall = models.ForeignKey(Wall, models.CASCADE, related_name="load_cases")
    position = models.PositiveIntegerField()
    name = models.CharField(max_length=80)
    kind = models.CharField(max_length=30)
    storey = models.ForeignKey(Storey, models.RESTRICT, null=True, related_name="load_cases")
    actions = models.JSONField(default=dict)
    imported = models.ForeignKey(ImportedWall, models.CASCADE, null=True, related_name="load_cases")
    row = models.PositiveIntegerField(null=True, help_text="In the imported file.")

    class Meta:
        ordering = ["imported_id", "position"]

    def __str__(self) -> str:
        return self.name


class AuditEvent(models.Model):
    # Unconstrained, so that a deleted project's events can stay as they were written.
    project = models.ForeignKey(
        Project, models.DO_NOTHING, db_constraint=False, null=True, related_name="events"
    )
    firm = models.ForeignKey(Firm, models.PROTECT, null=True, related_name="events")
    actor = models.ForeignKey(User, models.PROTECT, related_name="+")
    action = models.CharField(max_length=40)
    subject = models.CharField(max_length=200)
    details = models.JSONField(default=dict)
    at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return f"{self.actor}: {self.action}, {self.subject}"


class Token(models.Model):
    """Lets a script act as its owner. Deleted when it is revoked; the audit log keeps its story."""

    user = models.ForeignKey(User, models.CASCADE, related_name="tokens")
    name = models.CharField(max_length=80)
    sha256 = models.CharField(max_length=64, unique=True)
    password_stamp = models.CharField(
        max_length=64, help_text="Of its owner's stored password when it was made."
    )
    created_at = models.DateTimeField(auto_now_add=True)
    last_used_at = models.DateTimeField(null=True)

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return self.name

    @property
    def ended(self) -> bool:
        """As a session does, so that taking an account back shuts out whoever held it."""
        return self.password_stamp != digest(self.user.password)
