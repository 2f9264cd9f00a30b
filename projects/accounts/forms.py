from typing import Any

from django import forms
from django.contrib.auth.password_validation import validate_password
from django.core.exceptions import ValidationError

from ..images import MOST_BYTES, clean_image
from ..models import Firm, Role

LOGO_PIXELS = 800
PASSWORD_HELP = "At least 8 characters, not all digits, and not a common password."
ROLES = {
    Role.ENGINEER.value: "Engineer: edits projects, and submits packages",
    Role.REVIEWER.value: "Reviewer: approves packages, or asks for changes",
    Role.VIEWER.value: "Viewer: only reads, and downloads PDFs",
    Role.ADMIN.value: "Admin: manages the firm and its people",
}


class FirmForm(forms.Form):
    name = forms.CharField(max_length=80)
    details = forms.CharField(
        label="Address and contacts",
        max_length=400,
        required=False,
        widget=forms.Textarea({"rows": 4}),
        help_text="Printed on each cover.",
    )
    logo = forms.FileField(
        required=False,
        widget=forms.FileInput({"accept": "image/png,image/jpeg", "data-most-bytes": MOST_BYTES}),
        help_text="A PNG or JPEG. Packages already submitted keep the logo that they have.",
    )
    remove_logo = forms.BooleanField(label="Remove the logo", required=False)
    require_two_step = forms.BooleanField(
        label="Require two-step sign-in",
        required=False,
        help_text="Everyone in the firm, you included, must set up an authenticator app before opening another page.",
    )

    def __init__(self, firm: Firm, *submitted: Any) -> None:
        initial = {"name": firm.name, "details": firm.details, "require_two_step": firm.require_two_step}
        super().__init__(*submitted, initial=initial)  # type: ignore[misc]
        self.firm = firm

    def clean_name(self) -> str:
        name = " ".join(self.cleaned_data["name"].split())
        if Firm.objects.filter(name__iexact=name).exclude(pk=self.firm.pk).exists():
            raise ValidationError("Another firm on this server has this name.")
        return name

    def clean_details(self) -> str:
        return "\n".join(self.cleaned_data["details"].splitlines())

    def clean_logo(self) -> tuple[bytes, str] | None:
        if not (upload := self.cleaned_data["logo"]):
            return None
        try:
            return clean_image(upload.read(MOST_BYTES + 1), LOGO_PIXELS)
        except ValueError as error:
            raise ValidationError(str(error)) from error


class RolesForm(forms.Form):
    roles = forms.MultipleChoiceField(
        choices=ROLES,
        widget=forms.CheckboxSelectMultiple,
        error_messages={"required": "Tick at least one role."},
    )

    def clean_roles(self) -> set[str]:
        return set(self.cleaned_data["roles"])


class InvitationForm(RolesForm):
    email = forms.EmailField(max_length=254)


def _new_password(label: str, **more: Any) -> forms.CharField:
    widget = forms.PasswordInput({"autocomplete": "new-password"})
    return forms.CharField(label=label, strip=False, widget=widget, **more)


class NewPersonForm(forms.Form):
    name = forms.CharField(label="Your name", max_length=80, help_text="As title blocks should print it.")
    password1 = _new_password("Password", validators=[validate_password], help_text=PASSWORD_HELP)
    password2 = _new_password("Password again")

    def clean_password2(self) -> str:
        again: str = self.cleaned_data["password2"]
        if again != self.data.get("password1"):
            raise ValidationError("The two passwords differ.")
        return again


class SetupForm(NewPersonForm):
    firm = forms.CharField(label="Firm's name", max_length=80)
    email = forms.EmailField(
        label="Your email", max_length=254, widget=forms.EmailInput({"autocomplete": "username"})
    )
    field_order = ["firm", "name", "email"]
