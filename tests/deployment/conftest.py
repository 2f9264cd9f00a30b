"""Real processes on PostgreSQL and Redis: .ci/with-postgres .venv/bin/pytest tests/deployment

They run apart from the other tests, since they point this process at their own database.
"""

import os

import pytest

collect_ignore_glob = [] if os.environ.get("DATABASE_URL") else ["test_*.py"]


@pytest.fixture(scope="session")
def started(tmp_path_factory, django_db_blocker):
    from .server import running

    with django_db_blocker.unblock(), running(tmp_path_factory.mktemp("server")) as server:
        yield server


@pytest.fixture
def server(started):
    yield started
    started.mend()
