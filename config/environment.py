"""Read a server's settings from the environment, and say what is wrong with them without showing a password."""

import os
import re
from importlib.util import find_spec
from typing import Any
from urllib.parse import SplitResult, urlsplit

import dj_database_url
from django.core.exceptions import ImproperlyConfigured


def given(name: str) -> str:
    return os.environ.get(name, "").strip()


def _require(because: str, *names: str) -> None:
    if missing := [name for name in names if not given(name)]:
        raise ImproperlyConfigured(f"{because} is set, so set these too: {', '.join(missing)}.")


def redis_url() -> str:
    if url := given("REDIS_URL"):
        if not url.startswith(("redis://", "rediss://")):
            raise ImproperlyConfigured("REDIS_URL must be an address such as redis://:PASSWORD@HOST:6379/0.")
        # A key made in one machine's data folder would be unknown to the others.
        _require("REDIS_URL", "DATABASE_URL", "WALLCALC_SECRET_KEY", "WALLCALC_SEAL_KEY")
    return url


def secret_key() -> str:
    key = given("WALLCALC_SECRET_KEY")
    if key and (len(key) < 50 or len(set(key)) < 5):
        raise ImproperlyConfigured(
            "WALLCALC_SECRET_KEY needs at least 50 random characters. Make one with: openssl rand -hex 32"
        )
    return key


def base_url() -> SplitResult:
    """In the form in which a browser sends it as the origin."""
    url = given("WALLCALC_BASE_URL").rstrip("/").lower()
    if url and not re.fullmatch(r"https?://([a-z0-9.-]+|\[[0-9a-f:]+\])(:\d{1,5})?", url):
        raise ImproperlyConfigured(
            "WALLCALC_BASE_URL must be an address with no path, such as https://wallcalc.example.com."
        )
    return urlsplit(url.removesuffix(":443" if url.startswith("https") else ":80"))


def database() -> dict[str, Any]:
    try:
        found: dict[str, Any] = dict(dj_database_url.parse(given("DATABASE_URL")))
    except ValueError:
        found = {}
    if found.get("ENGINE") != "django.db.backends.postgresql" or not found.get("NAME"):
        raise ImproperlyConfigured(
            "DATABASE_URL must be an address such as postgresql://USER:PASSWORD@HOST/NAME, "
            "with any punctuation in the password percent-encoded."
        )
    return found | {"OPTIONS": {"connect_timeout": 5} | found.get("OPTIONS", {})}


def file_storage() -> dict[str, Any]:
    if not given("WALLCALC_S3_BUCKET"):
        return {"BACKEND": "django.core.files.storage.FileSystemStorage"}
    _require("WALLCALC_S3_BUCKET", "WALLCALC_S3_ACCESS_KEY", "WALLCALC_S3_SECRET_KEY")
    if not find_spec("storages"):
        raise ImproperlyConfigured("WALLCALC_S3_BUCKET is set, so install Wallcalc with its s3 extra.")
    options = {
        "bucket_name": given("WALLCALC_S3_BUCKET"),
        "access_key": given("WALLCALC_S3_ACCESS_KEY"),
        "secret_key": given("WALLCALC_S3_SECRET_KEY"),
        "endpoint_url": given("WALLCALC_S3_ENDPOINT") or None,
        "region_name": given("WALLCALC_S3_REGION") or "us-east-1",
    }
    return {"BACKEND": "config.s3.Bucket", "OPTIONS": options}


def lease_seconds() -> int:
    text = given("WALLCALC_LEASE_SECONDS") or "40"
    if not text.isdecimal() or not 1 <= int(text) <= 3600:
        raise ImproperlyConfigured("WALLCALC_LEASE_SECONDS must be a whole number from 1 to 3600.")
    return int(text)
