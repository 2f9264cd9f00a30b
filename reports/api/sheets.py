"""One sheet of a package: its notes, comments and tick."""

from typing import Any

from django.core.exceptions import PermissionDenied
from django.http import Http404, HttpResponse
from django.urls import reverse
from rest_framework import serializers
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response

from calcs.api.imports import Upload
from calcs.sheet.render import anchors
from calcs.sheet.typeset import plain_text
from projects import images
from projects.api.endpoint import Endpoint, Shape, created, operation
from projects.api.errors import Invalid
from projects.api.parsing import StrictJSONParser
from projects.models import Project, Role
from reports import drafts, review
from reports.contents import Part, parts_of, threads_of
from reports.forms import LONGEST_NOTE
from reports.models import Item, Package, Thread
from reports.views import sheets as pages

from .packages import words
from .shapes import SheetSerializer, ThreadSerializer, sheet_facts


class SheetDetailSerializer(SheetSerializer):
    anchors = serializers.DictField(
        child=serializers.CharField(), help_text="The places that take a comment."
    )


class NewNoteSerializer(Shape):
    text = words(default="")
    sketch = Upload(required=False, help_text="PNG or JPEG, up to 10 MB.")


class NewCommentSerializer(Shape):
    text = serializers.CharField(max_length=LONGEST_NOTE)


class NewThreadSerializer(NewCommentSerializer):
    anchor = serializers.CharField(
        default="", allow_blank=True, help_text="Left out, it is on the whole sheet."
    )


class ThreadChangeSerializer(Shape):
    resolved = serializers.BooleanField()


def _part(item: Item) -> Part:
    """A draft loses the sheet of a wall that is deleted."""
    for part in parts_of(item.package, item):
        return part
    raise Http404


def _described(item: Item) -> Any:
    part = _part(item)
    places = {key: plain_text(label) for key, label in anchors(part.run.record).items()} if part.run else {}
    facts = sheet_facts(part, review.ticks_on(item.package, [part])[item.pk])
    return SheetDetailSerializer(facts | {"anchors": places}).data


class SheetDetail(Endpoint):
    @operation("packages", "get_sheet", SheetDetailSerializer)
    def get(self, request: Request, pk: int) -> Response:
        """One sheet of a package."""
        return Response(_described(self.guard(Item, pk)))


class Notes(Endpoint):
    parser_classes = (StrictJSONParser, MultiPartParser)

    @operation("packages", "add_note", SheetDetailSerializer, NewNoteSerializer, 201)
    def post(self, request: Request, pk: int) -> Response:
        """Add words, a sketch or both to a draft's sheet."""
        item, given = _part(self.guard(Item, pk, Role.ENGINEER)).item, self.read(NewNoteSerializer)
        file = given.get("sketch")
        if not (file or given["text"]):
            raise Invalid.at("text", "Write a note, or give a sketch.")
        try:
            sketch = images.clean_image(file.read(images.MOST_BYTES + 1), 2000) if file else None
        except ValueError as error:
            raise Invalid.at("sketch", str(error)) from error
        drafts.add_note(item, self.user, given["text"], sketch)
        return created(_described(item), reverse("api-sheet", args=[pk]))


class Note(Endpoint):
    @operation("packages", "remove_note", status=204)
    def delete(self, request: Request, pk: int, note: str) -> Response:
        """Take a note off a draft's sheet."""
        item = self.guard(Item, pk, Role.ENGINEER)
        if all(each["id"] != note for each in item.notes):
            raise Http404
        drafts.remove_note(item, self.user, note)
        return Response(status=204)


class Sketch(Endpoint):
    @operation("packages", "download_sketch", "image/*")
    def get(self, request: Request, pk: int, note: str) -> HttpResponse:
        """A note's picture."""
        return pages.sketch(self.page_request, pk, note)


class Tick(Endpoint):
    @operation("review", "tick_sheet", status=204)
    def put(self, request: Request, pk: int) -> Response:
        """Tick a sheet off."""
        review.tick(self.guard(Item, pk, Role.REVIEWER), self.user, True)
        return Response(status=204)

    @operation("review", "untick_sheet", status=204)
    def delete(self, request: Request, pk: int) -> Response:
        """Take your tick back."""
        review.tick(self.guard(Item, pk, Role.REVIEWER), self.user, False)
        return Response(status=204)


class PackageThreads(Endpoint):
    @operation("review", "list_threads", ThreadSerializer(many=True))
    def get(self, request: Request, pk: int) -> Response:
        """The comments raised in this revision or before it."""
        return self.page(threads_of(self.guard(Package, pk)), ThreadSerializer)


class Commenting(Endpoint):
    def require_voice(self, project: Project) -> None:
        if not {Role.ENGINEER, Role.REVIEWER} & self.user.roles_in(project.firm_id):
            raise PermissionDenied("Commenting needs the engineer or the reviewer role.")
        if project.archived:
            raise PermissionDenied("This project is archived.")


class SheetThreads(Commenting):
    @operation("review", "start_thread", ThreadSerializer, NewThreadSerializer, 201)
    def post(self, request: Request, pk: int) -> Response:
        """Comment on a sheet, or on one of its anchors."""
        item = self.guard(Item, pk)
        self.require_voice(item.project)
        given, run = self.read(NewThreadSerializer), _part(item).run
        if run and given["anchor"] not in ("", *anchors(run.record)):
            raise Invalid.at("anchor", "Must be one of the sheet's `anchors`.")
        thread = review.start_thread(item, self.user, given["anchor"], given["text"])
        return created(ThreadSerializer(thread).data, reverse("api-thread", args=[thread.pk]))


class ThreadDetail(Commenting):
    @operation("review", "get_thread", ThreadSerializer)
    def get(self, request: Request, pk: int) -> Response:
        """A thread, with its comments."""
        return Response(ThreadSerializer(self.guard(Thread, pk)).data)

    @operation("review", "update_thread", ThreadSerializer, ThreadChangeSerializer)
    def patch(self, request: Request, pk: int) -> Response:
        """Resolve a thread, or reopen it."""
        thread = self.guard(Thread, pk)
        self.require_voice(thread.project)
        review.answer(thread, self.user, "", self.read(ThreadChangeSerializer)["resolved"])
        return Response(ThreadSerializer(thread).data)


class Comments(Commenting):
    @operation("review", "reply", ThreadSerializer, NewCommentSerializer, 201)
    def post(self, request: Request, pk: int) -> Response:
        """Reply in a thread."""
        thread = self.guard(Thread, pk)
        self.require_voice(thread.project)
        review.answer(thread, self.user, self.read(NewCommentSerializer)["text"])
        return created(ThreadSerializer(thread).data, reverse("api-thread", args=[pk]))
