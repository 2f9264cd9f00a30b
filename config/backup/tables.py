"""The database as lines of JSON, which SQLite and PostgreSQL both load.

Rows are read and written through the models as they stood at the backup's migrations, so a later release loads them
into the tables that they came from, and then migrates.
"""

import contextlib
import itertools
import json
from collections.abc import Callable, Iterable, Iterator
from typing import Any

from django.core.management.color import no_style
from django.db import connection, transaction
from django.db.migrations.executor import MigrationExecutor
from django.db.migrations.loader import MigrationLoader
from django.db.models import Model

from . import BackupError

Migration = tuple[str, str]

_NOT_DATA = {
    "auth_permission",
    "cache",
    "django_content_type",
    "django_migrations",
    "django_session",
    "projects_setuptoken",
}
"""Tables that a first start fills, before anybody has entered anything."""


@contextlib.contextmanager
def snapshot() -> Iterator[list[Migration]]:
    """See the database at one moment, without holding up those who write to it. Gives its migrations."""
    connection.ensure_connection()
    if connection.vendor == "sqlite":
        connection.transaction_mode = "DEFERRED"  # type: ignore[attr-defined]
    with transaction.atomic():
        if connection.vendor == "postgresql":
            with connection.cursor() as cursor:
                cursor.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY")
        yield sorted(MigrationLoader(connection).applied_migrations)


def models_at(migrations: list[Migration]) -> list[type[Model]]:
    loader = MigrationLoader(None)
    if unknown := [".".join(each) for each in migrations if each not in loader.graph.nodes]:
        raise BackupError(
            f"The data is from a later release of Wallcalc, which has {unknown[0]}. Upgrade first."
        )
    return list(loader.project_state(migrations).apps.get_models(include_auto_created=True))


def rows_of(model: type[Model]) -> Iterator[dict[str, Any]]:
    return model._base_manager.order_by("pk").values().iterator(chunk_size=50)


def as_line(row: dict[str, Any]) -> bytes:
    # Django's own encoder would drop a time's microseconds.
    return json.dumps(row, default=str).encode() + b"\n"


def refuse_if_in_use() -> None:
    with connection.cursor() as cursor:
        for table in sorted(set(connection.introspection.table_names()) - _NOT_DATA):
            cursor.execute(f"SELECT 1 FROM {connection.ops.quote_name(table)} LIMIT 1")
            if cursor.fetchone():
                raise BackupError(
                    "This installation already holds data. Restore into a new data folder or a new database."
                )


@contextlib.contextmanager
def loading(migrations: list[Migration], lines_of: Callable[[str], Iterable[bytes]]) -> Iterator[None]:
    """Make the tables afresh and fill them. It is committed only if the block ends well."""
    with connection.constraint_checks_disabled(), transaction.atomic():
        _drop_empty_tables()
        # The executor sends no signals, so there are no triggers yet to refuse an issued package's rows.
        executor = MigrationExecutor(connection)
        in_order = executor.migration_plan(executor.loader.graph.leaf_nodes(), clean_start=True)
        executor.migrate(
            migrations, [step for step in in_order if (step[0].app_label, step[0].name) in migrations]
        )
        models = models_at(migrations)
        for model in models:
            _insert(model, lines_of(model._meta.db_table))
        connection.check_constraints()
        with connection.cursor() as cursor:
            for statement in connection.ops.sequence_reset_sql(no_style(), models):
                cursor.execute(statement)
        yield


def _drop_empty_tables() -> None:
    """Those that a first start made. They may be of a later release than the backup's."""
    postgresql = connection.vendor == "postgresql"
    ours = {*connection.introspection.django_table_names(), *_NOT_DATA}
    tables = [
        connection.ops.quote_name(name) for name in connection.introspection.table_names() if name in ours
    ]
    with connection.cursor() as cursor:
        if postgresql and tables:
            cursor.execute(f"LOCK TABLE {', '.join(tables)}")
        refuse_if_in_use()
        if postgresql and tables:
            from reports.permanence import before_migrating

            before_migrating(connection.alias, plan=tables)  # Its functions would outlive their tables.
        for table in tables:
            cursor.execute(f"DROP TABLE {table}{' CASCADE' * postgresql}")


def _insert(model: type[Model], lines: Iterable[bytes]) -> None:
    """In SQL, since saving a model would stamp it with the present time."""
    fields, quote = model._meta.concrete_fields, connection.ops.quote_name
    columns, places = ", ".join(quote(str(each.column)) for each in fields), ", ".join(["%s"] * len(fields))
    statement = f"INSERT INTO {quote(model._meta.db_table)} ({columns}) VALUES ({places})"
    rows = (
        [each.get_db_prep_save(each.to_python(row[each.attname]), connection) for each in fields]
        for row in map(json.loads, lines)
    )
    with connection.cursor() as cursor:
        while batch := list(itertools.islice(rows, 50)):
            cursor.executemany(statement, batch)
