"""docs/running.md and docs/deployment.md list what the environment can change."""

import os
import secrets

from django.http.request import split_domain_port
from tzlocal import get_localzone_name

from reports.pdf import assets

from . import environment
from .data import data_dir, kept_secret

DATA_DIR = data_dir()
REDIS_URL = environment.redis_url()
"""With it, the workers are processes of their own, on any machine. Without, they are threads of `serve`."""
SECRET_KEY = environment.secret_key() or kept_secret(
    DATA_DIR / "secret-key", lambda: secrets.token_urlsafe(50)
)
DEBUG = False

_base = environment.base_url()
BASE_URL = _base.geturl()
"""The address that others reach this installation at, for links in emails and PDFs. Empty takes the request's."""
ALLOWED_HOSTS = ["127.0.0.1", "localhost"]
if BASE_URL:
    ALLOWED_HOSTS.append(split_domain_port(_base.netloc)[0])
    CSRF_TRUSTED_ORIGINS = [BASE_URL]
if _base.scheme == "https":
    SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https")
    SECURE_SSL_REDIRECT = SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = True
    SECURE_SSL_HOST = _base.netloc
    SECURE_REDIRECT_EXEMPT = ["^healthz$"]
    SECURE_HSTS_SECONDS = 365 * 24 * 3600
    SECURE_HSTS_INCLUDE_SUBDOMAINS = True
    # Entering a domain in browsers' preload lists is slow to undo, and is for its owner to decide.
    SILENCED_SYSTEM_CHECKS = ["security.W021"]

INSTALLED_APPS = [
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.sessions",
    "django.contrib.messages",
    "django.contrib.staticfiles",
    "django_htmx",
    "allauth",
    "allauth.account",
    "allauth.mfa",
    "rest_framework",
    "drf_spectacular",
    "drf_spectacular_sidecar",
    "config",
    "projects",
    "projects.accounts",
    "calcs",
    "reports",
]
MIDDLEWARE = [
    "django.middleware.security.SecurityMiddleware",
    "config.middleware.content_security_policy",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "projects.access.SignInMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "allauth.account.middleware.AccountMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
]
ROOT_URLCONF = "config.urls"
TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [assets.TEMPLATES],
        "OPTIONS": {
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
            ]
        },
    }
]

DATABASES = {
    "default": {
        "ENGINE": "django.db.backends.sqlite3",
        "NAME": DATA_DIR / "wallcalc.sqlite3",
        "CONN_MAX_AGE": 600,
        # A deferred transaction that starts to write fails at once when another is writing; this one waits.
        "OPTIONS": {
            "transaction_mode": "IMMEDIATE",
            "timeout": 30,
            "init_command": "PRAGMA journal_mode=WAL",
        },
    }
}
if os.environ.get("DATABASE_URL"):
    DATABASES = {"default": environment.database()}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"
# It holds the counts of failed sign-ins, which every process must share and a full cache must not drop.
CACHES = {
    "default": {
        "BACKEND": "django.core.cache.backends.db.DatabaseCache",
        "LOCATION": "cache",
        "OPTIONS": {"MAX_ENTRIES": 100_000},
    }
}

AUTHENTICATION_BACKENDS = ["allauth.account.auth_backends.AuthenticationBackend"]
AUTH_USER_MODEL = "projects.User"
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": f"django.contrib.auth.password_validation.{name}Validator"}
    for name in ("MinimumLength", "CommonPassword", "NumericPassword")
]
LOGIN_URL = LOGOUT_REDIRECT_URL = "account_login"
LOGIN_REDIRECT_URL = "home"
# Cookies are shared by every port of a host, so these must not be named like other local programs' cookies.
SESSION_COOKIE_NAME = "wallcalc_session"
CSRF_COOKIE_NAME = "wallcalc_csrf"

ACCOUNT_ADAPTER = "projects.accounts.adapters.AccountAdapter"
ACCOUNT_USER_MODEL_USERNAME_FIELD = None
ACCOUNT_LOGIN_METHODS = {"email"}
ACCOUNT_SIGNUP_FIELDS = ["email*", "password1*"]
ACCOUNT_EMAIL_VERIFICATION = "none"
ACCOUNT_EMAIL_UNKNOWN_ACCOUNTS = False
ACCOUNT_EMAIL_SUBJECT_PREFIX = ""
ACCOUNT_SESSION_REMEMBER = True
ACCOUNT_REAUTHENTICATION_METHODS = ["password"]
# By account and never by address: on one machine, or behind a proxy, everyone has the same address.
ACCOUNT_RATE_LIMITS = {
    "login": None,
    "login_failed": "5/5m/key",
    "change_password": "5/5m/user",
    "reset_password": "3/5m/key",
    "reset_password_from_key": None,
}
MFA_ADAPTER = "projects.accounts.adapters.TwoStepAdapter"
MFA_TOTP_ISSUER = "Wallcalc"
MFA_TOTP_TOLERANCE = 1  # a code typed as it changes, or a clock half a minute out

EMAIL_HOST = os.environ.get("EMAIL_HOST", "")
EMAIL_BACKEND = f"django.core.mail.backends.{'smtp' if EMAIL_HOST else 'dummy'}.EmailBackend"
EMAIL_PORT = int(os.environ.get("EMAIL_PORT", "587"))
EMAIL_HOST_USER = os.environ.get("EMAIL_HOST_USER", "")
EMAIL_HOST_PASSWORD = os.environ.get("EMAIL_HOST_PASSWORD", "")
EMAIL_USE_SSL = EMAIL_PORT == 465
EMAIL_USE_TLS = not EMAIL_USE_SSL and os.environ.get("EMAIL_USE_TLS", "true").lower() not in (
    "0",
    "false",
    "no",
)
EMAIL_TIMEOUT = 20
DEFAULT_FROM_EMAIL = os.environ.get("DEFAULT_FROM_EMAIL", "wallcalc@localhost")

TIME_ZONE = os.environ.get("WALLCALC_TIME_ZONE") or get_localzone_name() or "UTC"
USE_I18N = False
LANGUAGE_CODE = "en-gb"  # for its dates: 21 Dec 2026

STATIC_URL = "/static/"
STATICFILES_DIRS = [assets.STATIC]
WHITENOISE_USE_FINDERS = True
MEDIA_ROOT = DATA_DIR / "files"
STORAGES = {
    "default": environment.file_storage(),
    "staticfiles": {"BACKEND": "django.contrib.staticfiles.storage.StaticFilesStorage"},
}
DATA_UPLOAD_MAX_NUMBER_FIELDS = 30_000  # a wall's form, with its largest table of load cases

DATA_UPLOAD_MAX_MEMORY_SIZE = 20_000_000  # a pasted table

JOB_LEASE_SECONDS = environment.lease_seconds()
"""A job or a worker that is silent for this long is taken for dead. Each speaks four times in it."""
JOB_QUEUES: tuple[str, ...] = ("checks", "pdfs", "sizing")
"""A worker each, so that a long PDF or search never holds up a check."""
CELERY_BROKER_URL = REDIS_URL or "memory://localhost/"
# A request gives up on Redis at once, since the sweep sends the job later. A worker never gives up.
CELERY_BROKER_TRANSPORT_OPTIONS = (
    {"socket_connect_timeout": 2, "socket_timeout": 2, "max_retries": 0, "global_keyprefix": "wallcalc:"}
    if REDIS_URL
    else {"polling_interval": 0.05}
)
CELERY_TASK_PUBLISH_RETRY = False
CELERY_BROKER_CONNECTION_MAX_RETRIES = None
CELERY_WORKER_PREFETCH_MULTIPLIER = 1 if REDIS_URL else 4
CELERY_WORKER_HIJACK_ROOT_LOGGER = False
CELERY_TASK_IGNORE_RESULT = True
CELERY_TASK_DEFAULT_QUEUE = "checks"
CELERY_TASK_ROUTES = {"reports.tasks.*": {"queue": "pdfs"}, "calcs.tasks.size": {"queue": "sizing"}}
CELERY_WORKER_ENABLE_REMOTE_CONTROL = False

LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {"plain": {"format": "{asctime} {levelname} {name}: {message}", "style": "{"}},
    "handlers": {"console": {"class": "logging.StreamHandler", "formatter": "plain"}},
    "root": {"handlers": ["console"], "level": "WARNING"},
    "loggers": {name: {"level": "ERROR"} for name in ("django.request", "waitress.queue")},
}

REST_FRAMEWORK = {
    "DEFAULT_AUTHENTICATION_CLASSES": ["projects.api.authentication.TokenAuthentication"],
    "DEFAULT_PERMISSION_CLASSES": ["rest_framework.permissions.IsAuthenticated"],
    "DEFAULT_PARSER_CLASSES": ["projects.api.parsing.StrictJSONParser"],
    "DEFAULT_RENDERER_CLASSES": ["rest_framework.renderers.JSONRenderer"],
    "DEFAULT_CONTENT_NEGOTIATION_CLASS": "projects.api.parsing.IgnoreAccept",
    "DEFAULT_METADATA_CLASS": None,
    "DEFAULT_THROTTLE_RATES": {"requests": "1200/min", "heavy": "120/min"},
    "DEFAULT_SCHEMA_CLASS": "drf_spectacular.openapi.AutoSchema",
    "EXCEPTION_HANDLER": "projects.api.errors.respond",
}
SPECTACULAR_SETTINGS = {
    "TITLE": "Wallcalc API",
    "DESCRIPTION": "Make a token under Your details, API tokens. Send it as `Authorization: Bearer TOKEN`.",
    "VERSION": "1",
    "SERVE_INCLUDE_SCHEMA": False,
    "SERVE_AUTHENTICATION": [],
    "COMPONENT_SPLIT_PATCH": False,  # which would make `version` optional
    "POSTPROCESSING_HOOKS": [],  # leaves each list of choices at its field
    "SORT_OPERATIONS": False,
    "SWAGGER_UI_DIST": "SIDECAR",
}
