"""The demo firm: two people, and the worked examples as projects."""

from django.conf import settings
from django.db import transaction

from calcs import jobs
from calcs.models import Run
from calcs.runs import start_checks
from projects.models import Firm, Role, User
from projects.people import add_person, new_password

from ..data import kept_secret
from .examples import add_examples, add_variations
from .packages import issue_after_changes, submit_for_review
from .rapidwall_building import add_rapidwall_building

FIRM = "Demo Consulting Engineers"
PEOPLE = {
    "engineer": ("Demo Engineer", [Role.ENGINEER, Role.ADMIN]),
    "reviewer": ("Demo Reviewer", [Role.REVIEWER]),
}


def _email(key: str) -> str:
    return f"{key}@demo.example"


def _password(key: str) -> str:
    return kept_secret(settings.DATA_DIR / f"demo-{key}-password", new_password)


def logins() -> str:
    lines = []
    for key, (name, _) in PEOPLE.items():
        user, password = User.objects.get(email=_email(key)), _password(key)
        shown = password if user.check_password(password) else "(password changed)"
        lines.append(f"  {name}   {_email(key)}   {shown}\n")
    return "Sign in as:\n" + "".join(lines)


@transaction.atomic
def load_demo(base_url: str = "http://127.0.0.1:8000") -> Firm:
    """Loads it once. The issued package's PDF is left queued."""
    if firm := Firm.objects.filter(projects__editors__email=_email("engineer")).first():
        return firm
    engineer, reviewer = (
        add_person(FIRM, _email(key), name, roles, _password(key))[0] for key, (name, roles) in PEOPLE.items()
    )
    firm = Firm.objects.get(name=FIRM)
    base_url = settings.BASE_URL or base_url
    holmes = add_examples(firm, engineer)[0]
    published, stair = holmes.walls.get(), add_variations(holmes, engineer)
    add_rapidwall_building(firm, engineer)
    for project in firm.projects.all():
        start_checks(project, engineer)
    jobs.work_through(Run)

    issue_after_changes(published, engineer, reviewer, base_url)
    submit_for_review(stair, engineer, reviewer, base_url)
    return firm
