import base64
import hashlib
import ssl
from concurrent.futures import ThreadPoolExecutor

import pytest
from cryptography import x509
from cryptography.hazmat.primitives.asymmetric import ec, rsa
from cryptography.hazmat.primitives.serialization import Encoding
from django.core.files.uploadedfile import SimpleUploadedFile

from projects.models import Firm
from reports.seal import SealError, services, vault
from reports.seal.checking import examine
from tests.conftest import signed_in
from tests.pages import text, tree

from .makers import authority, credentials, p12, plain_pdf, usage

SERVER = x509.ExtendedKeyUsage([x509.ExtendedKeyUsageOID.SERVER_AUTH])


@pytest.fixture
def upload(firm, people):
    def post(content, password="pass word "):
        data = {"file": SimpleUploadedFile("firm.p12", content), "password": password}
        return signed_in(people.admin).post(f"/firms/{firm.pk}/certificates/", data, follow=True)

    return post


def sealed_by(firm):
    return examine(services.seal_pdf(plain_pdf(), firm), []).certificate


@pytest.mark.parametrize(("kind", "password"), [("RSA", "pāss word "), ("EC", "")])
def test_the_firms_own_certificate_is_listed_served_and_used(upload, firm, engineer, kind, password):
    key = rsa.generate_private_key(65537, 2048) if kind == "RSA" else ec.generate_private_key(ec.SECP521R1())
    made = credentials("<b>Seal</b>", key, authority(), extensions=[usage("digital_signature")])
    page, der = upload(p12(made, password), password), made.certificate.public_bytes(Encoding.DER)
    for shown in ("<b>Seal</b> In use", "Demo Authority", hashlib.sha256(der).digest().hex(":").upper()):
        assert shown in text(page)
    [link] = tree(page).xpath("//a[starts-with(., 'Download')]/@href")
    assert engineer.get(link).content.decode() == ssl.DER_cert_to_PEM_cert(der)
    assert sealed_by(firm) == made.certificate


REFUSED = {
    "holds no private key": lambda: p12(credentials(), key=False),
    "holds no certificate": lambda: p12(credentials(), certificate=False),
    "expired on": lambda: p12(credentials(days=(-9, -1))),
    "not valid until": lambda: p12(credentials(days=(1, 9))),
    "at least 2048 bits": lambda: p12(credentials(key=rsa.generate_private_key(65537, 1024))),
    "EC on P-256": lambda: p12(credentials(key=ec.generate_private_key(ec.SECP256K1()))),
    "neither digital signature": lambda: p12(credentials(extensions=[usage("key_agreement")])),
    "such as a web server": lambda: p12(credentials(extensions=[SERVER])),
    "not a PKCS#12 file": lambda: credentials().certificate.public_bytes(Encoding.DER),
    "(.p12 or .pfx)": lambda: p12(credentials())[:-40],
    "too large": lambda: bytes(200_001),
    "is empty": lambda: b"",
}


@pytest.mark.parametrize("cause", REFUSED)
def test_an_unusable_file_is_refused_with_its_cause(upload, firm, cause):
    assert cause in tree(upload(REFUSED[cause]())).get_element_by_id("id_file_error").text
    assert not firm.certificates.exists()


def test_a_wrong_password_is_named_and_not_sent_back(upload):
    content = p12(credentials())
    page = upload(content, "mistaken")
    assert "does not open" in tree(page).get_element_by_id("id_password_error").text
    assert b"mistaken" not in page.content
    assert "needs its password" in text(upload(content, ""))


def test_another_firms_certificate_is_not_served_from_ones_own_address(own, firm, people):
    other = Firm.objects.get(name="Other Firm")
    address = f"/firms/{other.pk}/certificates/{firm.certificates.get().pk}/"
    assert signed_in(people.outsider).get(address).status_code == 404


def test_generating_replaces_the_certificate_and_erases_its_key(own, firm, people):
    firm.name = "Ō" * 80  # longer than a certificate's name may be
    firm.save()
    signed_in(people.admin).post(f"/firms/{firm.pk}/certificates/generate/")
    new, old = firm.certificates.all()
    assert (old.public, old.encrypted_key, str(new)) == (own.certificate, "", "Ō" * 32)
    assert sealed_by(firm) == new.public


def test_two_first_uses_at_once_give_one_certificate(firm, monkeypatch):
    rivals = []

    def overtaken(name):
        monkeypatch.setattr(services, "generate", credentials)
        rivals.append(services.certificate_in_use(firm))
        return credentials()

    monkeypatch.setattr(services, "generate", overtaken)
    assert [services.certificate_in_use(firm)] == rivals == list(firm.certificates.all())


def test_an_expired_certificate_stops_sealing_unless_it_was_generated(own, firm, engineer, monkeypatch):
    expired = credentials(days=(-9, -1)).certificate
    firm.certificates.update(pem=expired.public_bytes(Encoding.PEM).decode())
    with pytest.raises(SealError, match="certificate expired on"):
        sealed_by(firm)
    assert "Nothing can be issued" in text(engineer.get(f"/firms/{firm.pk}/certificates/"))
    firm.certificates.update(generated=True)
    monkeypatch.setattr(services, "generate", credentials)
    assert sealed_by(firm) not in (expired, None)


def test_the_private_key_needs_the_seal_key_and_not_djangos(own, firm, settings, tmp_path):
    stored = firm.certificates.get().encrypted_key
    assert own.key not in base64.urlsafe_b64decode(stored.partition("$")[2])
    assert (tmp_path / "seal-key").stat().st_mode & 0o077 == 0
    settings.SECRET_KEY = "changed"
    assert sealed_by(firm) == own.certificate
    (tmp_path / "seal-key").write_text("changed")
    with pytest.raises(SealError, match="missing or has changed"):
        sealed_by(firm)


def test_the_variable_takes_over_from_the_file_without_locking_it_out(monkeypatch):
    earlier = vault.encrypt(b"earlier")
    monkeypatch.setenv("WALLCALC_SEAL_KEY", "from the environment")
    later = vault.encrypt(b"later")
    assert (vault.decrypt(earlier), vault.decrypt(later)) == (b"earlier", b"later")
    monkeypatch.delenv("WALLCALC_SEAL_KEY")
    with pytest.raises(SealError):
        vault.decrypt(later)


def test_first_uses_at_once_share_one_seal_key():
    with ThreadPoolExecutor(4) as pool:
        stored = list(pool.map(vault.encrypt, [b"key"] * 4))
    assert [vault.decrypt(each) for each in stored] == [b"key"] * 4
