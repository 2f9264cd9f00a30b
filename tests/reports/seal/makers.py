"""Certificates, PDFs and altered copies, made without the code under test."""

import io
from datetime import UTC, datetime, timedelta

import pikepdf
from asn1crypto import keys
from asn1crypto import x509 as asn1
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec
from cryptography.hazmat.primitives.serialization import Encoding, NoEncryption, PrivateFormat, pkcs12
from pyhanko.pdf_utils.generic import TextStringObject
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.sign import signers
from pyhanko.sign.signers import pdf_signer

from reports.seal.credentials import Credentials

USAGES = "digital_signature content_commitment key_encipherment data_encipherment key_agreement key_cert_sign"


def usage(*allowed):
    return x509.KeyUsage(*(name in allowed for name in USAGES.split()), False, False, False)


def private_key(made):
    return serialization.load_der_private_key(made.key, None)


def credentials(name="Test Firm Seal", key=None, issuer=None, days=(-1, 365), extensions=()):
    key, now = key or ec.generate_private_key(ec.SECP256R1()), datetime.now(UTC)
    subject = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, name)])
    start, end = (now + timedelta(days=each) for each in days)
    builder = x509.CertificateBuilder(
        issuer.certificate.subject if issuer else subject,
        subject,
        key.public_key(),
        x509.random_serial_number(),
        start,
        end,
    )
    for extension in extensions:
        builder = builder.add_extension(extension, critical=isinstance(extension, x509.KeyUsage))
    return Credentials(
        key.private_bytes(Encoding.DER, PrivateFormat.PKCS8, NoEncryption()),
        builder.sign(private_key(issuer) if issuer else key, hashes.SHA256()),
        [issuer.certificate] if issuer else [],
    )


def authority():
    return credentials(
        "Demo Authority", extensions=[x509.BasicConstraints(True, None), usage("key_cert_sign")]
    )


def p12(made, password="pass word ", key=True, certificate=True):
    return pkcs12.serialize_key_and_certificates(
        b"seal",
        private_key(made) if key else None,
        made.certificate if certificate else None,
        made.chain,
        serialization.BestAvailableEncryption(password.encode()) if password else NoEncryption(),
    )


def saved(pdf, **options):
    output = io.BytesIO()
    pdf.save(output, **options)
    return output.getvalue()


def plain_pdf(title="Wall W1 passes"):
    """Two pages, with a link, a bookmark and an attachment."""
    pdf = pikepdf.new()
    first, second = pdf.add_blank_page(), pdf.add_blank_page()
    link = pikepdf.Dictionary(
        Subtype=pikepdf.Name.Link, Rect=[0, 0, 9, 9], Dest=[second.obj, pikepdf.Name.Fit]
    )
    first.Annots = [pdf.make_indirect(link)]
    with pdf.open_outline() as outline:
        outline.root.append(pikepdf.OutlineItem("W1", 1))
    pdf.attachments["W1.json"] = b'{"length_mm": 4000}'
    pdf.docinfo["/Title"] = title
    return saved(pdf)


def clock_moved(monkeypatch, days):
    """Moves the time that pyHanko writes into a signature."""

    class Moved(datetime):
        @classmethod
        def now(cls, tz=None):
            return datetime.now(tz) + timedelta(days=days)

    monkeypatch.setattr(pdf_signer, "datetime", Moved)


def updated(content):
    writer, output = IncrementalPdfFileWriter(io.BytesIO(content)), io.BytesIO()
    writer.root["/Lang"] = TextStringObject("en")
    writer.update_root()
    writer.write(output)
    return output.getvalue()


def approved(content, made):
    """With an ordinary signature, added by a program that pays no heed to a seal."""
    writer = IncrementalPdfFileWriter(io.BytesIO(content))
    writer.root.pop("/Perms", None)
    certificate = asn1.Certificate.load(made.certificate.public_bytes(Encoding.DER))
    signer = signers.SimpleSigner(certificate, keys.PrivateKeyInfo.load(made.key), None)
    return signers.sign_pdf(writer, signers.PdfSignatureMetadata("Other"), signer).getvalue()


def encrypted(content):
    return saved(pikepdf.open(io.BytesIO(content)), encryption=pikepdf.Encryption(user="a", owner="b"))


SPOILED = {
    "a flipped byte": (lambda pdf: pdf.replace(b"W1 passes", b"W0 passes", 1), "has been changed"),
    "a flipped byte of padding": (lambda pdf: pdf.replace(b"00000000>", b"00000001>", 1), "has been changed"),
    "an appended update": (updated, "has been added"),
    "a trailing newline": (lambda pdf: pdf + b"\n", "has been added"),
    "trailing junk": (lambda pdf: pdf + b"junk" * 999, "has been added|damaged"),
    "a second signature": (
        lambda pdf: approved(pdf, credentials()),
        "has been added|more than one signature",
    ),
    "truncated": (lambda pdf: pdf[:-700], "cut short"),
    "encrypted": (encrypted, "is encrypted"),
    "unsealed": (lambda pdf: plain_pdf(), "has no seal"),
    "junk": (lambda pdf: bytes(range(256)), "not a PDF"),
    "junk after a header": (lambda pdf: b"%PDF-1.7\n" + bytes(range(256)), "damaged"),
    "empty": (lambda pdf: b"", "not a PDF"),
}
"""How to spoil a sealed PDF, and a pattern for what its holder is then told."""
