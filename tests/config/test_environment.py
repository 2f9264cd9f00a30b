import pytest
from django.core.exceptions import ImproperlyConfigured

from config import environment
from tests.processes import wallcalc


@pytest.mark.parametrize(
    ("name", "value", "read", "cause"),
    [
        (
            "REDIS_URL",
            "redis://:hidden@127.0.0.1/0",
            environment.redis_url,
            "WALLCALC_SECRET_KEY, WALLCALC_SEAL_KEY",
        ),
        ("REDIS_URL", "hidden", environment.redis_url, "such as redis://"),
        ("DATABASE_URL", "mysql://a:hidden@127.0.0.1/a", environment.database, "such as postgresql://"),
        ("DATABASE_URL", "postgresql://a:hidden/#@127.0.0.1/a", environment.database, "percent-encoded"),
        ("WALLCALC_SECRET_KEY", "hidden", environment.secret_key, "at least 50"),
        ("WALLCALC_BASE_URL", "wallcalc.example", environment.base_url, "such as https://"),
        ("WALLCALC_BASE_URL", "https://firm.example/wallcalc", environment.base_url, "no path"),
        ("WALLCALC_S3_BUCKET", "files", environment.file_storage, "WALLCALC_S3_ACCESS_KEY"),
        ("WALLCALC_LEASE_SECONDS", "0", environment.lease_seconds, "from 1 to 3600"),
    ],
)
def test_a_bad_setting_is_named_and_not_shown(monkeypatch, name, value, read, cause):
    monkeypatch.setenv(name, value)
    with pytest.raises(ImproperlyConfigured, match=f"{name}.*{cause}") as raised:
        read()
    assert "hidden" not in str(raised.value)


def test_the_base_url_is_spelt_as_a_browser_spells_an_origin(monkeypatch):
    monkeypatch.setenv("WALLCALC_BASE_URL", "https://Wallcalc.Example:443/")
    assert environment.base_url().geturl() == "https://wallcalc.example"


def test_a_command_gives_the_cause_without_a_traceback(tmp_path):
    done = wallcalc(tmp_path, "web", WALLCALC_LEASE_SECONDS="soon")
    assert (done.returncode, done.stderr) == (
        2,
        "WALLCALC_LEASE_SECONDS must be a whole number from 1 to 3600.\n",
    )
