"""Put a seal on a PDF."""

import io

from asn1crypto.keys import PrivateKeyInfo
from asn1crypto.x509 import Certificate
from cryptography import x509
from cryptography.hazmat.primitives.serialization import Encoding
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.sign import signers
from pyhanko.sign.fields import MDPPerm, SigSeedSubFilter
from pyhanko_certvalidator.registry import SimpleCertificateStore

from .credentials import Credentials


def for_pyhanko(certificate: x509.Certificate) -> Certificate:
    return Certificate.load(certificate.public_bytes(Encoding.DER))


def sign(content: bytes, credentials: Credentials) -> bytes:
    """Append a PAdES signature that allows no later change. With no timestamper or context, nothing is fetched."""
    authorities = SimpleCertificateStore()  # type: ignore[no-untyped-call]
    authorities.register_multiple(map(for_pyhanko, credentials.chain))
    signer = signers.SimpleSigner(
        signing_cert=for_pyhanko(credentials.certificate),
        signing_key=PrivateKeyInfo.load(credentials.key),
        cert_registry=authorities,
    )
    seal = signers.PdfSignatureMetadata(
        field_name="Seal",
        reason="Issued",
        subfilter=SigSeedSubFilter.PADES,
        certify=True,
        docmdp_permissions=MDPPerm.NO_CHANGES,
    )
    sealed = io.BytesIO()
    signers.sign_pdf(IncrementalPdfFileWriter(io.BytesIO(content)), seal, signer, output=sealed)
    return sealed.getvalue()
