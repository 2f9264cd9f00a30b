"""A private key with its certificate: made here, or read from a PKCS#12 file."""

from dataclasses import dataclass, field
from datetime import UTC, datetime, timedelta

from asn1crypto.pkcs12 import Pfx
from cryptography import x509
from cryptography.exceptions import UnsupportedAlgorithm
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec, rsa
from cryptography.hazmat.primitives.serialization import pkcs12
from cryptography.x509.oid import ExtendedKeyUsageOID, NameOID

from . import SealError

LIFE = timedelta(days=7305)
"""Twenty years: with no timestamp, a PDF reader may doubt a seal once its certificate has expired."""
LEAST_RSA_BITS = 2048
CURVES = (ec.SECP256R1, ec.SECP384R1, ec.SECP521R1)
SIGNING_PURPOSES = {
    ExtendedKeyUsageOID.ANY_EXTENDED_KEY_USAGE,
    ExtendedKeyUsageOID.CODE_SIGNING,
    ExtendedKeyUsageOID.EMAIL_PROTECTION,
    # Document signing, as the IETF, Adobe and Microsoft each name it.
    x509.ObjectIdentifier("1.3.6.1.5.5.7.3.36"),
    x509.ObjectIdentifier("1.2.840.113583.1.1.5"),
    x509.ObjectIdentifier("1.3.6.1.4.1.311.10.3.12"),
}


class WrongPassword(SealError):
    pass


@dataclass(frozen=True)
class Credentials:
    key: bytes = field(repr=False)
    """PKCS#8 DER, not encrypted."""
    certificate: x509.Certificate
    chain: list[x509.Certificate] = field(default_factory=list)


def fingerprint(certificate: x509.Certificate) -> str:
    """SHA-256, as OpenSSL prints it."""
    return certificate.fingerprint(hashes.SHA256()).hex(":").upper()


def plain_name(name: x509.Name) -> str:
    """Its common name and organisation, less anything that a terminal would act on."""
    parts = [
        str(attribute.value)
        for oid in (NameOID.COMMON_NAME, NameOID.ORGANIZATION_NAME)
        for attribute in name.get_attributes_for_oid(oid)
    ]
    words = ", ".join(dict.fromkeys(parts)) or name.rfc4514_string()
    return "".join(letter if letter.isprintable() else " " for letter in words)


def generate(firm: str) -> Credentials:
    key, now = rsa.generate_private_key(public_exponent=65537, key_size=3072), datetime.now(UTC)
    common_name = firm.encode()[:64].decode(errors="ignore")  # the most that X.509 allows
    name = x509.Name([x509.NameAttribute(NameOID.COMMON_NAME, common_name)])
    usage = x509.KeyUsage(
        digital_signature=True,
        content_commitment=True,
        key_encipherment=False,
        data_encipherment=False,
        key_agreement=False,
        key_cert_sign=False,
        crl_sign=False,
        encipher_only=False,
        decipher_only=False,
    )
    certificate = (
        x509.CertificateBuilder(name, name, key.public_key(), x509.random_serial_number())
        .not_valid_before(now - timedelta(hours=1))  # a reader's clock may be slow
        .not_valid_after(now + LIFE)
        .add_extension(x509.BasicConstraints(ca=False, path_length=None), critical=True)
        .add_extension(usage, critical=True)
        .add_extension(x509.SubjectKeyIdentifier.from_public_key(key.public_key()), critical=False)
        .sign(key, hashes.SHA256())
    )
    return Credentials(_pkcs8(key), certificate)


def read_pkcs12(content: bytes, password: str) -> Credentials:
    try:
        Pfx.load(content)["version"]
    except (ValueError, TypeError, KeyError):
        raise SealError(
            "This is not a PKCS#12 file (.p12 or .pfx). Export the certificate with its private key in that format."
        ) from None
    try:
        key, certificate, chain = pkcs12.load_key_and_certificates(content, password.encode() or None)
    except (UnsupportedAlgorithm, x509.InvalidVersion):
        raise SealError("This file holds a kind of key or certificate that cannot be read.") from None
    except (ValueError, TypeError):
        raise WrongPassword(
            "This password does not open the file. If it is right, the file is damaged."
            if password
            else "This file needs its password."
        ) from None
    if key is None:
        raise SealError("This file holds no private key. Export the certificate again, with its key.")
    if certificate is None:
        raise SealError("This file holds no certificate for its private key.")
    if not (
        (isinstance(key, rsa.RSAPrivateKey) and key.key_size >= LEAST_RSA_BITS)
        or (isinstance(key, ec.EllipticCurvePrivateKey) and isinstance(key.curve, CURVES))
    ):
        raise SealError(
            f"This key is unsuitable. It must be RSA of at least {LEAST_RSA_BITS} bits, or EC on P-256, P-384 or P-521."
        )
    if lapse := out_of_date(certificate):
        raise SealError(f"This certificate {lapse}.")
    _check_usage(certificate)
    return Credentials(_pkcs8(key), certificate, chain)


def out_of_date(certificate: x509.Certificate) -> str:
    """Ends a sentence that starts with the certificate. Empty while it is valid."""
    now, start, end = datetime.now(UTC), certificate.not_valid_before_utc, certificate.not_valid_after_utc
    if now < start:
        return f"is not valid until {in_words(start)}"
    return f"expired on {in_words(end)}" if now > end else ""


def in_words(moment: datetime) -> str:
    moment = moment.astimezone(UTC)
    return f"{moment.day} {moment:%b %Y at %H:%M} UTC"


def _check_usage(certificate: x509.Certificate) -> None:
    try:
        extensions = [extension.value for extension in certificate.extensions]
    except (ValueError, x509.DuplicateExtension, x509.UnsupportedGeneralNameType):
        raise SealError("This certificate's extensions cannot be read.") from None
    for usage in extensions:
        if isinstance(usage, x509.KeyUsage) and not (usage.digital_signature or usage.content_commitment):
            raise SealError(
                "This certificate is not for signing: its key usage has neither digital signature nor non-repudiation."
            )
        if isinstance(usage, x509.ExtendedKeyUsage) and SIGNING_PURPOSES.isdisjoint(usage):
            raise SealError(
                "This certificate is not for signing documents: its extended key usage is for something else, "
                "such as a web server."
            )


def _pkcs8(key: rsa.RSAPrivateKey | ec.EllipticCurvePrivateKey) -> bytes:
    return key.private_bytes(
        serialization.Encoding.DER, serialization.PrivateFormat.PKCS8, serialization.NoEncryption()
    )
