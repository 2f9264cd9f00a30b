from typing import Any

from django import forms
from django.views.decorators.debug import sensitive_variables

from . import SealError
from .credentials import Credentials, WrongPassword, read_pkcs12

MOST_PKCS12_BYTES = 200_000


class CertificateForm(forms.Form):
    file = forms.FileField(
        label="PKCS#12 file",
        help_text="A .p12 or .pfx file with the certificate and its private key, RSA or EC.",
        widget=forms.FileInput({"accept": ".p12,.pfx"}),
        error_messages={"required": "Choose a .p12 or .pfx file.", "empty": "This file is empty."},
    )
    password = forms.CharField(
        label="Its password",
        help_text="It is used once, and not kept.",
        required=False,
        strip=False,
        widget=forms.PasswordInput({"autocomplete": "off"}),
    )

    credentials: Credentials

    @sensitive_variables()
    def clean(self) -> dict[str, Any]:
        if self.errors:
            return self.cleaned_data
        file = self.cleaned_data["file"]
        if file.size > MOST_PKCS12_BYTES:
            raise forms.ValidationError({"file": "This file is too large to be a certificate: over 200 kB."})
        try:
            self.credentials = read_pkcs12(file.read(), self.cleaned_data["password"])
        except SealError as error:
            self.add_error("password" if isinstance(error, WrongPassword) else "file", str(error))
        return self.cleaned_data
