from tests.access.rule import ANYONE, ENGINEER, MEMBERS, REVIEWER, SIGNED_IN, Rule, the

ENGINEER_ANYWHERE = {"engineer", "outsider"}


def a_note(made):
    return [made.item.pk, made.item.notes[0]["id"]]


def of(thing, **allowed):
    """Each keyword is a method, with the names of its addresses by who is let in."""
    return [
        Rule(f"api-{name}", method, set(people), the(thing))
        for method, groups in allowed.items()
        for people, names in groups
        for name in names.split()
    ]


PAGES = [Rule("tokens", "get", SIGNED_IN), Rule("tokens", "post", SIGNED_IN)]
OWN_TESTS = [Rule("token-revoke", "post", set()), Rule("api-unknown", "get", set())]
"""No role decides these. See test_tokens.py and test_errors.py."""

WALKED = [
    *(Rule(f"api-{name}", "get", ANYONE) for name in ("index", "schema", "docs")),
    *(Rule(f"api-{name}", "get", SIGNED_IN) for name in ("me", "inbox", "methods", "regions", "projects")),
    Rule("api-method", "get", SIGNED_IN, lambda made: [made.wall.method]),
    Rule("api-calculate", "post", SIGNED_IN),
    Rule("api-projects", "post", ENGINEER_ANYWHERE),
    Rule("api-project-import", "post", ENGINEER_ANYWHERE),
    Rule("api-note", "delete", ENGINEER, a_note),
    Rule("api-sketch", "get", MEMBERS, a_note),
    *of(
        "project",
        get=[
            (MEMBERS, "project timeline schedule walls imports project-runs"),
            (MEMBERS, "project-export packages earlier-issues"),
        ],
        patch=[(ENGINEER, "project walls")],
        post=[
            (ENGINEER, "walls imports project-runs packages"),
            (ENGINEER, "project-copy project-archive project-unarchive project-delete"),
        ],
    ),
    *of(
        "wall",
        get=[(MEMBERS, "wall load-cases wall-runs sizing")],
        patch=[(ENGINEER, "wall")],
        put=[(ENGINEER, "load-cases")],
        delete=[(ENGINEER, "wall")],
        post=[(ENGINEER, "wall-copy wall-runs sizing sizing-apply")],
    ),
    *of(
        "source",
        get=[(MEMBERS, "import")],
        delete=[(ENGINEER, "import")],
        post=[(ENGINEER, "import-preview import-confirm")],
    ),
    *of("run", get=[(MEMBERS, "run run-result run-calculation")]),
    *of(
        "package",
        get=[(MEMBERS, "package compare package-threads pdf pdf-file")],
        patch=[(ENGINEER, "package")],
        post=[
            (ENGINEER, "justify submit withdraw revise"),
            (REVIEWER, "request-changes approve"),
            (MEMBERS, "pdf"),
        ],
    ),
    *of(
        "item",
        get=[(MEMBERS, "sheet")],
        put=[(REVIEWER, "tick")],
        delete=[(REVIEWER, "tick")],
        post=[(ENGINEER, "notes"), (ENGINEER | REVIEWER, "sheet-threads")],
    ),
    *of(
        "thread",
        get=[(MEMBERS, "thread")],
        patch=[(ENGINEER | REVIEWER, "thread")],
        post=[(ENGINEER | REVIEWER, "comments")],
    ),
    *of("earlier", get=[(MEMBERS, "earlier-issue-file")]),
]
RULES = [*WALKED, *OWN_TESTS]
