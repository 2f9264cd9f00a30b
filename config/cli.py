"""The `wallcalc` command. Each subcommand imports what it needs when it runs, so that `calc` starts quickly."""

import argparse
import io
import os
import sys
from collections.abc import Sequence
from importlib import import_module
from pathlib import Path

from calcs import __version__

from .commands import CommandError


def _port(text: str) -> int:
    if not text.isdecimal() or int(text) > 65535:
        raise argparse.ArgumentTypeError("must be a whole number from 0 to 65535")
    return int(text)


def parser() -> argparse.ArgumentParser:
    top = argparse.ArgumentParser(prog="wallcalc", description="Structural wall calculations.")
    top.add_argument("--version", action="version", version=f"wallcalc {__version__}")
    commands = top.add_subparsers(dest="command", required=True, metavar="COMMAND")

    def command(name: str, purpose: str, **more: str) -> argparse.ArgumentParser:
        description = f"{purpose[0].upper()}{purpose[1:]}."
        return commands.add_parser(name, help=purpose, description=description, epilog=more.get("epilog"))

    serve = command("serve", "run the web application and its worker on this machine")
    serve.add_argument("--demo", action="store_true", help="load the demo firm and print its logins")
    serve.add_argument(
        "--port", type=_port, metavar="N", help="default: 8000, or a free one if that is taken"
    )

    command("web", "run the web application on a server, at WALLCALC_BIND")
    worker = command("worker", "do the jobs of one queue on a server")
    worker.add_argument("queue", choices=["checks", "pdfs", "sizing"])
    worker.add_argument("--alive-file", type=Path, metavar="FILE", help="touched while the worker is well")

    backup = command("backup", "write the database, the files and the keys to one file")
    backup.add_argument("file", type=Path, metavar="FILE")
    restore = command("restore", "load a backup into an installation that holds no data")
    restore.add_argument("file", type=Path, metavar="FILE")

    command("demo", "load the demo firm and issue its packages, without serving")

    calc = command(
        "calc", "run a calculation file", epilog="Exit status: 0 pass, 1 fail or incomplete, 2 bad input."
    )
    calc.add_argument("file", metavar="FILE", help="a calculation file, or - for standard input")
    calc.add_argument("--json", action="store_true", help="print the values and checks as JSON")
    calc.add_argument("--pdf", type=Path, metavar="OUT", help="write the sheet as a draft PDF")
    calc.add_argument("--html", type=Path, metavar="OUT", help="write the sheet as one HTML file")

    verify = command("verify", "run the published examples", epilog="Exit status: 1 if any value is off.")
    verify.add_argument("--json", action="store_true", help="print every value as JSON")

    verify_pdf = command(
        "verify-pdf",
        "check the seal of an issued PDF",
        epilog="Exit status: 0 intact under a trusted seal, 1 otherwise, 2 if a file cannot be read.",
    )
    verify_pdf.add_argument("file", type=Path, metavar="FILE")
    verify_pdf.add_argument(
        "--trust",
        action="append",
        default=[],
        type=Path,
        metavar="CERT",
        help="a firm's certificate, PEM or DER, to trust in place of this installation's; may be repeated",
    )

    forces = command(
        "forces",
        "read a table of wall forces",
        epilog="Exit status: 2, with the cause, if it cannot be read.",
    )
    forces.add_argument("file", metavar="FILE", help="an .xlsx, .xls or text file, or - for standard input")
    forces.add_argument("--json", action="store_true", help="print every row as JSON, in kN and kNm")
    for flag, value, purpose in (
        ("--force-unit", "UNIT", "such as kN, tonf or kip, where the file gives none"),
        ("--moment-unit", "UNIT", "such as kN-m or kip-ft, where the file gives none"),
        ("--length-unit", "UNIT", "of pier sizes, where the file gives none"),
        ("--compression", "SIGN", "negative or positive: its sign in the file"),
        ("--decimal-mark", "MARK", "point or comma, where the numbers leave it in doubt"),
        ("--encoding", "NAME", "of a text file, such as cp1251"),
        ("--sheet", "NAME", "the sheet to read, where several hold forces"),
    ):
        forces.add_argument(flag, default="", metavar=value, help=purpose)

    user = command("add-user", "add a person to a firm, or let them back into their account")
    user.add_argument("email")
    user.add_argument("--name", default="", help="needed for a new person")
    user.add_argument("--firm", help="created if there is none of this name")
    user.add_argument(
        "--role",
        action="append",
        choices=["admin", "engineer", "reviewer", "viewer"],
        help="may be repeated",
    )
    user.add_argument("--registration", default="", help="such as a CPEng number")
    user.add_argument("--new-password", action="store_true", help="replace a known person's password")
    user.add_argument("--clear-two-step", action="store_true", help="for someone who has lost their codes")
    return top


def main(arguments: Sequence[str] | None = None) -> int:
    options = parser().parse_args(arguments)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # A console or a pipe that has no Greek letters must not stop a calculation.
            stream.reconfigure(errors="backslashreplace")
    try:
        status: int = import_module(f"config.commands.{options.command.replace('-', '_')}").run(options)
        sys.stdout.flush()
    except CommandError as error:
        print(error, file=sys.stderr)
        return 2
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141
    return status


if __name__ == "__main__":
    sys.exit(main())
