"""Everything that a PDF shows, as plain data."""

from pydantic import BaseModel

from calcs.sheet import SheetRecord


class Signature(BaseModel):
    name: str = ""
    registration: str = ""
    date: str = ""


class TitleBlock(BaseModel):
    firm: str = ""
    project: str = ""
    job_number: str = ""
    client: str = ""
    address: str = ""
    revision: str = ""
    calcs_by: Signature = Signature()
    checked_by: Signature = Signature()


class Revision(BaseModel):
    letter: str
    outcome: str
    calcs_by: Signature
    checked_by: Signature


class Entry(BaseModel):
    sheet: SheetRecord
    justifications: dict[str, str] = {}
    """The engineer's reasons, by the id of the check that did not pass."""


class Document(BaseModel):
    title: str
    block: TitleBlock = TitleBlock()
    entries: list[Entry]
    draft: bool = True
    cover: bool = False
    history: list[Revision] = []
    review_note: str = ""
