"""Make and revoke personal tokens. Each change is one transaction with its audit event."""

from django.db import transaction

from ..accounts.audit import record_in_their_firms
from ..accounts.tokens import digest, new_token
from ..models import Token, User


@transaction.atomic
def create(user: User, name: str) -> str:
    """Give the secret, which is stored nowhere."""
    secret = f"wallcalc_{new_token()}"
    user.tokens.create(name=name, sha256=digest(secret), password_stamp=digest(user.password))
    record_in_their_firms(user, "API token made", name)
    return secret


@transaction.atomic
def revoke(token: Token) -> None:
    token.delete()
    record_in_their_firms(token.user, "API token revoked", token.name)
