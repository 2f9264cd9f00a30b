import re
from argparse import Namespace
from typing import Any

from django.conf import settings
from django.db import connection

from config.application import load_application
from config.environment import given

from . import CommandError
from .database import open_database, require_redis


def run(options: Namespace) -> int:
    require_redis()
    bind, processes = given("WALLCALC_BIND") or "127.0.0.1:8000", given("WALLCALC_WEB_PROCESSES") or "2"
    if not re.fullmatch(r".+:\d{1,5}", bind):
        raise CommandError("WALLCALC_BIND must be an address and a port, such as 127.0.0.1:8000.")
    if not processes.isdecimal() or not int(processes):
        raise CommandError("WALLCALC_WEB_PROCESSES must be a whole number, 1 or more.")
    open_database(starting=True)
    print_first_start_link(settings.BASE_URL or f"http://{bind}")
    connection.close()  # or the forked processes would share it
    _gunicorn(
        bind=bind, workers=int(processes), worker_class="gthread", threads=4, control_socket_disable=True
    )
    return 0


def print_first_start_link(address: str) -> None:
    from projects.accounts.first_start import new_setup_path

    if path := new_setup_path():
        print("Nobody can sign in yet. Set up your firm with this link, which works once:")
        print(f"  {address}{path}\n", flush=True)


def _gunicorn(**options: Any) -> None:
    from gunicorn.app.base import BaseApplication  # which Windows, where `serve` runs, does not have

    class Server(BaseApplication):  # type: ignore[misc]
        def load_config(self) -> None:
            for name, value in options.items():
                self.cfg.set(name, value)

        def load(self) -> Any:
            return load_application()

    Server().run()
