"""Keep a firm's certificates, and seal with the one in use."""

import io
import logging

import pikepdf
from cryptography.hazmat.primitives.serialization import Encoding
from django.db import transaction
from django.utils import timezone

from projects.accounts.audit import record_at
from projects.models import Firm, User

from . import SealError, vault
from .checking import examine
from .credentials import Credentials, fingerprint, generate
from .models import Certificate
from .signing import sign

logger = logging.getLogger(__name__)


def seal_pdf(content: bytes, firm: Firm) -> bytes:
    certificate = certificate_in_use(firm)
    if certificate.lapse:
        raise SealError(
            f"The firm's certificate {certificate.lapse}. An admin can upload or generate another."
        )
    key = vault.decrypt(certificate.encrypted_key)
    return _sign_and_check(content, Credentials(key, certificate.public, certificate.chain[1:]))


def certificate_in_use(firm: Firm) -> Certificate:
    """Generated on first use, and again when a generated one runs out. The firm's own is never replaced unasked."""
    if certificate := _standing(firm):
        return certificate
    fresh = _unsaved(firm, generate(firm.name), None, generated=True)  # slow, so before the lock
    with transaction.atomic():
        _lock(firm)
        return _standing(firm) or _put_in_use(fresh)


def replace_certificate(firm: Firm, actor: User, own: Credentials | None = None) -> Certificate:
    """With the firm's own, which is tried out first, or else with a generated one."""
    if own:
        blank, trial = pikepdf.new(), io.BytesIO()
        blank.add_blank_page()
        blank.save(trial)
        _sign_and_check(trial.getvalue(), own)
    fresh = _unsaved(firm, own or generate(firm.name), actor, generated=own is None)
    with transaction.atomic():
        _lock(firm)
        record_at(firm, actor, "certificate replaced", firm, "Uploaded" if own else "Generated")
        return _put_in_use(fresh)


def _sign_and_check(content: bytes, credentials: Credentials) -> bytes:
    try:
        sealed = sign(content, credentials)
    except Exception as error:
        logger.exception("Signing failed")
        raise SealError("The signature could not be made. The server's log gives the cause.") from error
    # An issue is made once, so a seal that would not verify must never be stored.
    if fault := examine(sealed, [credentials.certificate]).fault:
        raise SealError(f"A PDF sealed with this certificate does not verify. {fault.value}")
    return sealed


def _standing(firm: Firm) -> Certificate | None:
    found = Certificate.objects.filter(firm=firm, replaced_at=None).first()
    return None if found and found.generated and found.lapse else found


def _lock(firm: Firm) -> None:
    Firm.objects.select_for_update().get(pk=firm.pk)


def _unsaved(firm: Firm, credentials: Credentials, actor: User | None, *, generated: bool) -> Certificate:
    chain = (credentials.certificate, *credentials.chain)
    return Certificate(
        firm=firm,
        pem="".join(each.public_bytes(Encoding.PEM).decode() for each in chain),
        fingerprint=fingerprint(credentials.certificate),
        encrypted_key=vault.encrypt(credentials.key),
        generated=generated,
        added_by=actor,
    )


def _put_in_use(certificate: Certificate) -> Certificate:
    in_use = Certificate.objects.filter(firm=certificate.firm, replaced_at=None)
    in_use.update(replaced_at=timezone.now(), encrypted_key="")
    certificate.save()
    return certificate
