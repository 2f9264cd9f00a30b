"""Settings, addresses, the Celery app and the `wallcalc` command."""
