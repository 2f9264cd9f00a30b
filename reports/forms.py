from typing import Any

from django import forms

from calcs.runs import Result, latest_results
from calcs.snapshots import Snapshots
from projects import images
from projects.models import Wall
from projects.services import Refused

from .models import Package

LONGEST_NOTE = 4000
SKETCH_PIXELS = 2000


class DraftForm(forms.Form):
    """The walls are posted in the order of their rows, which is the order of the sheets."""

    title = forms.CharField(max_length=120, help_text="Printed on the cover, such as “Shear walls”.")
    scope = forms.CharField(
        required=False,
        max_length=LONGEST_NOTE,
        widget=forms.Textarea({"rows": 3}),
        help_text="What the package covers, and what it leaves to others. Printed after the cover.",
    )
    prints_comments = forms.BooleanField(required=False)

    def __init__(self, data: Any, package: Package) -> None:
        super().__init__(data, initial=vars(package))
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
        short = package.items.filter(in_full=False).values_list("wall", flat=True) if package.pk else []
        self.summarised = (
            list(short)
            if data is None
            else [pk for pk in self._results if str(pk) in data.getlist("summarised")]
        )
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
        help_text="On approval it is printed on the cover.",
    )


class CommentForm(forms.Form):
    text = forms.CharField(required=False, max_length=LONGEST_NOTE)

    def words(self) -> str:
        """Raises Refused."""
        if not self.is_valid():
            raise Refused(" ".join(map(str, self.errors["text"])))
        return str(self.cleaned_data["text"])


class SketchForm(forms.Form):
    text = forms.CharField(
        label="Note", required=False, max_length=LONGEST_NOTE, widget=forms.Textarea({"rows": 3})
    )
    sketch = forms.FileField(
        required=False,
        widget=forms.FileInput({"accept": "image/png,image/jpeg"}),
        help_text="PNG or JPEG, up to 10 MB.",
    )

    def clean_sketch(self) -> tuple[bytes, str] | None:
        file = self.cleaned_data["sketch"]
        try:
            return images.clean_image(file.read(images.MOST_BYTES + 1), SKETCH_PIXELS) if file else None
        except ValueError as error:
            raise forms.ValidationError(str(error)) from error

    def clean(self) -> None:
        if not self.errors and not any(self.cleaned_data.values()):
            self.add_error("text", "Write a note, or choose a sketch.")
