import logging
import os
from argparse import Namespace
from pathlib import Path

from cryptography import x509

from config.data import data_dir
from reports.seal.checking import Fault, examine
from reports.seal.credentials import fingerprint, in_words, plain_name

from . import CommandError
from .database import open_database


def run(options: Namespace) -> int:
    content = _read(options.file)
    trusted = [certificate for path in options.trust for certificate in _certificates_in(path)]
    has_database, standing = _has_database(), ""
    if has_database:
        open_database()
        from reports.seal.issues import all_certificates

        trusted, standing = trusted or all_certificates(), _standing(content)
    for name in ("pyhanko", "pyhanko_certvalidator"):
        logging.getLogger(name).setLevel(logging.CRITICAL)  # They log a traceback for each fault.

    finding = examine(content, trusted)
    print(f"NOT VERIFIED. {finding.fault.value}" if finding.fault else "Intact, under a trusted seal.")
    if finding.certificate:
        print(f"Certificate: {plain_name(finding.certificate.subject)}")
        print(f"SHA-256 fingerprint: {fingerprint(finding.certificate)}")
    if finding.fault is Fault.UNTRUSTED:
        print(
            "Anyone can put any name on a certificate. Get the firm's own from it, and give that with --trust."
        )
    if finding.fault:
        return 1
    if finding.sealed_at:
        print(f"Sealed: {in_words(finding.sealed_at)}, by the sealer's clock")
    print(standing or "Whether it is still current is not known here. See the address on its cover.")
    return 0


def _read(path: Path) -> bytes:
    try:
        return path.read_bytes()
    except OSError as error:
        raise CommandError(f"Cannot read {path}: {error.strerror}.") from error


def _certificates_in(path: Path) -> list[x509.Certificate]:
    content = _read(path)
    try:
        if b"-----BEGIN" in content:
            return x509.load_pem_x509_certificates(content)
        return [x509.load_der_x509_certificate(content)]
    except (ValueError, x509.InvalidVersion) as error:
        raise CommandError(f"{path} is not a certificate in PEM or DER form.") from error


def _has_database() -> bool:
    try:
        return bool(os.environ.get("DATABASE_URL")) or (data_dir() / "wallcalc.sqlite3").is_file()
    except OSError:
        return False


def _standing(content: bytes) -> str:
    from reports.seal.issues import issued_as, superseded_by

    package = issued_as(content)
    if package is None:
        return ""
    later = superseded_by(package)
    return f"{package}: {f'SUPERSEDED by revision {later}' if later else 'current'}."
