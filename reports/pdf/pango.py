"""Tell the user how to install the system libraries that WeasyPrint needs."""

import contextlib
import io
import shutil
import sys

_COMMANDS = {
    "apt-get": "sudo apt-get install -y libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0",
    "dnf": "sudo dnf install -y pango",
    "pacman": "sudo pacman -S pango",
    "apk": "sudo apk add pango harfbuzz-subset",
}


def pango_problem() -> str:
    """Empty when PDFs can be made."""
    try:
        # WeasyPrint prints its own advice on failing, which would bury ours.
        with contextlib.redirect_stdout(io.StringIO()):
            import weasyprint  # noqa: F401
    except OSError:
        found = (command for tool, command in _COMMANDS.items() if shutil.which(tool))
        command = "brew install pango" if sys.platform == "darwin" else next(found, _COMMANDS["apt-get"])
        return f"Wallcalc needs the Pango library to make PDFs. Install it with:\n\n    {command}\n"
    return ""


if __name__ == "__main__":
    sys.exit(pango_problem() or 0)
