"""Keep a table between its preview and its import."""

import hashlib
from typing import Any

from calcs.methods.schema import printable
from projects.models import ForceImport, Project, User
from projects.tables import Answers, Column, ForceRow, ForceTable, PierSize, Skipped, StoreyHeight, read_table

_ROWS: dict[str, Any] = {
    "columns": Column,
    "rows": ForceRow,
    "skipped": Skipped,
    "sizes": PierSize,
    "storeys": StoreyHeight,
}


def hold(
    project: Project, actor: User, name: str, content: bytes, answers: Answers, replaces: ForceImport | None
) -> ForceImport:
    """Raises TableError."""
    table = read_table(content, answers)
    project.imports.filter(state=ForceImport.State.PENDING, imported_by=actor).delete()
    return project.imports.create(
        file_name=printable(name)[-120:] or "Table",
        sha256=hashlib.sha256(content).hexdigest(),
        table=vars(table),
        replaces=replaces,
        imported_by=actor,
    )


def table_of(pending: ForceImport) -> ForceTable:
    assert pending.table
    lists = {key: [kind(*row) for row in pending.table[key]] for key, kind in _ROWS.items()}
    return ForceTable(**pending.table | lists)
