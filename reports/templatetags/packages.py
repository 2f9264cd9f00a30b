"""Lets the lower apps' pages show packages without importing them."""

from django import template
from django.db.models import QuerySet

from projects.models import Role, User
from reports.models import Package

register = template.Library()


@register.filter
def awaiting_review(user: User) -> QuerySet[Package]:
    """The packages that this person may decide on."""
    waiting = Package.objects.filter(
        state=Package.State.IN_REVIEW, project__firm__in=user.firms(Role.REVIEWER)
    )
    return (
        waiting.filter(project__archived=False)
        .exclude(authors=user)
        .select_related("project", "submitted_by", "asked")
    )


@register.filter
def unread_notices(user: User) -> int:
    return user.notices.filter(read=False, package__project__firm__in=user.firms()).count()
