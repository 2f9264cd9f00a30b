"""A sheet as one HTML file, with its styles and fonts inside it."""

import base64
import re

from django.utils.safestring import mark_safe

from calcs.sheet import SheetRecord, render_html

from .assets import STATIC, fill_template


def standalone_html(sheet: SheetRecord) -> str:
    def embed(match: re.Match[str]) -> str:
        font = base64.b64encode((STATIC / "fonts" / match[1]).read_bytes()).decode()
        return f'url("data:font/woff2;base64,{font}")'

    css = "".join((STATIC / "css" / name).read_text("utf-8") for name in ("fonts.css", "sheet.css"))
    css = re.sub(r'url\("\.\./fonts/([\w.-]+)"\)', embed, css)
    return fill_template(
        "pdf/standalone.html", title=sheet.title, css=mark_safe(css), body=mark_safe(render_html(sheet))
    )
