"""The services of docker-compose.yml as processes of this machine, each started with its command from that file."""

import contextlib
import http.client
import json
import os
import secrets
import signal
import socket
import subprocess
import sys
import tempfile
from pathlib import Path
from urllib.parse import urlsplit

import psycopg
import yaml
from django.conf import global_settings, settings
from django.db import connection
from django.test import Client, override_settings
from redis import Redis

from calcs.models import Run
from tests.config.small_firm import small_firm
from tests.processes import COMMAND, environment, eventually

ROOT = Path(__file__).parents[2]
HOST = "wallcalc.example"
WORKERS = ("checks", "pdfs", "sizing")
LEASE_SECONDS = 3
REQUIRED = {
    "POSTGRES_PASSWORD": secrets.token_hex(),
    "REDIS_PASSWORD": secrets.token_hex(),
    "WALLCALC_BASE_URL": f"https://{HOST}",
    "WALLCALC_SECRET_KEY": settings.SECRET_KEY,
    "WALLCALC_SEAL_KEY": secrets.token_hex(),
}


def compose_config(variables):
    """docker-compose checks the file and fills in its variables, for which it needs no engine."""
    with tempfile.NamedTemporaryFile("w") as file:
        file.writelines(f"{name}={value}\n" for name, value in variables.items())
        file.flush()
        command = ["docker-compose", "--file", ROOT / "docker-compose.yml", "--env-file", file.name, "config"]
        return subprocess.run(command, env={"PATH": os.environ["PATH"]}, capture_output=True, text=True)


def new_database():
    name, given = f"wallcalc_{secrets.token_hex(4)}", os.environ["DATABASE_URL"]
    with psycopg.connect(given, autocommit=True) as database:
        database.execute(f"CREATE DATABASE {name}")
    return urlsplit(given)._replace(path=f"/{name}").geturl()


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


class Server:
    def __init__(self, folder):
        config = compose_config(REQUIRED)
        assert config.returncode == 0, config.stderr
        self.services = yaml.safe_load(config.stdout)["services"]
        self.folder, self.processes = folder, {}
        self.port, self.redis_port = free_port(), free_port()
        self.variables = {
            name: value for name, value in self.services["web"]["environment"].items() if value
        } | {
            "DATABASE_URL": new_database(),
            "REDIS_URL": f"redis://:{REQUIRED['REDIS_PASSWORD']}@127.0.0.1:{self.redis_port}/0",
            "WALLCALC_BIND": f"127.0.0.1:{self.port}",
            "WALLCALC_LEASE_SECONDS": str(LEASE_SECONDS),
            "WALLCALC_WEB_PROCESSES": "1",
            "PYTHONPATH": str(ROOT),
            "TMPDIR": str(folder),
        }
        self.redis = Redis.from_url(self.variables["REDIS_URL"])

    def start(self, name, wallcalc=COMMAND):
        command = self.services[name]["command"]
        if name == "redis":
            command = [*command, "--bind", "127.0.0.1", "--port", str(self.redis_port)]
        else:
            assert command[0] == "wallcalc"
            command = [*wallcalc, *command[1:]]
        (self.folder / name).mkdir(exist_ok=True)
        with (self.folder / f"{name}.log").open("a") as log:
            self.processes[name] = subprocess.Popen(
                command,
                cwd=self.folder / name,
                env=environment(settings.DATA_DIR, **self.variables),
                stdout=log,
                stderr=log,
                start_new_session=True,
            )

    def kill(self, name):
        self.processes[name].kill()
        self.processes[name].wait()

    def log(self, name):
        return (self.folder / f"{name}.log").read_text()

    def mend(self):
        """Start whatever is not running, and wait until all is well."""
        for name in ("redis", "web", *WORKERS):
            if name not in self.processes or self.processes[name].poll() is not None:
                self.start(name)

        def well():
            for name, process in self.processes.items():
                assert process.poll() is None, self.log(name)
            with contextlib.suppress(ConnectionError):
                return self.health()[0] == 200

        eventually(well)

    def health_check(self, name):
        """The exit status of the service's own."""
        kind, *command = self.services[name]["healthcheck"]["test"]
        if kind == "CMD-SHELL":
            return subprocess.run(["sh", "-c", *command], cwd=self.folder / name).returncode
        arguments = [each.replace(":8000", f":{self.port}") for each in command[1:]]
        return subprocess.run([sys.executable, *arguments]).returncode

    def request(self, method, path, headers):
        with contextlib.closing(http.client.HTTPConnection("127.0.0.1", self.port, timeout=60)) as web:
            web.request(method, path, headers=headers)
            answer = web.getresponse()
            answer.content = answer.read()
        return answer

    def health(self):
        answer = self.request("GET", "/healthz", {})
        return answer.status, json.loads(answer.content)

    def through_proxy(self, method, path, **headers):
        """As the engineer's browser, by way of a proxy that holds the certificate."""
        token = "a" * 32
        usual = {
            "Host": HOST,
            "Origin": f"https://{HOST}",
            "X-Forwarded-Proto": "https",
            "Cookie": f"wallcalc_session={self.session}; wallcalc_csrf={token}",
            "X-CSRFToken": token,
        }
        return self.request(method, path, usual | headers)

    def save_a_wall(self):
        """Gives the check that saving it started."""
        answer = self.through_proxy("POST", f"/walls/{self.firm.wall.pk}/copy/")
        assert answer.status == 302
        return Run.objects.get(wall=answer.headers["Location"].split("/")[2])


@contextlib.contextmanager
def running(folder):
    server = Server(folder)
    try:
        server.mend()
        server.first_words = server.log("web")
        connection.close()
        connection.settings_dict["NAME"] = server.variables["DATABASE_URL"].rpartition("/")[2]
        with override_settings(PASSWORD_HASHERS=global_settings.PASSWORD_HASHERS):
            server.firm, client = small_firm(), Client()
        client.force_login(server.firm.engineer)
        server.session = client.session.session_key
        yield server
    finally:
        connection.close()
        for process in server.processes.values():
            with contextlib.suppress(ProcessLookupError):
                os.killpg(process.pid, signal.SIGKILL)
            process.wait()
