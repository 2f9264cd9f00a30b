"""Judge a PDF's seal against a list of certificates. It needs no database and no network."""

import io
from collections.abc import Collection
from dataclasses import dataclass
from datetime import datetime
from enum import Enum

from asn1crypto.cms import CMSVersion, ContentInfo, DigestAlgorithms
from cryptography import x509
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign.fields import MDPPerm
from pyhanko.sign.validation import validate_pdf_signature
from pyhanko.sign.validation.pdf_embedded import EmbeddedPdfSignature
from pyhanko.sign.validation.settings import KeyUsageConstraints
from pyhanko.sign.validation.status import SignatureCoverageLevel
from pyhanko_certvalidator import ValidationContext

from .credentials import plain_name


class Fault(Enum):
    NOT_PDF = "This file is not a PDF."
    DAMAGED = "This PDF is damaged or cut short."
    ENCRYPTED = "This PDF is encrypted, and an issued one never is."
    UNSEALED = "This PDF has no seal. It may be a draft, or a copy that was printed or saved afresh."
    CHANGED = "This PDF has been changed since it was sealed."
    ADDED_TO = "Something has been added to this PDF since it was sealed."
    SIGNED_AGAIN = "This PDF has more than one signature, and an issued one has only its seal."
    UNTRUSTED = "This PDF is sealed with a certificate that is not trusted here."
    NOT_CERTIFIED = "This PDF is signed, but not with a seal that forbids changes."
    INVALID = "This PDF's certificate was not valid for sealing at the time of its seal."


@dataclass(frozen=True)
class Finding:
    fault: Fault | None
    certificate: x509.Certificate | None = None
    sealed_at: datetime | None = None
    """By the sealer's own clock."""


def is_pdf(content: bytes) -> bool:
    return b"%PDF-" in content[:1024]


def examine(content: bytes, trusted: Collection[x509.Certificate]) -> Finding:
    """Only the very certificates in `trusted` count: not others from their authorities, nor any that they issued."""
    if not is_pdf(content):
        return Finding(Fault.NOT_PDF)
    try:
        reader = PdfFileReader(io.BytesIO(content))
        if reader.encrypted:
            return Finding(Fault.ENCRYPTED)
        signatures = reader.embedded_signatures
        if len(signatures) != 1:
            return Finding(Fault.SIGNED_AGAIN if signatures else Fault.UNSEALED)
        return _judge(content, signatures[0], trusted)
    except Exception:  # A malformed file can raise nearly anything in the parser.
        return Finding(Fault.DAMAGED)


def _judge(content: bytes, seal: EmbeddedPdfSignature, trusted: Collection[x509.Certificate]) -> Finding:
    certificate = x509.load_der_x509_certificate(seal.signer_cert.dump())
    plain_name(certificate.subject)  # Parsed lazily, and a malformed one should raise here.
    is_trusted, sealed_at = certificate in trusted, seal.self_reported_timestamp
    status = validate_pdf_signature(
        seal,
        # As at the time of sealing, so that a seal outlives its certificate. Trust is settled above.
        ValidationContext(trust_roots=[seal.signer_cert], moment=sealed_at, allow_fetching=False),
        # pyHanko asks for non-repudiation, which many document-signing certificates lack.
        key_usage_settings=KeyUsageConstraints(key_usage=set()),
        skip_diff=True,  # No later change is allowed, so there is none to weigh.
    )
    if not (status.intact and status.valid):
        return Finding(Fault.CHANGED)
    if status.coverage != SignatureCoverageLevel.ENTIRE_FILE:
        return Finding(Fault.ADDED_TO)
    fault = None
    if not is_trusted:
        fault = Fault.UNTRUSTED
    elif seal.docmdp_level != MDPPerm.NO_CHANGES:
        fault = Fault.NOT_CERTIFIED
    elif not _gap_is_as_written(content, seal):
        fault = Fault.CHANGED
    elif not (status.bottom_line and _was_valid(certificate, sealed_at)):
        fault = Fault.INVALID
    return Finding(fault, certificate, sealed_at)


def _was_valid(certificate: x509.Certificate, moment: datetime | None) -> bool:
    """pyHanko does not look at the dates of a certificate that is trusted directly."""
    return (
        moment is not None and certificate.not_valid_before_utc <= moment <= certificate.not_valid_after_utc
    )


def _gap_is_as_written(content: bytes, seal: EmbeddedPdfSignature) -> bool:
    """A signature cannot cover the room kept for it: its wrapping, and the zeros after that."""
    _, start, end, _ = seal.byte_range
    data, signer = seal.signed_data, seal.signer_info
    wrapped = ContentInfo({"content_type": "signed_data", "content": data}).dump().hex().upper()
    return bool(
        content[start:end] == f"<{wrapped.ljust(end - start - 2, '0')}>".encode()
        and data["version"].dump() == signer["version"].dump() == CMSVersion("v1").dump()
        and data["digest_algorithms"].dump() == DigestAlgorithms([signer["digest_algorithm"]]).dump()
    )
