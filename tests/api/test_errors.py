import pytest

from projects.api.endpoint import Throttle


@pytest.mark.parametrize(
    ("body", "field", "cause"),
    [
        ('{"site": {"a": NaN}}', "site.a", "finite"),
        ('{"site": {"a": [-Infinity]}}', "site.a[0]", "finite"),
        ('{"site": {"a": 1e999}}', "site.a", "finite"),
        ('{"firm": ' + "9" * 5000 + "}", "firm", "finite"),
        ('{"name": "a\\u0000"}', "name", "NUL"),
        ('{"name": "\\ud800"}', "name", "surrogate"),
        ('{"site": {"\\ud800": 1}}', "site", "surrogate"),
        ('{"a":' + "[" * 20 + "]" * 20 + "}", "a" + "[0]" * 12, "nested"),
        ("[" * 100_000, "", "nested"),
        ('{"name": 1, "name": 2}', "", "twice"),
        ("[]", "", "one JSON object"),
        ('{"name": ', "", "line 1, column 10"),
        (b'{"name": "\xff"}', "", "UTF-8"),
        ('{"nmae": "A"}', "nmae", "Unknown"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_bad_json_is_refused_at_its_field(api, body, field, cause):
    assert cause in api.faults("POST", "projects/", body)[field]


def test_other_errors_have_the_same_shape(api, settings):
    settings.DATA_UPLOAD_MAX_MEMORY_SIZE = 1000
    answers = {
        "not_found": api("GET", "projects", status=404),
        "method_not_allowed": api("DELETE", "me/", status=405),
        "too_large": api("POST", "projects/", {"name": "a" * 1000}, 413),
        "unsupported_media_type": api.upload("projects/", {"name": "A"}, 415),
        "invalid": api("GET", "projects/?job_number=%00", status=400),
    }
    for code, answer in answers.items():
        assert (answer["code"], set(answer)) == (code, {"code", "message", "errors"})
    api("GET", f"projects/{10**30}/", status=404)


def test_each_person_is_throttled_apart(api, reviewer, monkeypatch):
    monkeypatch.setitem(Throttle.THROTTLE_RATES, "heavy", "1/day")
    api("POST", "calculate/", {}, 400)
    assert api("POST", "calculate/", {}, 429)["code"] == "throttled"
    assert int(api.last["Retry-After"]) > 0
    api("GET", "me/")
    reviewer("POST", "calculate/", {}, 400)


def test_lists_come_in_pages(api):
    first = api("GET", "regions/?page_size=2")
    second = api("GET", first["next"].removeprefix("http://testserver"))
    assert [each["key"] for each in first["results"] + second["results"]] == ["nz", "au", "eu"]
    assert second["next"] is None
