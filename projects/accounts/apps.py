from typing import Any

from django.apps import AppConfig, apps
from django.core.management import call_command
from django.db.models.signals import post_migrate


def _create_cache_table(using: str, **_: Any) -> None:
    call_command("createcachetable", database=using, verbosity=0)


class AccountsConfig(AppConfig):
    name = "projects.accounts"

    def ready(self) -> None:
        from allauth.account.signals import password_reset
        from allauth.mfa.signals import authenticator_added, authenticator_removed

        from . import adapters, two_step

        post_migrate.connect(_create_cache_table, sender=apps.get_app_config("projects"))
        password_reset.connect(adapters.forget_failures)
        authenticator_added.connect(two_step.record_change)
        authenticator_removed.connect(two_step.record_change)
