"""Put sheets and their parts in pages."""

from collections import Counter
from typing import Any

from django import template
from django.utils.safestring import SafeString, mark_safe

from calcs.sheet import SheetRecord, Status, render_html
from calcs.sheet.record import SEVERITY
from calcs.sheet.render import anchors
from calcs.sheet.typeset import prose_html

register = template.Library()


@register.simple_tag
def sheet_html(sheet: SheetRecord) -> SafeString:
    return mark_safe(render_html(sheet))


register.filter("places", anchors)


@register.filter
def prose(text: str) -> SafeString:
    return mark_safe(prose_html(text))


@register.filter
def percent(utilisation: float | None) -> int:
    """The length of a utilisation bar."""
    return round(100 * min(max(utilisation or 0, 0), 1))


@register.inclusion_tag("calcs/bars.html")
def utilisation_bars(sheet: SheetRecord) -> dict[str, Any]:
    """A bar for each check of strength or deformation and each that does not pass, and a count of all."""
    shown = [check for check in sheet.checks if check.primary or check.status is not Status.PASS]
    shown.sort(key=lambda check: -SEVERITY[check.status])
    counts = Counter(check.status for check in sheet.checks)
    tally = [f"{counts[status]} {status}" for status in sorted(counts, key=lambda each: -SEVERITY[each])]
    return {"sheet": sheet, "checks": shown, "tally": tally}
