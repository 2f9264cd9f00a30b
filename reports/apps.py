from django.apps import AppConfig
from django.db.models.signals import post_migrate, pre_migrate


class ReportsConfig(AppConfig):
    name = "reports"

    def ready(self) -> None:
        # Importing `notices` registers its Celery task.
        from . import notices, permanence  # noqa: F401

        pre_migrate.connect(permanence.before_migrating, sender=self)
        post_migrate.connect(permanence.after_migrating, sender=self)
