import json
import sys
from argparse import Namespace
from pathlib import Path

from projects.tables import MOST_BYTES, Answers, ForceTable, Meaning, Question, TableError, read_table

from . import CommandError

_MOST_LISTED = 20


def run(options: Namespace) -> int:
    name = "standard input" if options.file == "-" else options.file
    answers = Answers(*(getattr(options, key) for key in Answers._fields))
    try:
        with sys.stdin.buffer if options.file == "-" else Path(options.file).open("rb") as stream:
            table = read_table(stream.read(MOST_BYTES + 1), answers)
    except OSError as error:
        raise CommandError(f"Cannot read {name}: {error.strerror}.") from error
    except TableError as error:
        raise CommandError(
            "\n".join([f"Cannot read {name}. {error}", *map(_flag, error.questions)])
        ) from error
    if options.json:
        _print_json(table)
    else:
        print(_summary(table))
    return 0


def _flag(question: Question) -> str:
    choices = ", ".join(f'"{choice}"' for choice in question.choices[:8])
    such_as = "such as" if len(question.choices) > 8 else "one of"
    return f"{question.text} Give --{question.key.replace('_', '-')}, {such_as} {choices}."


def _print_json(table: ForceTable) -> None:
    """A line for each row, written as it is made, since there may be half a million."""
    unknown = None if any(column.meaning == Meaning.KIND for column in table.columns) else "combination"
    lists = {
        "rows": (row._asdict() | {"kind": row.kind or unknown} for row in table.rows),
        "skipped": (row._asdict() for row in table.skipped),
        "warnings": iter(table.warnings),
    }
    for index, (key, items) in enumerate(lists.items()):
        sys.stdout.write(f'{"," if index else "{"}\n  "{key}": [')
        sys.stdout.writelines(f"{',' if at else ''}\n    {json.dumps(item)}" for at, item in enumerate(items))
        sys.stdout.write("\n  ]")
    print("\n}")


def _summary(table: ForceTable) -> str:
    faults = [row for row in table.skipped if row.is_fault]
    lines = [
        f"Layout: {table.layout}" + (f', on sheet "{table.sheet}"' if table.sheet else ""),
        f"Compression in the file: {table.compression}",
        f"Rows: {len(table.rows):,}",
        f"Walls: {len({row.wall for row in table.rows}):,}",
        f"Storeys: {len(table.storeys):,}",
        f"Load cases: {len({row.name for row in table.rows}):,}",
        "",
        *(f"{column.heading:<20} {column.meaning:<20} {column.unit}".rstrip() for column in table.columns),
    ]
    if faults:
        lines += ["", f"Rows left out that may hold forces: {len(faults):,}"]
        lines += [f"  Row {row.row}: {row.reason}" for row in faults[:_MOST_LISTED]]
        if len(faults) > _MOST_LISTED:
            lines.append("  --json lists them all.")
    return "\n".join([*lines, *(f"\nWarning: {warning}" for warning in table.warnings)])
