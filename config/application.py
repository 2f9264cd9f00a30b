"""The WSGI application, ready for its first request."""

import gc

from django.core.handlers.wsgi import WSGIHandler
from django.core.wsgi import get_wsgi_application
from django.urls import reverse


def load_application() -> WSGIHandler:
    application = get_wsgi_application()
    reverse("home")  # which imports every view
    collect_less_often()
    return application


def collect_less_often() -> None:
    """A sheet makes thousands of short-lived objects. Left alone, the collector would keep stopping every
    thread to look through them, and through all that has just been imported.
    """
    gc.freeze()
    gc.set_threshold(50_000)
