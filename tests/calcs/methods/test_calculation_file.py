import json
import math

import pytest
from lxml import html

from calcs.methods import InputError, calculate, read_calculation
from calcs.methods.calculation import fingerprint
from calcs.sheet import render_html
from tests.walls import case, holmes, loaded


@pytest.mark.parametrize(
    ("file", "message"),
    [
        (holmes(length_mm=6), "inputs.length_mm: Must be from 300 to 50,000 mm, not 6. For 6 m, enter 6000."),
        (holmes(length_mm=None), "inputs.length_mm: This is needed."),
        (holmes(fc_mpa=-30), "inputs.fc_mpa: Must be from 5 to 150 MPa, not -30."),
        (holmes(fc_mpa=math.nan), "inputs.fc_mpa: Must be a finite number."),
        (holmes(fc_mpa="30"), 'inputs.fc_mpa: Must be a number, not "30".'),
        (holmes(fc_mpa=True), "inputs.fc_mpa: Must be a number, not true."),
        (holmes(lenght_mm=1), "inputs.lenght_mm: Unknown field. Did you mean length_mm?"),
        (holmes(site={"subsoil_class": "F"}), 'inputs.site.subsoil_class: "F" is not a choice.'),
        (holmes(site={"town": "Wellingon"}), 'Try "Wellington"'),
        (holmes(site=None), "inputs.site: This is needed."),
        (holmes(storeys=[]), "inputs.storeys: Enter at least one row."),
        (holmes(end_distance_mm=1000, length_mm=2000), "Fewer than two bars"),
        (holmes() | {"format": 2}, "format: Must be 1"),
        (holmes() | {"method": "brick"}, "method: Must be one of concrete-wall-nz"),
        (holmes() | {"notes": ""}, "notes: Unknown field."),
        (loaded(case("G", "dead")), 'load_cases[0].kind: "dead" is not a choice.'),
        (loaded(case("G", "permanent", storey="L9")), "load_cases[0].storey: There is no storey “L9”."),
    ],
)
def test_bad_input_names_the_field_and_the_cause(file, message):
    with pytest.raises(InputError) as raised:
        calculate(file)
    assert message in str(raised.value)


def test_every_problem_is_reported_at_once():
    with pytest.raises(InputError) as raised:
        calculate(holmes(length_mm=6, fc_mpa=0, ductility=None))
    assert [problem.path[1] for problem in raised.value.problems] == ["length_mm", "fc_mpa", "ductility"]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_file_is_read_as_editors_save_it(encoding):
    file = holmes() | {"title": "Ōtautahi"}
    assert read_calculation(json.dumps(file, ensure_ascii=False).encode(encoding)) == file


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"", "line 1"),
        (b"[]", "one JSON object"),
        (b'{"a": 1, "a": 2}', "given twice"),
        (b'{"\xe9": 1}', "UTF-8"),
    ],
)
def test_an_unreadable_file_says_why(content, message):
    with pytest.raises(InputError, match=message):
        read_calculation(content)


def test_the_fingerprint_follows_the_meaning():
    assert fingerprint({"a": 1, "b": 2.0}) == fingerprint({"b": 2, "a": 1.0})
    assert fingerprint(holmes()) != fingerprint(holmes(fc_mpa=30.000001))


def test_users_text_stays_text():
    name = '<b x="1">&amp;'
    storeys = [{"name": name, "height_m": 4}, {"name": "<script>", "height_m": 4}]
    cases = [case(name, "combination", 100, 10, 10, storey["name"]) for storey in storeys]
    page = html.fromstring(render_html(calculate(loaded(*cases, storeys=storeys) | {"title": name})))
    assert page.xpath("//h1")[0].text == name
    assert not page.xpath("//script | //b[@x]")
