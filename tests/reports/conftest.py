import pytest

from reports import services
from tests.packages import draft_of


@pytest.fixture
def draft(wall, people):
    return draft_of(people.engineer, wall)


@pytest.fixture
def submitted(draft, people):
    services.submit(draft, people.engineer)
    return draft
