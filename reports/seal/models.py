from functools import cached_property

from cryptography import x509
from django.db import models
from django.db.models import Q
from django.utils import timezone

from projects.models import Firm, User

from .credentials import out_of_date, plain_name


class Certificate(models.Model):
    """What a firm seals with, or once did. It is never deleted: its seals are verified against it."""

    firm = models.ForeignKey(Firm, models.PROTECT, related_name="certificates")
    pem = models.TextField(help_text="The certificate, then those of its authorities.")
    fingerprint = models.CharField(max_length=95)
    encrypted_key = models.TextField(blank=True, help_text="Erased when the certificate is replaced.")
    generated = models.BooleanField()
    added_by = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    added_at = models.DateTimeField(default=timezone.now)
    replaced_at = models.DateTimeField(null=True)

    class Meta:
        app_label = "reports"
        ordering = ["-added_at", "-pk"]
        constraints = [
            models.UniqueConstraint(
                fields=["firm"], condition=Q(replaced_at=None), name="one_certificate_in_use"
            )
        ]

    def __str__(self) -> str:
        return plain_name(self.public.subject)

    @cached_property
    def chain(self) -> list[x509.Certificate]:
        return x509.load_pem_x509_certificates(self.pem.encode())

    @property
    def public(self) -> x509.Certificate:
        return self.chain[0]

    @property
    def issuer(self) -> str:
        """Empty if it is self-signed."""
        return "" if self.public.issuer == self.public.subject else plain_name(self.public.issuer)

    @property
    def lapse(self) -> str:
        return out_of_date(self.public)
