from django import forms
from django.http import QueryDict

from .models import Project, Role, User


class ProfileForm(forms.ModelForm):  # type: ignore[type-arg]
    class Meta:
        model = User
        fields = ["name", "initials", "registration_number"]
        help_texts = {
            "name": "Printed in the title block of what you submit or approve from now on.",
            "registration_number": "Printed on the cover, such as a CPEng number.",
        }


class ProjectDetailsForm(forms.ModelForm):  # type: ignore[type-arg]
    class Meta:
        model = Project
        fields = ["firm", "name", "job_number", "client", "address", "version"]
        labels = {"name": "Project name"}
        widgets = {"version": forms.HiddenInput}

    def __init__(self, data: QueryDict | None, user: User, instance: Project) -> None:
        super().__init__(data, instance=instance)
        firms = user.firms(Role.ENGINEER)
        if instance.pk is None and len(firms) > 1:
            self.fields["firm"] = forms.ModelChoiceField(firms)
            return
        del self.fields["firm"]
        if instance.pk is None:
            instance.firm = firms[0]
