from django.conf import settings
from django.db import models

from ..accounts.tokens import digest


class Token(models.Model):
    """Lets a script act as its owner. Deleted when it is revoked; the audit log keeps its story."""

    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="tokens")
    name = models.CharField(max_length=80)
    sha256 = models.CharField(max_length=64, unique=True)
    password_stamp = models.CharField(
        max_length=64, help_text="Of its owner's stored password when it was made."
    )
    created_at = models.DateTimeField(auto_now_add=True)
    last_used_at = models.DateTimeField(null=True)

    class Meta:
        app_label = "projects"
        ordering = ["-pk"]

    def __str__(self) -> str:
        return self.name

    @property
    def ended(self) -> bool:
        """As a session does, so that taking an account back shuts out whoever held it."""
        return self.password_stamp != digest(self.user.password)
