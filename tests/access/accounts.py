from .rule import ANYONE, SIGNED_IN, Rule

RULES = [
    Rule("login", "get", ANYONE),
    Rule("logout", "post", ANYONE),
    Rule("profile", "get", SIGNED_IN),
    Rule("change-password", "get", SIGNED_IN),
]
