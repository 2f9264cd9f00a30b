import json
import sys
from argparse import Namespace
from functools import partial
from pathlib import Path
from typing import Any

from calcs.methods import InputError, calculate, read_calculation
from calcs.sheet import SheetRecord, Status
from calcs.sheet.typeset import plain_text

from . import CommandError


def run(options: Namespace) -> int:
    name = "standard input" if options.file == "-" else options.file
    try:
        content = sys.stdin.buffer.read() if options.file == "-" else Path(options.file).read_bytes()
        calculation = read_calculation(content)
        sheet = calculate(calculation)
    except OSError as error:
        raise CommandError(f"Cannot read {name}: {error.strerror}.") from error
    except InputError as error:
        raise CommandError(f"Bad input in {name}:\n{error}") from error

    makers = ((options.html, partial(_html, sheet)), (options.pdf, partial(_pdf, sheet, calculation)))
    for path, make in [(path, make) for path, make in makers if path]:
        try:
            if options.file != "-" and path.exists() and path.samefile(options.file):
                raise CommandError(f"{path} is the calculation file itself. Name another file for the sheet.")
            path.write_bytes(make())
        except OSError as error:
            raise CommandError(f"Cannot write {path}: {error.strerror}.") from error
    print(json.dumps(sheet.result(), indent=2, allow_nan=False) if options.json else _summary(sheet))
    return 0 if sheet.status is Status.PASS else 1


def _html(sheet: SheetRecord) -> bytes:
    from reports.pdf.standalone import standalone_html

    return standalone_html(sheet).encode()


def _pdf(sheet: SheetRecord, calculation: dict[str, Any]) -> bytes:
    from reports.pdf.document import Document, Entry
    from reports.pdf.pango import pango_problem

    if problem := pango_problem():
        raise CommandError(problem)
    from reports.pdf.render import render_pdf

    return render_pdf(Document(title=sheet.title, entries=[Entry(sheet=sheet, calculation=calculation)]))


def _summary(sheet: SheetRecord) -> str:
    lines = [sheet.title, sheet.subtitle, ""]
    for check in sheet.checks:
        where = f" ({check.where})" if check.where else ""
        lines.append(f"{check.status.upper():<10} {check.utilisation_text:>6}  {check.title}{where}")
        if check.status is not Status.PASS:
            lines += [f"{'':19}{plain_text(text)}" for text in (check.comparison, check.reason) if text]
    lines += [f"\nWarning: {warning}" for warning in sheet.warnings]
    governing = sheet.governing
    ratio = "" if governing.utilisation is None else f", utilisation {governing.utilisation_text}"
    [conclusion] = [block for block in sheet.blocks if block.type == "conclusion"]
    verdict = (
        f"Governing: {governing.title}{ratio}." if sheet.governing_title else plain_text(conclusion.headline)
    )
    return "\n".join([*lines, "", f"{sheet.status.upper()}. {verdict}"])
