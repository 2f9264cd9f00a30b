"""The keys of an installation, whether they come from the environment or from the data folder."""

from django.conf import settings

from config.data import write_secret
from config.environment import given

from . import BackupError

_VARIABLES = {"secret-key": "WALLCALC_SECRET_KEY", "seal-key": "WALLCALC_SEAL_KEY"}
_EARLIER = "earlier-seal-key"
"""The file's key, where the variable has taken its place. Private keys stored before that still need it."""
_DEMO = ("demo-engineer-password", "demo-reviewer-password")


def _kept(name: str) -> str:
    path = settings.DATA_DIR / name
    return path.read_text("utf-8").strip() if path.exists() else ""


def in_use() -> dict[str, str]:
    keys = {name: given(variable) or _kept(name) for name, variable in _VARIABLES.items()}
    keys |= {name: _kept(name) for name in _DEMO}
    if _kept("seal-key") != keys["seal-key"]:
        keys[_EARLIER] = _kept("seal-key")
    return {name: key for name, key in keys.items() if key}


def files_for(keys: dict[str, str]) -> dict[str, str]:
    """What the data folder must hold for a backup's keys to be in use. Refuses if the environment has others."""
    files = {name: keys[name] for name in _DEMO if name in keys}
    for name, variable in _VARIABLES.items():
        if name not in keys or given(variable) == keys[name]:
            continue
        if given(variable) or (name == "seal-key" and _EARLIER in keys):
            raise BackupError(
                f"Set {variable} to the backup's key, which `unzip -p FILE keys/{name}` prints."
            )
        files[name] = keys[name]
    if _EARLIER in keys:
        files["seal-key"] = keys[_EARLIER]
    if "seal-key" in files and _kept("seal-key") not in ("", files["seal-key"]):
        raise BackupError(f"{settings.DATA_DIR} already holds another seal-key. Use a new data folder.")
    return files


def put_in_place(files: dict[str, str]) -> None:
    for name, key in files.items():
        write_secret(settings.DATA_DIR / name, key)
