"""The page where people make and revoke their tokens."""

from django import forms
from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from ..access import Request
from ..accounts import confirm_password
from . import tokens as services


class TokenForm(forms.Form):
    name = forms.CharField(max_length=80, help_text="What will use it, such as “ETABS script”.")
    password = forms.CharField(
        label="Your password", strip=False, widget=forms.PasswordInput({"autocomplete": "current-password"})
    )


@never_cache
def tokens(request: Request) -> HttpResponse:
    form, secret = TokenForm(request.POST if request.method == "POST" else None), ""
    if form.is_valid():
        if problem := confirm_password(request, form.cleaned_data["password"]):
            form.add_error("password", problem)
        else:
            secret = services.create(request.user, form.cleaned_data["name"])
    context = {"form": form, "secret": secret, "tokens": request.user.tokens.all()}
    return render(request, "api/tokens.html", context)


@require_POST
def revoke(request: Request, pk: int) -> HttpResponse:
    token = get_object_or_404(request.user.tokens, pk=pk)
    services.revoke(token)
    messages.success(request, f"“{token}” is revoked.")
    return redirect("tokens")
