"""Everything that a PDF shows, as plain data."""

from typing import Any

from pydantic import BaseModel, ConfigDict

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


class Pictured(BaseModel):
    model_config = ConfigDict(ser_json_bytes="base64", val_json_bytes="base64")


class Note(Pictured):
    """What an engineer adds to a sheet: words, a PNG or JPEG, or both."""

    text: str = ""
    image: bytes | None = None
    author: str = ""


class Entry(BaseModel):
    sheet: SheetRecord
    justifications: dict[str, str] = {}
    """The engineer's reasons, by the id of the check that did not pass."""
    calculation: dict[str, Any] | None = None
    """Attached to the PDF."""
    method: str = ""
    """Its key and version, for the design basis."""
    in_full: bool = True
    notes: list[Note] = []


class Remark(BaseModel):
    author: str
    date: str
    text: str


class Discussion(BaseModel):
    """A thread of the comment log."""

    sheet: str
    about: str
    revision: str
    resolved_by: str
    """Empty while it is open."""
    remarks: list[Remark]


class Document(Pictured):
    title: str
    block: TitleBlock = TitleBlock()
    entries: list[Entry]
    draft: bool = True
    cover: bool = False
    history: list[Revision] = []
    review_note: str = ""
    scope: str = ""
    firm_details: str = ""
    logo: bytes | None = None
    comments: list[Discussion] = []
    digest: str = ""
    """SHA-256 of what the reviewer approved."""
    verify_url: str = ""
