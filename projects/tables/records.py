"""What the reader is told, and what it gives back."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple


class Answers(NamedTuple):
    """What the user says where the file does not. "" is unanswered."""

    force_unit: str = ""
    moment_unit: str = ""
    length_unit: str = ""
    compression: str = ""  # "negative" or "positive"
    decimal_mark: str = ""  # "." or ","
    encoding: str = ""
    sheet: str = ""


class Question(NamedTuple):
    key: str  # a field of Answers
    text: str
    choices: list[str]


class TableError(ValueError):
    """Names the cause. `questions` is empty if no answer would help."""

    def __init__(self, cause: str, questions: Sequence[Question] = ()) -> None:
        super().__init__(cause)
        self.questions = list(questions)


class ForceRow(NamedTuple):
    row: int  # as numbered in the user's spreadsheet or text file
    wall: str
    storey: str
    name: str
    kind: str  # "" where the file does not say
    step: str
    location: str  # "", "Top" or "Bottom"
    n_kn: float  # compression is positive
    v_kn: float
    m_knm: float
    v_out_kn: float = 0.0
    m_out_knm: float = 0.0


class Skipped(NamedTuple):
    row: int
    reason: str
    wall: str
    is_fault: bool  # it may hold forces that are now missing


class Column(NamedTuple):
    heading: str
    meaning: str
    unit: str


class PierSize(NamedTuple):
    wall: str
    storey: str
    length_mm: float
    thickness_mm: float


class StoreyHeight(NamedTuple):
    name: str
    height_m: float | None


@dataclass
class ForceTable:
    layout: str
    sheet: str  # "" for text
    columns: list[Column]
    compression: str  # its sign in the file
    rows: list[ForceRow]
    skipped: list[Skipped]
    sizes: list[PierSize]
    storeys: list[StoreyHeight]  # from the bottom up
    warnings: list[str]


class Dialogue:
    """Gathers warnings and open questions, so that the user is asked everything at once."""

    def __init__(self, answers: Answers) -> None:
        self.answers = answers
        self.warnings: list[str] = []
        self._warned: set[str] = set()
        self._open: dict[str, tuple[str, Question]] = {}

    def warn(self, warning: str) -> None:
        if warning not in self._warned:
            self._warned.add(warning)
            self.warnings.append(warning)

    def ask(self, cause: str, question: Question) -> None:
        self._open.setdefault(question.key, (cause, question))

    def require_answers(self) -> None:
        if self._open:
            causes, questions = zip(*self._open.values(), strict=True)
            raise TableError(" ".join(causes), questions)


def quoted(text: object) -> str:
    words = " ".join(str(text).split())
    return f'"{words}"' if len(words) <= 40 else f'"{words[:37]}..."'


def listed(names: Iterable[str], most: int = 8) -> str:
    distinct = list(dict.fromkeys(names))
    more = f" and {len(distinct) - most:,} more" if len(distinct) > most else ""
    return ", ".join(map(quoted, distinct[:most])) + more
