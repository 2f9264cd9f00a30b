"""Turn a SheetRecord into the HTML that the browser and the PDF share. static/css/sheet.css styles it."""

import marshal
import re
from collections import Counter
from collections.abc import Iterator
from functools import lru_cache
from html import escape
from itertools import groupby
from textwrap import shorten

from .record import (
    Block,
    Caution,
    Check,
    Conclusion,
    Figure,
    Heading,
    InputGroup,
    InputRow,
    Line,
    Listing,
    Prose,
    Reference,
    SheetRecord,
    Status,
    Summary,
    Table,
)
from .rules import Provenance
from .typeset import Box, plain_text, prose_html, symbol_html, typeset

LINE_WIDTH = 26
"""Em available to one side of an equation. A wider side may break at its operators."""
LONG_TABLE = 14
"""Rows above which a table may run over a page."""
LONG_SUMMARY = 34
SUMMARY_CAPTION = "Every check on this sheet"
CAPTION_WORDS = 6
"""How many of a caption's words go into its anchor."""


def render_html(record: SheetRecord) -> str:
    return _Renderer(record).render()


def anchors(record: SheetRecord) -> dict[str, str]:
    """A short label for each input, line, check, table and figure, by its id, in reading order.

    An id is made of words and not of positions or values, so it outlasts a change to the inputs.
    """
    found = list(_named(record))
    uses = Counter(name for name, _, _ in found)
    labels: dict[str, str] = {}
    for name, label, heading in found:
        if uses[name] > 1 and heading:
            name, label = f"{name}-{_slug(heading)}", f"{label} ({heading})"
        unique, count = name, 1
        while unique in labels:
            count += 1
            unique = f"{name}-{count}"
        labels[unique] = label
    return labels


def _named(record: SheetRecord) -> Iterator[tuple[str, str, str]]:
    """Each thing's name and label, with the heading that tells it from a namesake."""
    heading = ""
    for block in record.blocks:
        match block:
            case Heading():
                heading = _first_words(block.text)
            case InputGroup():
                for row in block.rows:
                    label = f"{block.title}, {row.label}"
                    yield f"input-{_slug(label)}", label, ""
            case Line():
                yield f"line-{block.id}", plain_text(block.description or f"⟦{block.symbol}⟧"), ""
            case Check():
                yield f"check-{block.id}", block.title, ""
            case Table() | Figure() | Summary():
                kind = "figure" if isinstance(block, Figure) else "table"
                caption = SUMMARY_CAPTION if isinstance(block, Summary) else block.caption
                yield f"{kind}-{_slug(_first_words(caption))}", _short(caption), heading


@lru_cache(maxsize=1024)
def _short(caption: str) -> str:
    return shorten(plain_text(_first_clause(caption)), 70, placeholder="…")


def _first_clause(text: str) -> str:
    return re.split(r"[.,:;](?:\s|$)", text, maxsplit=1)[0]


@lru_cache(maxsize=1024)
def _first_words(text: str) -> str:
    words = plain_text(re.sub(r"⟦=[^⟧]*⟧", "", _first_clause(text))).split()
    return " ".join([word for word in words if not re.search(r"\d", word)][:CAPTION_WORDS])


@lru_cache(maxsize=1024)
def _slug(text: str) -> str:
    return "-".join(re.findall(r"[^\W_]+", text.lower().replace("'", ""))) or "untitled"


def verdict_html(status: Status) -> str:
    return f'<span class="verdict {status}">{status.capitalize()}</span>'


class _Renderer:
    def __init__(self, record: SheetRecord) -> None:
        self.record = record
        self.counts: Counter[str] = Counter()
        self.names = iter(anchors(record))

    def render(self) -> str:
        record = self.record
        parts = [
            f'<article class="sheet"><header><h1>{escape(record.title)}</h1>'
            f"<p>{escape(record.subtitle)} {verdict_html(record.status)}</p></header>"
        ]
        for are_inputs, blocks in groupby(record.blocks, key=lambda block: isinstance(block, InputGroup)):
            if are_inputs:
                parts.append(self.inputs([block for block in blocks if isinstance(block, InputGroup)]))
            else:
                parts += map(self.block, blocks)
        return "\n".join(parts) + "</article>"

    def number(self, kind: str) -> int:
        self.counts[kind] += 1
        return self.counts[kind]

    def next_id(self) -> str:
        """Things are written in the order in which `anchors` lists them."""
        return f'id="{escape(next(self.names))}"'

    def block(self, block: Block) -> str:
        match block:
            case Heading(level=1):
                number = self.number("section")
                return f'<h2 id="section-{number}">{number}. {prose_html(block.text)}</h2>'
            case Heading():
                return f"<h3>{prose_html(block.text)}</h3>"
            case Prose():
                return f'<p class="prose">{prose_html(block.text)}</p>'
            case Caution():
                return f'<p class="caution"><b>Warning.</b> {prose_html(block.text)}</p>'
            case Listing():
                return f"<ul>{''.join(f'<li>{prose_html(item)}</li>' for item in block.items)}</ul>"
            case Line():
                return self.line(block)
            case Check():
                return self.check(block)
            case Table():
                return self.table(block)
            case Figure():
                caption = f"<b>Figure {self.number('figure')}.</b> {prose_html(block.caption)}"
                panels = "".join(block.panels)
                return (
                    f"<figure {self.next_id()}><div>{panels}</div><figcaption>{caption}</figcaption></figure>"
                )
            case Summary():
                return self.summary()
            case Conclusion():
                lines = "".join(f"<p>{prose_html(line)}</p>" for line in block.lines)
                headline = f'<p class="headline">{prose_html(block.headline)}</p>'
                return f'<div class="conclusion {block.status}">{headline}{lines}</div>'
        raise TypeError(f"Cannot render a {block.type} block here.")

    def line(self, line: Line) -> str:
        sides = []
        for form in line.sides:
            box = _typeset(marshal.dumps(form, 2))
            style = "side result" if form is line.sides[-1] else "side"
            sides.append(
                f'<span class="{style}{" long" * (box.width > LINE_WIDTH)}">=\u00a0{box.html}</span>'
            )
        return (
            f'<div class="line" {self.next_id()}>'
            f'<div class="what">{prose_html(line.description)}</div>'
            f'<div class="maths"><span class="symbol">{symbol_html(line.symbol)}</span>{" ".join(sides)}</div>'
            f"{_reference(line.reference)}</div>"
        )

    def check(self, check: Check) -> str:
        where = f"<small>{escape(check.where)}</small>" if check.where else ""
        ratio = "" if check.utilisation is None else f'<span class="ratio">{_utilisation(check)}</span> '
        body = "".join(f"<div>{prose_html(text)}</div>" for text in (check.comparison, check.reason) if text)
        return (
            f'<div class="check {check.status}" {self.next_id()}>'
            f'<div class="what"><b>{escape(check.title)}</b>{where}</div><div class="test">{body}</div>'
            f'<div class="outcome">{ratio}{verdict_html(check.status)}</div>{_reference(check.reference)}</div>'
        )

    def table(self, table: Table) -> str:
        styles = ["" if column.numeric else ' class="words"' for column in table.columns]

        def row(cells: list[str], style: str = "") -> str:
            html = "".join([f"<td{s}>{prose_html(cell)}</td>" for s, cell in zip(styles, cells, strict=True)])
            return f"<tr{style}>{html}</tr>"

        with_units = any(column.unit for column in table.columns)
        heads = "".join(
            f'<th scope="col"{style}>{prose_html(column.head)}'
            + (f"<small>{escape(column.unit) or '&nbsp;'}</small>" if with_units else "")
            + "</th>"
            for style, column in zip(styles, table.columns, strict=True)
        )
        body = "".join(map(row, table.rows)) + (row(table.total, ' class="total"') if table.total else "")
        return self.framed(prose_html(table.caption), heads, body, long=len(table.rows) > LONG_TABLE)

    def summary(self) -> str:
        heads = (
            '<th scope="col" class="words">Check</th><th scope="col" class="words">Governing</th>'
            '<th scope="col">Utilisation</th><th scope="col">Result</th>'
        )
        body = "".join(
            f'<tr><td class="words"><a href="#check-{escape(check.id)}">{escape(check.title)}</a>'
            f'</td><td class="words">{escape(check.where)}</td><td>{_utilisation(check)}</td>'
            f"<td>{verdict_html(check.status)}</td></tr>"
            for check in self.record.checks
        )
        return self.framed(SUMMARY_CAPTION, heads, body, long=len(self.record.checks) > LONG_SUMMARY)

    def framed(self, caption: str, heads: str, body: str, *, long: bool) -> str:
        return (
            f'<div class="table{" long" * long}" {self.next_id()}>'
            f'<p class="caption"><b>Table {self.number("table")}.</b> '
            f"{caption}</p><table><thead><tr>{heads}</tr></thead><tbody>{body}</tbody></table></div>"
        )

    def inputs(self, groups: list[InputGroup]) -> str:
        """Two columns of about equal height."""
        columns = ["", ""]
        half, used = sum(len(group.rows) + 1 for group in groups) / 2, 0
        for group in groups:
            rows = "".join(map(self.input_row, group.rows))
            height = len(group.rows) + 1
            columns[used + height / 2 > half] += f"<h3>{escape(group.title)}</h3><table>{rows}</table>"
            used += height
        return f'<div class="inputs"><div>{columns[0]}</div><div>{columns[1]}</div></div>'

    def input_row(self, row: InputRow) -> str:
        opening = f"<td>{symbol_html(row.symbol)}</td><td>" if row.symbol else '<td colspan="2">'
        label = f'<th scope="row">{escape(row.label)}</th>'
        return f"<tr {self.next_id()}>{label}{opening}{prose_html(row.value)}</td></tr>"


@lru_cache(maxsize=2048)
def _typeset(form: bytes) -> Box:
    """Most of a sheet's formulas are the same from one keystroke to the next. Marshal makes the quickest key."""
    return typeset(marshal.loads(form))


def _utilisation(check: Check) -> str:
    return "–" if check.utilisation is None else prose_html(f"⟦={check.utilisation_text} ⟧")


@lru_cache(maxsize=1024)
def _reference(reference: Reference | None) -> str:
    if reference is None:
        return '<div class="ref"></div>'
    dagger = "\u00a0†" if reference.provenance is Provenance.UNCONFIRMED else ""
    return (
        f'<div class="ref" title="{reference.provenance.capitalize()}">'
        f"{escape(reference.document)}<br>{escape(reference.clause)}{dagger}</div>"
    )
