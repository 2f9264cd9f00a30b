"""The REST API for methods, projects, walls, force imports, runs and sizing."""
