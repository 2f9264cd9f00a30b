"""Signing in, and a firm's people."""

from django.core.exceptions import ValidationError
from django.http import HttpRequest


def confirm_password(request: HttpRequest, password: str) -> str:
    """Give "" if this is the signed-in person's password, and otherwise a message for its field.

    Wrong ones count with failed sign-ins. The count is in the database, so call this while handling a POST
    and outside any transaction that a refusal would roll back.
    """
    from allauth.account.adapter import get_adapter  # Django imports this package before models can load.

    if not password:
        return "Enter your password."
    try:
        right = get_adapter(request).authenticate(
            request, email=request.user.get_username(), password=password
        )
    except ValidationError as error:
        return error.messages[0]
    return "" if right == request.user else "This is not your password."
