import contextlib
import os
import signal
import socket
from argparse import Namespace

from django.conf import settings
from filelock import FileLock, Timeout
from waitress import create_server

from config.application import load_application
from config.data import data_dir
from reports.pdf.pango import pango_problem

from . import CommandError
from .database import open_database
from .web import print_first_start_link

HOST = "127.0.0.1"
USUAL_PORT = 8000


def run(options: Namespace) -> int:
    if problem := pango_problem():
        raise CommandError(problem)
    open_database(starting=True)
    # The broker is in this process's memory, and start-up takes over every running job.
    lock = FileLock(data_dir() / "serve.lock", blocking=False)
    try:
        lock.acquire()
    except Timeout:
        raise CommandError(f"Wallcalc is already running on the data in {data_dir()}.") from None
    with contextlib.ExitStack() as stack:
        stack.callback(lock.release)
        _serve(stack.enter_context(_listen(options.port)), options.demo)
    return 0


def _listen(port: int | None) -> socket.socket:
    if port is None:
        with contextlib.suppress(OSError):
            return socket.create_server((HOST, USUAL_PORT))
    try:
        return socket.create_server((HOST, port or 0))
    except OSError as error:
        cause = os.strerror(error.errno or 0)
        raise CommandError(f"Cannot listen on port {port}: {cause}. Choose another with --port.") from error


def _serve(listener: socket.socket, demo: bool) -> None:
    from config.demo import load_demo, logins
    from config.worker import start_workers

    address = f"http://{HOST}:{listener.getsockname()[1]}"
    if demo:
        load_demo(address)
    server = create_server(
        load_application(),
        sockets=[listener],
        threads=8,
        ident="Wallcalc",
        # Only a proxy on this machine can reach it, and Django needs that proxy's X-Forwarded-Proto.
        clear_untrusted_proxy_headers=False,
    )
    if settings.REDIS_URL:
        print("REDIS_URL is set, so jobs wait for `wallcalc worker checks`, `pdfs` and `sizing`.")
    else:
        start_workers()
    print(f"Wallcalc is running at {address}/" + f", for {settings.BASE_URL}/" * bool(settings.BASE_URL))
    print(f"Its data is in {data_dir()}\n")
    if demo:
        print(logins())
    else:
        print_first_start_link(settings.BASE_URL if settings.SECURE_SSL_REDIRECT else address)
    print("Press Ctrl+C to stop.", flush=True)
    # Waitress finishes the requests in hand on KeyboardInterrupt. Unfinished jobs are taken up at the next start.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    server.run()
