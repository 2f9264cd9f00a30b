"""Assemble a package, and take it through review."""

from typing import Any

from django.db import transaction
from django.urls import reverse
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from projects.accounts import confirm_password
from projects.api.endpoint import Endpoint, Shape, created, operation
from projects.api.errors import Invalid
from projects.models import Project, Role
from projects.views import absolute
from reports import drafts, services
from reports.contents import parts_of
from reports.forms import LONGEST_NOTE
from reports.models import Package
from reports.states import lock, reviewers_for

from .shapes import PEOPLE, PackageSerializer, PackageSummarySerializer, described


def _ids(help_text: str, **more: Any) -> serializers.ListField:
    return serializers.ListField(child=serializers.IntegerField(), help_text=help_text, **more)


def words(**more: Any) -> serializers.CharField:
    return serializers.CharField(max_length=LONGEST_NOTE, allow_blank=True, **more)


class PackageChangeSerializer(Shape):
    title = serializers.CharField(max_length=120, required=False)
    walls = _ids("In the order of their sheets.", min_length=1, required=False)
    summarised = _ids("The walls to print without their working.", required=False)
    scope = words(required=False)
    prints_comments = serializers.BooleanField(required=False)


class NewPackageSerializer(PackageChangeSerializer):
    title = serializers.CharField(max_length=120)
    walls = _ids("In the order of their sheets.", min_length=1)


class JustificationsSerializer(Shape):
    justifications = serializers.DictField(child=words(), help_text="By each shortfall's key. Others stay.")


class SubmissionSerializer(Shape):
    runs = _ids("Each sheet's run, in order, as you read them.")
    reviewer = serializers.IntegerField(required=False, help_text="Left out, every reviewer is told.")


class ChangesRequestSerializer(Shape):
    note = words(default="")


class ApprovalSerializer(Shape):
    digest = serializers.CharField(help_text="The package's, as you read it.")
    password = serializers.CharField(trim_whitespace=False, style={"input_type": "password"})
    accepted = serializers.ListField(
        child=serializers.CharField(), required=False, help_text="The keys of the shortfalls that you accept."
    )
    note = words(default="", help_text="Printed on the cover.")


class Drafting(Endpoint):
    @transaction.atomic
    def save(self, package: Package, given: dict[str, Any]) -> None:
        if package.pk:
            lock(package, self.user, Role.ENGINEER, Package.State.DRAFT)
        items = list(package.items.exclude(wall=None)) if package.pk else []
        walls = {wall.pk: wall for wall in package.project.walls.all()}
        ids = given.pop("walls", [item.wall_id for item in items])
        if not set(ids) <= set(walls) or len(set(ids)) < len(ids):
            raise Invalid.at("walls", "Must be walls of this project, each named once.")
        if not set(given.get("summarised", [])) <= set(ids):
            raise Invalid.at("summarised", "Must be among the package's walls.")
        short = given.pop("summarised", [item.wall_id for item in items if not item.in_full])
        title, base_url = given.pop("title", package.title), absolute(self.page_request)
        drafts.save_draft(
            package, self.user, title, [walls[pk] for pk in ids], short, base_url=base_url, **given
        )


def _created(package: Package) -> Response:
    return created(described(package.pk), reverse("api-package", args=[package.pk]))


class Packages(Drafting):
    @operation("packages", "list_packages", PackageSummarySerializer(many=True))
    def get(self, request: Request, pk: int) -> Response:
        """Every revision of a project's packages, the latest first."""
        return self.page(self.guard(Project, pk).packages.select_related(*PEOPLE), PackageSummarySerializer)

    @operation("packages", "create_package", PackageSerializer, NewPackageSerializer, 201)
    def post(self, request: Request, pk: int) -> Response:
        """Start a draft."""
        package = Package(project=self.guard(Project, pk, Role.ENGINEER))
        self.save(package, self.read(NewPackageSerializer))
        return _created(package)


class PackageDetail(Drafting):
    @operation("packages", "get_package", PackageSerializer)
    def get(self, request: Request, pk: int) -> Response:
        """A package, with its sheets."""
        return Response(described(self.guard(Package, pk).pk))

    @operation("packages", "update_package", PackageSerializer, PackageChangeSerializer)
    def patch(self, request: Request, pk: int) -> Response:
        """Change a draft."""
        self.save(self.guard(Package, pk, Role.ENGINEER), self.read(PackageChangeSerializer))
        return Response(described(pk))


class Justify(Endpoint):
    @operation("packages", "justify_package", PackageSerializer, JustificationsSerializer)
    def post(self, request: Request, pk: int) -> Response:
        """Say why checks that do not pass can be accepted."""
        package = self.guard(Package, pk, Role.ENGINEER)
        texts = self.read(JustificationsSerializer)["justifications"]
        keys = {each.key for part in parts_of(package) for each in part.shortfalls}
        if unknown := [key for key in texts if key not in keys]:
            raise Invalid((("justifications", key), "The package has no such shortfall.") for key in unknown)
        drafts.justify(package, self.user, texts)
        return Response(described(pk))


class Submit(Endpoint):
    @operation("packages", "submit_package", PackageSerializer, SubmissionSerializer)
    def post(self, request: Request, pk: int) -> Response:
        """Freeze a draft, and ask for its review."""
        package, given = self.guard(Package, pk, Role.ENGINEER), self.read(SubmissionSerializer)
        asked = next((each for each in reviewers_for(package) if each.pk == given.get("reviewer")), None)
        if "reviewer" in given and asked is None:
            raise Invalid.at("reviewer", "Must be one of the package's `reviewers`.")
        Package.objects.filter(pk=pk, state=Package.State.DRAFT).update(base_url=absolute(self.page_request))
        services.submit(package, self.user, ",".join(map(str, given["runs"])), asked)
        return Response(described(pk))


class Withdraw(Endpoint):
    @operation("packages", "withdraw_package", PackageSerializer)
    def post(self, request: Request, pk: int) -> Response:
        """Take a package out of review."""
        services.withdraw(self.guard(Package, pk, Role.ENGINEER), self.user)
        return Response(described(pk))


class Revise(Endpoint):
    @operation("packages", "revise_package", PackageSerializer, status=201)
    def post(self, request: Request, pk: int) -> Response:
        """Start the next revision, as a draft."""
        return _created(drafts.revise(self.guard(Package, pk, Role.ENGINEER), self.user))


class RequestChanges(Endpoint):
    @operation("review", "request_changes", PackageSerializer, ChangesRequestSerializer)
    def post(self, request: Request, pk: int) -> Response:
        """Send a package back. It needs a note or an open comment."""
        package = self.guard(Package, pk, Role.REVIEWER)
        services.request_changes(package, self.user, self.read(ChangesRequestSerializer)["note"])
        return Response(described(pk))


class Approve(Endpoint):
    @operation("review", "approve_package", PackageSerializer, ApprovalSerializer)
    def post(self, request: Request, pk: int) -> Response:
        """Sign a package, and queue its PDF. It needs your tick on every sheet, and no open comment."""
        package, given = self.guard(Package, pk, Role.REVIEWER), self.read(ApprovalSerializer)
        if problem := confirm_password(self.page_request, given["password"]):
            raise Invalid.at("password", problem)
        services.approve(package, self.user, given["digest"], given["note"], given.get("accepted", ()))
        return Response(described(pk))
