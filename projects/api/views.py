"""The person behind a token, and a project's audit log."""

from typing import Any

from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from ..models import Project, Role
from .endpoint import Endpoint, Shape, operation


class PersonSerializer(Shape):
    id = serializers.IntegerField()
    name = serializers.CharField()


class MembershipSerializer(PersonSerializer):
    roles = serializers.ListField(child=serializers.ChoiceField(Role.values))


class MeSerializer(PersonSerializer):
    email = serializers.CharField()
    firms = MembershipSerializer(many=True)


class EventSerializer(Shape):
    id = serializers.IntegerField()
    at = serializers.DateTimeField()
    actor = PersonSerializer()
    action = serializers.CharField()
    subject = serializers.CharField()
    details = serializers.DictField()


class Me(Endpoint):
    @operation("general", "get_me", MeSerializer)
    def get(self, request: Request) -> Response:
        """The token's owner, with their firms and roles."""
        user = self.user
        firms: list[Any] = [
            {"id": firm.pk, "name": firm.name, "roles": sorted(user.roles_in(firm.pk))}
            for firm in user.firms()
        ]
        return Response({"id": user.pk, "name": user.name, "email": user.email, "firms": firms})


class Timeline(Endpoint):
    @operation("projects", "list_events", EventSerializer(many=True))
    def get(self, request: Request, pk: int) -> Response:
        """Every change to the project, the latest first."""
        return self.page(
            self.guard(Project, pk).events.select_related("actor").order_by("-pk"), EventSerializer
        )
