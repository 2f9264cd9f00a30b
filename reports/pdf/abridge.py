"""A sheet in summary: what went in and what came out, without the working."""

import re

from calcs.sheet import SheetRecord
from calcs.sheet.record import Block, Caution, Check, Conclusion, Figure, Heading, InputGroup, Prose, Table

_WHOLE = ("Scope", "Source of the forces", "Assumptions", "Unconfirmed rules", "Not checked")
"""Sections that are kept as they are."""
_ENTERED = re.compile(r"as entered|^Floor loads|^Seismic (weight|mass)|^The walls\b")
"""Captions of the tables that are a sheet's only record of its load cases, storeys or walls."""


def abridged(sheet: SheetRecord, attachment: str) -> SheetRecord:
    notice = "This sheet is printed in summary. The working is left out"
    if attachment:
        notice += (
            f" and is in the attached calculation file, {attachment}, from which Wallcalc prints it in full"
        )
    kept: list[Block] = [Prose(text=f"{notice}.")]
    section = ""
    waiting: list[Heading] = []
    for block in sheet.blocks:
        if isinstance(block, Heading):
            section = block.text if block.level == 1 else section
            waiting = [*(heading for heading in waiting if heading.level < block.level), block]
        elif _is_kept(block, section):
            kept += [*waiting, block]
            waiting = []
    return sheet.model_copy(update={"blocks": kept})


def _is_kept(block: Block, section: str) -> bool:
    if section in _WHOLE or isinstance(block, InputGroup | Caution | Check | Conclusion):
        return True
    if section == "Inputs":
        return isinstance(block, Figure | Table)
    return isinstance(block, Table) and bool(_ENTERED.search(block.caption))
