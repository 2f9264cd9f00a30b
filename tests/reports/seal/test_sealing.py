import hashlib
import io
import os
import re
import shutil
import subprocess

import pytest
from cryptography import x509
from cryptography.hazmat.primitives.asymmetric import ec, rsa
from pypdf import PdfReader

from calcs import jobs
from reports import services
from reports.seal.checking import Fault, examine
from reports.seal.signing import sign
from tests.pages import text

from .makers import SPOILED, approved, authority, clock_moved, credentials, plain_pdf

OWN = credentials()


@pytest.fixture(scope="module")
def sealed():
    return sign(plain_pdf(), OWN)


def test_a_seal_is_pades_and_allows_no_change(sealed):
    seal = PdfReader(io.BytesIO(sealed)).root_object["/Perms"]["/DocMDP"]
    assert seal["/SubFilter"] == "/ETSI.CAdES.detached"
    assert seal["/Reference"][0]["/TransformParams"]["/P"] == 1  # ISO 32000's "no changes"
    assert examine(sealed, [OWN.certificate]).fault is None


def test_attachments_links_and_bookmarks_survive(sealed):
    pdf = PdfReader(io.BytesIO(sealed))
    assert pdf.attachments["W1.json"] == [b'{"length_mm": 4000}']
    assert [(item.title, pdf.get_destination_page_number(item)) for item in pdf.outline] == [("W1", 1)]
    assert pdf.pages[0]["/Annots"][0]["/Dest"][0] == pdf.pages[1].indirect_reference


@pytest.mark.parametrize("how", SPOILED)
def test_a_spoiled_copy_fails(sealed, how):
    spoil, told = SPOILED[how]
    assert re.search(told, examine(spoil(sealed), [OWN.certificate]).fault.value)


@pytest.mark.parametrize("byte", [2, 25, 35, -9], ids=["length", "version", "digest", "padding"])
def test_a_flipped_bit_in_the_signatures_own_room_fails(sealed, byte):
    room = re.search(rb"/Contents <([0-9A-F]+)>", sealed)[1]
    flipped = bytearray.fromhex(room.decode())
    flipped[byte] ^= 1
    assert examine(sealed.replace(room, flipped.hex().upper().encode()), [OWN.certificate]).fault


def test_only_the_very_certificate_is_trusted():
    issuer = authority()
    ours, sibling = credentials(issuer=issuer), credentials(issuer=issuer)
    trusted = [ours.certificate, issuer.certificate]
    assert examine(sign(plain_pdf(), ours), trusted).fault is None
    for namesake in (credentials(), sibling, credentials(issuer=ours)):
        assert examine(sign(plain_pdf(), namesake), trusted).fault is Fault.UNTRUSTED


def test_an_ordinary_signature_with_the_firms_certificate_is_no_seal():
    assert examine(approved(plain_pdf(), OWN), [OWN.certificate]).fault is Fault.NOT_CERTIFIED


def test_a_seal_outlives_its_certificate_but_cannot_be_made_after_it(monkeypatch):
    expired = credentials(issuer=authority(), days=(-30, -10))
    assert examine(sign(plain_pdf(), expired), [expired.certificate]).fault is Fault.INVALID
    clock_moved(monkeypatch, -20)
    assert examine(sign(plain_pdf(), expired), [expired.certificate]).fault is None


def test_the_addresses_in_a_certificate_are_not_visited():
    """The `offline` fixture is the judge."""
    address, oid = x509.UniformResourceIdentifier("http://localhost/"), x509.AuthorityInformationAccessOID
    access = [x509.AccessDescription(each, address) for each in (oid.OCSP, oid.CA_ISSUERS)]
    revoked = x509.CRLDistributionPoints([x509.DistributionPoint([address], None, None, None)])
    made = credentials(issuer=authority(), extensions=[x509.AuthorityInformationAccess(access), revoked])
    made.chain.clear()
    assert examine(sign(plain_pdf(), made), [made.certificate]).fault is None


@pytest.mark.skipif(not shutil.which("pdfsig") and not os.environ.get("CI"), reason="needs poppler's pdfsig")
@pytest.mark.parametrize("kind", ["RSA", "EC"])
def test_poppler_agrees(tmp_path, kind):
    def report(content):
        (tmp_path / "a.pdf").write_bytes(content)
        return subprocess.run(
            ["pdfsig", "-no-ocsp", tmp_path / "a.pdf"], capture_output=True, text=True
        ).stdout

    key = rsa.generate_private_key(65537, 2048) if kind == "RSA" else ec.generate_private_key(ec.SECP384R1())
    content = sign(plain_pdf(), credentials(key=key))
    original = report(content)
    assert "Signature is Valid." in original
    assert "- Total document signed" in original
    assert "Digest Mismatch" in report(SPOILED["a flipped byte"][0](content))
    assert "Not total document signed" in report(SPOILED["an appended update"][0](content))


def test_an_issue_is_sealed_before_it_is_hashed_and_a_draft_is_not(draft, issue, people, firm):
    package = draft()
    services.request_draft_pdf(package, people.engineer)
    jobs.work_through()
    with package.renderings.get().file.open("rb") as file:
        assert examine(file.read(), []).fault is Fault.UNSEALED
    assert not firm.certificates.exists()
    content = issue(package)
    assert package.renderings.get().sha256 == hashlib.sha256(content).hexdigest()
    assert examine(content, [firm.certificates.get().public]).fault is None


def test_a_failure_to_seal_is_explained_and_can_be_retried(own, draft, issue, engineer, tmp_path):
    package = draft()
    (tmp_path / "seal-key").rename(tmp_path / "elsewhere")
    assert (issue(package), package.state) == (None, "approved")
    page = text(engineer.get(package.get_absolute_url()))
    assert "could not be sealed. The firm's private key cannot be unlocked" in page
    assert not (tmp_path / "seal-key").exists()
    (tmp_path / "elsewhere").rename(tmp_path / "seal-key")
    engineer.post(f"/parts/packages/{package.pk}/pdf/")
    jobs.work_through()
    package.refresh_from_db()
    assert package.state == "issued"
