"""What this installation knows of the PDFs that it has issued."""

import hashlib
import re
from dataclasses import dataclass

from cryptography import x509

from reports.models import Package, Rendering
from reports.storage import read_intact

from .checking import Fault, examine, is_pdf
from .models import Certificate

ISSUED = (Package.State.ISSUED, Package.State.SUPERSEDED)


@dataclass(frozen=True)
class Answer:
    is_this_document: bool
    cause: str = ""


def all_certificates() -> list[x509.Certificate]:
    return [certificate.public for certificate in Certificate.objects.all()]


def issued_as(content: bytes) -> Package | None:
    sha256 = hashlib.sha256(content).hexdigest()
    rendering = Rendering.objects.filter(is_issue=True, sha256=sha256, package__state__in=ISSUED).first()
    return rendering.package if rendering else None


def superseded_by(package: Package) -> str:
    """The letter of the latest issue after this one. Revisions that were never issued are nobody else's business."""
    letter = ""
    while following := Package.objects.filter(previous=package).first():
        package = following
        if package.state in ISSUED:
            letter = package.revision
    return letter


def compare(content: bytes, issue: Rendering) -> Answer:
    """Anyone with the address can send a file, so only one that was issued here reaches the PDF parser."""
    package, firm_id = issued_as(content), issue.project.firm_id
    if package is None or package.project.firm_id != firm_id:
        return Answer(False, _how_it_differs(content, read_intact(issue.file.name, issue.sha256)))
    if fault := examine(content, [each.public for each in Certificate.objects.filter(firm=firm_id)]).fault:
        return Answer(False, fault.value)
    if package != issue.package:
        return Answer(
            False,
            "This PDF is intact and has the firm's seal, but it is another document or another revision. "
            "Use the address on its own cover.",
        )
    return Answer(True)


def _how_it_differs(content: bytes, original: bytes | None) -> str:
    if not is_pdf(content):
        return Fault.NOT_PDF.value
    if original and content.startswith(original):
        return Fault.ADDED_TO.value
    if b"%%EOF" not in content[-1024:] or (original and original.startswith(content)):
        return Fault.DAMAGED.value
    if re.search(rb"/Encrypt\s*(\d|<<)", content):
        return Fault.ENCRYPTED.value
    if b"/ByteRange" not in content:
        return Fault.UNSEALED.value
    return "This PDF has been changed since it was sealed, or it is another document."
