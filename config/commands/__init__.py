"""A module for each subcommand of `wallcalc`, with a `run(options)` that gives the exit status."""


class CommandError(Exception):
    """Printed as it stands, with exit status 2."""
