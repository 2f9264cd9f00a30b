from projects.accounts import firms, invitations
from tests.projects.signing_in import give_two_step

from .rule import ADMIN, ANYONE, MEMBERS, SIGNED_IN, Rule, the


def with_two_step(made):
    for user in vars(made.people).values():
        give_two_step(user)
    return []


def with_logo(made):
    firms.save_firm(made.firm, made.people.admin, made.firm.name, "", False, (b"image", "png"), False)
    return [made.firm.pk]


def person(made):
    return [made.firm.pk, made.people.senior.pk]


def invited(made):
    return invitations.invite(made.firm, made.people.admin, "new@example.com", ["viewer"])


RULES = [
    Rule("account_login", "get", ANYONE),
    Rule("mfa_authenticate", "get", ANYONE),
    Rule("account_logout", "get", ANYONE),
    Rule("account_logout", "post", ANYONE),
    Rule("account_reset_password", "get", ANYONE),
    Rule("account_reset_password_done", "get", ANYONE),
    Rule("account_reset_password_from_key", "get", ANYONE, lambda made: ["1", "spent"]),
    Rule("setup", "get", ANYONE, lambda made: ["spent"]),
    Rule("join", "get", ANYONE, lambda made: [invited(made)[1]]),
    Rule("profile", "get", SIGNED_IN),
    Rule("account_change_password", "get", SIGNED_IN),
    Rule("account_reauthenticate", "get", SIGNED_IN),
    Rule("mfa_index", "get", SIGNED_IN),
    Rule("mfa_activate_totp", "get", SIGNED_IN),
    Rule("mfa_deactivate_totp", "get", SIGNED_IN, with_two_step),
    Rule("mfa_view_recovery_codes", "get", SIGNED_IN, with_two_step),
    Rule("mfa_generate_recovery_codes", "get", SIGNED_IN, with_two_step),
    Rule("firm", "get", ADMIN, the("firm")),
    Rule("firm-logo", "get", MEMBERS, with_logo),
    Rule("person", "get", ADMIN, person),
    Rule("person-deactivate", "post", ADMIN, person),
    Rule("person-reactivate", "post", ADMIN, person),
    Rule("invite", "get", ADMIN, the("firm")),
    Rule("invitation-revoke", "post", ADMIN, lambda made: [made.firm.pk, invited(made)[0].pk]),
]
