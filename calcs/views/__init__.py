"""Pages for projects, walls, runs and the published examples."""
