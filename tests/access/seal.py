from calcs import jobs
from reports import review
from reports.seal.services import replace_certificate
from tests.packages import approve
from tests.reports.seal.makers import credentials

from .rule import ADMIN, ANYONE, MEMBERS, Rule, the


def a_certificate(made):
    return [made.firm.pk, replace_certificate(made.firm, made.people.admin, credentials()).pk]


def an_issue(made):
    review.answer(made.thread, made.people.reviewer, "", resolved=True)
    approve(made.package, made.people.reviewer)
    jobs.work_through()
    return [made.package.token]


RULES = [
    Rule("certificates", "get", MEMBERS, the("firm")),
    Rule("certificates", "post", ADMIN, the("firm")),
    Rule("certificate-generate", "post", ADMIN, the("firm")),
    Rule("certificate", "get", MEMBERS, a_certificate),
    Rule("verify", "get", ANYONE, an_issue),
    Rule("verify", "post", ANYONE, an_issue),
]
