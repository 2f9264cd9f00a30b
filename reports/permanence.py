"""Triggers by which the database itself refuses to change what has been approved, and the audit log.

They are made from the models after every migration, so that a new column is covered. SQLite also drops a table's
triggers whenever a migration rebuilds it.
"""

from collections.abc import Iterator
from typing import Any, NamedTuple

from django.db import connections, transaction
from django.db.backends.base.base import BaseDatabaseWrapper
from django.db.models import Model

from calcs.models import Run
from projects.models import AuditEvent

from .models import EarlierIssue, Item, Package, Rendering

_SIGNED = "('approved', 'issued', 'superseded')"
_PREFIX = "permanent_"


class Guard(NamedTuple):
    model: type[Model]
    event: str
    when: str


def _guards(differs: str) -> Iterator[Guard]:
    def changed(model: type[Model], *free: str) -> str:
        columns = [field.column for field in model._meta.concrete_fields if field.column not in free]
        return "(" + " OR ".join(f'OLD."{name}" {differs} NEW."{name}"' for name in columns) + ")"

    def signed(package: str) -> str:
        return f"EXISTS (SELECT 1 FROM reports_package p WHERE p.id = {package} AND p.state IN {_SIGNED})"

    # Deleting a wall unlinks it, and that is the one change allowed.
    relinked = f"(NEW.wall_id IS NOT NULL AND OLD.wall_id {differs} NEW.wall_id)"
    forward = (
        "OLD.state || '>' || NEW.state IN ('approved>issued', 'issued>superseded') OR OLD.state = NEW.state"
    )
    for model in (AuditEvent, EarlierIssue):
        yield Guard(model, "UPDATE", "1 = 1")
        yield Guard(model, "DELETE", "1 = 1")
    yield Guard(
        Package, "UPDATE", f"OLD.state IN {_SIGNED} AND ({changed(Package, 'state')} OR NOT ({forward}))"
    )
    yield Guard(Package, "DELETE", f"OLD.state IN {_SIGNED}")
    yield Guard(Item, "INSERT", signed("NEW.package_id"))
    either = f"({signed('OLD.package_id')} OR {signed('NEW.package_id')})"
    yield Guard(Item, "UPDATE", f"{either} AND ({changed(Item, 'wall_id')} OR {relinked})")
    yield Guard(Item, "DELETE", signed("OLD.package_id"))
    yield Guard(Run, "UPDATE", f"OLD.state = 'done' AND ({changed(Run, 'wall_id')} OR {relinked})")
    yield Guard(
        Run,
        "DELETE",
        f"EXISTS (SELECT 1 FROM reports_item i WHERE i.run_id = OLD.id AND {signed('i.package_id')})",
    )
    working = ("state", "tries", "claim", "heard_at", "progress", "error", "file", "sha256")
    finished = f"OLD.state = 'done' AND {changed(Rendering)}"
    yield Guard(Rendering, "UPDATE", f"OLD.is_issue AND ({changed(Rendering, *working)} OR {finished})")
    yield Guard(Rendering, "DELETE", "OLD.is_issue")


def _statements(connection: BaseDatabaseWrapper) -> Iterator[str]:
    sqlite = connection.vendor == "sqlite"
    for model, event, when in _guards("IS NOT" if sqlite else "IS DISTINCT FROM"):
        table = model._meta.db_table
        name, message = f"{_PREFIX}{table}_{event.lower()}", f"This {model._meta.verbose_name} is permanent."
        if sqlite:
            abort = f"SELECT RAISE(ABORT, '{message}')"
            yield f"CREATE TRIGGER {name} BEFORE {event} ON {table} WHEN {when} BEGIN {abort}; END"
            continue
        yield from _postgresql(name, f"{event} ON {table} FOR EACH ROW", when, message)
        if event == "DELETE":
            # TRUNCATE fires no row triggers.
            any_row = f"EXISTS (SELECT 1 FROM {table} o WHERE {when.replace('OLD.', 'o.')})"
            yield from _postgresql(f"{name}_all", f"TRUNCATE ON {table}", any_row, message)


def _postgresql(name: str, event: str, when: str, message: str) -> Iterator[str]:
    refuse = f"RAISE EXCEPTION '{message}' USING ERRCODE = 'integrity_constraint_violation'"
    row = {"DELETE": "OLD", "TRUNCATE": "NULL"}.get(event.split()[0], "NEW")
    body = f"BEGIN IF {when} THEN {refuse}; END IF; RETURN {row}; END"
    yield f"CREATE FUNCTION {name}() RETURNS trigger LANGUAGE plpgsql AS $$ {body} $$"
    yield f"CREATE TRIGGER {name} BEFORE {event} EXECUTE FUNCTION {name}()"


def _drop(connection: BaseDatabaseWrapper) -> None:
    sqlite = connection.vendor == "sqlite"
    with connection.cursor() as cursor:
        cursor.execute(
            "SELECT name FROM sqlite_master WHERE type = 'trigger'"
            if sqlite
            else "SELECT tgname FROM pg_trigger"
        )
        for (name,) in cursor.fetchall():
            if name.startswith(_PREFIX):
                cursor.execute(f"DROP TRIGGER {name}" if sqlite else f"DROP FUNCTION {name} CASCADE")


def before_migrating(using: str, plan: list[Any] | None = None, **kwargs: Any) -> None:
    """A migration may have to rewrite these rows."""
    if plan:
        _drop(connections[using])


def after_migrating(using: str, **kwargs: Any) -> None:
    connection = connections[using]
    if Rendering._meta.db_table not in connection.introspection.table_names():
        return
    with transaction.atomic(using), connection.cursor() as cursor:
        _drop(connection)
        for statement in _statements(connection):
            cursor.execute(statement)
