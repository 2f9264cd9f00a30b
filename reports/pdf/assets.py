"""Where the templates and static files are, in a checkout or in an installed wheel."""

from pathlib import Path
from typing import Any

from django.template import Context, Engine

_ROOT = Path(__file__).resolve().parents[2]
_ASSETS = _ROOT if (_ROOT / "templates" / "pdf").is_dir() else _ROOT / "wallcalc_assets"

TEMPLATES = _ASSETS / "templates"
STATIC = _ASSETS / "static"

_ENGINE = Engine(dirs=[str(TEMPLATES)])


def fill_template(name: str, **context: Any) -> str:
    return _ENGINE.get_template(name).render(Context(context, use_l10n=False, use_tz=False))
