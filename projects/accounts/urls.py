"""Only the addresses of django-allauth that Wallcalc uses: there is no sign-up, and no change of email."""

from allauth.account import views as account
from allauth.mfa.recovery_codes import views as recovery
from allauth.mfa.totp import views as totp
from django.urls import include, path, re_path
from django.views.decorators.cache import never_cache

from . import firms, joining, sign_in, views

accounts = [
    path("login/", sign_in.SignIn.as_view(), name="account_login"),
    path("login/code/", sign_in.AskForCode.as_view(), name="mfa_authenticate"),
    path("logout/", account.logout, name="account_logout"),
    path("confirm/", sign_in.Reauthenticate.as_view(), name="account_reauthenticate"),
    path("password/change/", sign_in.ChangePassword.as_view(), name="account_change_password"),
    path("password/reset/", sign_in.ask_for_reset, name="account_reset_password"),
    path("password/reset/done/", account.password_reset_done, name="account_reset_password_done"),
    re_path(
        r"^password/reset/key/(?P<uidb36>[0-9A-Za-z]+)-(?P<key>.+)/$",
        sign_in.ResetPassword.as_view(),
        name="account_reset_password_from_key",
    ),
    path("two-step/", sign_in.TwoStep.as_view(), name="mfa_index"),
    path("two-step/on/", never_cache(sign_in.TurnOnTwoStep.as_view()), name="mfa_activate_totp"),
    path("two-step/off/", totp.deactivate_totp, name="mfa_deactivate_totp"),
    path("two-step/codes/", recovery.view_recovery_codes, name="mfa_view_recovery_codes"),
    path("two-step/codes/new/", recovery.generate_recovery_codes, name="mfa_generate_recovery_codes"),
]

firm = [
    path("", views.firm_page, name="firm"),
    path("logo/", views.logo, name="firm-logo"),
    path("people/<int:user_pk>/", views.person_page, name="person"),
    path(
        "people/<int:user_pk>/deactivate/",
        views.change_access,
        {"change": firms.deactivate, "done": "deactivated"},
        name="person-deactivate",
    ),
    path(
        "people/<int:user_pk>/reactivate/",
        views.change_access,
        {"change": firms.reactivate, "done": "reactivated"},
        name="person-reactivate",
    ),
    path("invitations/new/", views.invite, name="invite"),
    path("invitations/<int:invitation_pk>/revoke/", views.revoke, name="invitation-revoke"),
]

urlpatterns = [
    path("accounts/", include(accounts)),
    path("firms/<int:pk>/", include(firm)),
    path("setup/<slug:token>/", joining.setup, name="setup"),
    path("join/<slug:token>/", joining.join, name="join"),
]
