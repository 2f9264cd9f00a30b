"""Who a request is from. Only a token counts: a browser's session does not, so no other site can borrow it."""

from datetime import timedelta

from django.utils import timezone
from rest_framework import authentication
from rest_framework.exceptions import AuthenticationFailed, PermissionDenied

from ..accounts import two_step
from ..accounts.tokens import digest
from ..models import Token, User

NOTE_USE_EVERY = timedelta(minutes=1)
"""So that reading does not wait for the database's write lock each time."""


class TokenAuthentication(authentication.TokenAuthentication):
    keyword = "Bearer"

    def authenticate_credentials(self, key: str) -> tuple[User, Token]:
        token = Token.objects.select_related("user").filter(sha256=digest(key)).first()
        if token is None or token.ended or not token.user.is_active:
            raise AuthenticationFailed("This token is unknown, revoked, or ended by a change of password.")
        if two_step.is_owed(token.user):
            raise PermissionDenied("Your firm requires two-step sign-in. Set it up in a browser first.")
        now = timezone.now()
        if token.last_used_at is None or now - token.last_used_at > NOTE_USE_EVERY:
            Token.objects.filter(pk=token.pk).update(last_used_at=now)
        return token.user, token
