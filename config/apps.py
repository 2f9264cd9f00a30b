from django.apps import AppConfig


class WallcalcConfig(AppConfig):
    name = "config"

    def ready(self) -> None:
        # Here and not in __init__.py, so that `wallcalc calc` starts without Celery.
        from . import celery  # noqa: F401
