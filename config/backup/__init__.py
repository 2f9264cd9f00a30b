"""A backup is one zip file of the database's rows, the stored files and the keys."""


class BackupError(Exception):
    """Its cause is in words for whoever runs the server."""
