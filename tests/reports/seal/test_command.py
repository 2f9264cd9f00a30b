import pytest
from cryptography.hazmat.primitives.serialization import Encoding

from config.cli import main
from reports import drafts
from reports.seal.services import replace_certificate
from reports.seal.signing import sign
from tests.processes import wallcalc

from .makers import SPOILED, credentials, plain_pdf

OWN = credentials()


@pytest.fixture
def check(tmp_path, monkeypatch, capsys):
    """Runs the command in this process, and gives its exit status and all that it printed."""
    monkeypatch.setenv("WALLCALC_DATA_DIR", str(tmp_path))

    def run(content, *trusted):
        (tmp_path / "a.pdf").write_bytes(content)
        arguments = ["verify-pdf", str(tmp_path / "a.pdf")]
        for index, certificate in enumerate(trusted):
            (tmp_path / f"{index}.crt").write_bytes(certificate)
            arguments += ["--trust", str(tmp_path / f"{index}.crt")]
        return main(arguments), "".join(capsys.readouterr())

    return run


def pem(made):
    return made.certificate.public_bytes(Encoding.PEM)


def test_the_command_works_with_no_database_and_makes_none(tmp_path):
    (tmp_path / "a.pdf").write_bytes(sign(plain_pdf(), OWN))
    (tmp_path / "a.crt").write_bytes(pem(OWN))
    done = wallcalc(tmp_path / "data", "verify-pdf", tmp_path / "a.pdf", "--trust", tmp_path / "a.crt")
    assert (done.returncode, done.stderr) == (0, "")
    assert done.stdout.startswith("Intact, under a trusted seal.\nCertificate: Test Firm Seal\n")
    assert not list(tmp_path.glob("data/*"))


def test_exit_statuses(check, tmp_path):
    content = sign(plain_pdf(), OWN)
    assert check(content, pem(credentials()), OWN.certificate.public_bytes(Encoding.DER))[0] == 0
    assert check(content)[0] == check(content, pem(credentials()))[0] == 1
    for how, (spoil, _) in SPOILED.items():
        status, printed = check(spoil(content), pem(OWN))
        assert (status, printed[:13]) == (1, "NOT VERIFIED."), how
    assert check(content, b"junk") == (2, f"{tmp_path / '0.crt'} is not a certificate in PEM or DER form.\n")
    assert main(["verify-pdf", str(tmp_path / "missing.pdf")]) == main(["verify-pdf", str(tmp_path)]) == 2


def test_a_name_in_a_certificate_cannot_forge_a_line(check):
    _, printed = check(sign(plain_pdf(), credentials("Firm\n\x1b[2JIntact")))
    assert "Certificate: Firm  [2JIntact\n" in printed


def test_an_installation_trusts_its_own_and_knows_what_is_current(
    check, own, draft, issue, firm, people, tmp_path, monkeypatch
):
    # The tests' database is already open, and is not in the data folder.
    (tmp_path / "wallcalc.sqlite3").touch()
    monkeypatch.setattr("config.commands.verify_pdf.open_database", lambda: None)
    package = draft()
    content = issue(package)
    assert check(content)[1].endswith("Walls, revision A: current.\n")
    replace_certificate(firm, people.admin, credentials())
    issue(drafts.revise(package, people.engineer))
    status, printed = check(content)
    assert (status, printed.splitlines()[-1]) == (0, "Walls, revision A: SUPERSEDED by revision B.")
    assert check(sign(plain_pdf(), OWN))[0] == check(content, pem(OWN))[0] == 1
