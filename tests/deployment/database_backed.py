"""A pytest plugin that keeps the tests that use the database, to run them again on PostgreSQL."""


def pytest_collection_modifyitems(config, items):
    def uses_database(item):
        return (
            item.path.name == "test_races.py"
            or "db" in item.fixturenames
            or item.get_closest_marker("django_db")
        )

    config.hook.pytest_deselected(items=[item for item in items if not uses_database(item)])
    items[:] = filter(uses_database, items)
