from typing import Any

from django import forms

from calcs.runs import Result, latest_results
from calcs.snapshots import Snapshots
from projects.models import Wall

from .models import Package

LONGEST_NOTE = 4000


class DraftForm(forms.Form):
    """The walls are posted in the order of their rows, which is the order of the sheets."""

    title = forms.CharField(max_length=120, help_text="Printed on the cover, such as “Shear walls”.")

    def __init__(self, data: Any, package: Package) -> None:
        super().__init__(data, initial={"title": package.title})
        self._results = latest_results(Snapshots(package.project))
        self.fields["walls"] = forms.TypedMultipleChoiceField(
            choices=[(pk, pk) for pk in self._results],
            coerce=int,
            error_messages={
                "required": "Choose at least one wall.",
                "invalid_choice": "One of these walls has been deleted. Choose again.",
            },
        )
        if data is not None:
            chosen = [int(pk) for pk in data.getlist("walls") if pk in map(str, self._results)]
        else:
            chosen = list(package.items.values_list("wall", flat=True) if package.pk else self._results)
        self._chosen = [pk for pk in dict.fromkeys(chosen) if pk in self._results]

    @property
    def rows(self) -> list[tuple[Result, bool]]:
        """Every wall, the chosen ones first."""
        return [
            (self._results[pk], pk in self._chosen) for pk in dict.fromkeys([*self._chosen, *self._results])
        ]

    @property
    def chosen_walls(self) -> list[Wall]:
        return [result.wall for result, chosen in self.rows if chosen and result.wall]


class NoteForm(forms.Form):
    note = forms.CharField(
        required=False,
        max_length=LONGEST_NOTE,
        widget=forms.Textarea({"rows": 3}),
        help_text="Needed when asking for changes. On approval it is printed on the cover.",
    )
