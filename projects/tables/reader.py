"""From the bytes of a file to its table of forces."""

from .cautions import cautions
from .cells import squashed
from .decimals import DECIMAL_MARK
from .finder import Contents, assume_header, find_tables
from .forces import COMPRESSION, ForceReader
from .geometry import read_geometry
from .headers import ETABS, PLAIN, Header, Meaning
from .limits import EXPORT_LESS, MOST_BYTES
from .records import Answers, Dialogue, ForceTable, Question, TableError, listed, quoted
from .storeys import ordered_storeys
from .text import text_sheet
from .units import FORCE, LENGTH, MOMENT
from .workbook import Workbook, is_pier_forces, is_workbook

_NO_TABLE = (
    "No table of wall forces was found. It needs a header with Pier, Output Case, P, V2 and M3, as in ETABS's "
    "Pier Forces, or with Wall, Name, N, V and M. In text, columns are separated by tabs, commas or semicolons."
)


def read_table(content: bytes, answers: Answers = Answers()) -> ForceTable:  # noqa: B008
    """Reads .xlsx, .xls or text, told apart by content. Raises TableError rather than guess."""
    if len(content) > MOST_BYTES:
        raise TableError(f"The file is larger than {MOST_BYTES // 10**6} MB. {EXPORT_LESS}")
    if not content or content.isspace():
        raise TableError("The file is empty.")
    dialogue = Dialogue(_checked(answers))
    found = _search(content, dialogue)
    contents = _choose(found, dialogue)
    forces = ForceReader(contents, dialogue)
    geometry = read_geometry(found, forces.mark, dialogue)
    dialogue.require_answers()
    if not forces.rows:
        faults = [f" Row {row.row}: {row.reason}" for row in forces.skipped if row.is_fault]
        raise TableError(f"The table has no rows of forces that can be read.{''.join(faults[:3])}")

    header = forces.header
    if header.is_assumed:
        dialogue.warn(f"The table has no header. Its columns are taken as {', '.join(header.headings)}.")
    return ForceTable(
        layout=_layout_name(header),
        sheet=contents.sheet.name,
        columns=forces.columns,
        compression=forces.compression,
        rows=forces.rows,
        skipped=forces.skipped,
        sizes=geometry.sizes,
        storeys=ordered_storeys(forces.rows, geometry, is_top_down=header.layout is not PLAIN),
        warnings=[*dialogue.warnings, *cautions(forces.rows, forces.modal, forces.compression)],
    )


def _checked(answers: Answers) -> Answers:
    mark = {"point": ".", "comma": ","}.get(answers.decimal_mark, answers.decimal_mark)
    if mark not in ("", ".", ","):
        raise TableError(f"{quoted(mark)} is not a decimal mark.", [DECIMAL_MARK])
    if answers.compression not in ("", *COMPRESSION.choices):
        raise TableError(f"{quoted(answers.compression)} is not a sign.", [COMPRESSION])
    for quantity in (FORCE, MOMENT, LENGTH):
        if (text := getattr(answers, quantity.question.key)) and not quantity.unit(text):
            raise TableError(f"{quoted(text)} is not a known unit of {quantity.name}.", [quantity.question])
    return answers._replace(decimal_mark=mark)


def _search(content: bytes, dialogue: Dialogue) -> list[Contents]:
    """The sheets that hold a table of any use. At least one holds forces."""
    book = Workbook(content) if is_workbook(content) else None
    found, misses = [], []
    for sheet in book.sheets(dialogue) if book else [text_sheet(content, dialogue)]:
        contents = find_tables(sheet)
        is_named = is_pier_forces(sheet.name)
        if not book or len(book.names) == 1 or is_named or sheet.name == dialogue.answers.sheet:
            assume_header(contents)
        if any(part.header for part in contents.parts):
            found.append(contents)
        if contents.near_miss:
            misses.append(contents.near_miss)
        if is_named and not contents.has_forces:
            dialogue.warn(
                f"Sheet {quoted(sheet.name)} has no table that can be read. {contents.near_miss}".strip()
            )
    if not any(contents.has_forces for contents in found):
        if book and book.too_large:
            raise TableError(book.too_large[0])
        searched = [f"The sheets searched were {listed(book.names)}."] if book and book.names else []
        raise TableError(" ".join([_NO_TABLE, *misses[:1], *searched]))
    return found


def _choose(found: list[Contents], dialogue: Dialogue) -> Contents:
    having = {contents.sheet.name: contents for contents in found if contents.has_forces}
    question = Question("sheet", "Which sheet holds the forces to import?", list(having))
    name = dialogue.answers.sheet
    if "" in having:
        return having[""]
    if name and name not in having:
        raise TableError(f"No sheet named {quoted(name)} holds a table of forces.", [question])
    if not name:
        likely = [name for name in having if is_pier_forces(name)] or list(having)
        if len(likely) > 1:
            raise TableError(f"Several sheets hold forces: {listed(having)}.", [question])
        [name] = likely
    if others := [other for other in having if other != name]:
        dialogue.warn(f"Only sheet {quoted(name)} is read. There are also forces on {listed(others, 30)}.")
    return having[name]


def _layout_name(header: Header) -> str:
    if header.is_assumed:
        return f"{header.layout.name}, without a header"
    versions = {"loadcasecombo": " 2016 or 2017", "load": " 9"} if header.layout is ETABS else {}
    return header.layout.name + versions.get(squashed(header.heading(Meaning.NAME)), "")
