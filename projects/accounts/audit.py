"""The audit log's entries about a firm and its people."""

from ..models import AuditEvent, Firm, User


def record_at(
    firm: Firm, actor: User, action: str, subject: object, note: str = "", console: bool = False
) -> None:
    """Nobody is signed in at the console, so there the actor is the person who was changed."""
    details = {"note": note, "console": console}
    AuditEvent.objects.create(
        firm=firm, actor=actor, action=action, subject=str(subject)[:200], details=details
    )


def record_in_their_firms(user: User, action: str, note: str = "", console: bool = False) -> None:
    for firm in user.firms():
        record_at(firm, user, action, user.email, note, console)
