"""Each method's example, typed into its empty form."""

import pytest
from playwright.sync_api import expect

from calcs.examples.verification import EXAMPLES
from calcs.methods import calculate
from calcs.methods.registry import METHODS
from calcs.methods.schema import inputs_of

DEMOS = {example.calculation()["method"]: example for example in reversed(EXAMPLES) if example.demo}


def type_in(page, name, value):
    if isinstance(value, dict):
        for key, inner in value.items():
            type_in(page, f"{name}.{key}", inner)
    elif isinstance(value, list) and all(isinstance(row, dict) for row in value):
        table = page.locator(f"[data-table='{name}']")
        for index, row in enumerate(value):
            if table.locator("tbody tr").count() == index:
                table.get_by_role("button", name="Add a row").click()
            type_in(page, f"{name}.{table.locator('tbody [type=hidden]').last.input_value()}", row)
    else:
        control = page.locator(f"[name='{name}']")
        if isinstance(value, bool):
            control.set_checked(value)
        elif control.evaluate("control => control.tagName") == "SELECT":
            control.select_option(str(value))
        else:
            control.fill("\n".join(map(str, value)) if isinstance(value, list) else str(value))


@pytest.mark.parametrize("key", METHODS)
def test_the_form_gives_the_same_sheet_as_the_calculation_file(sign_in, key):
    example, method, page = DEMOS[key], METHODS[key], sign_in("engineer")
    file = example.calculation()
    page.get_by_role("link", name=example.demo).click()
    page.get_by_text("Add a calculation").click()
    page.locator("#add-menu").get_by_role("link", name=method.title, exact=True).click()

    type_in(page, "title", f"Typed {key}")
    for name, item in inputs_of(method.inputs).items():
        if name in file["inputs"] and not item.about.from_project:
            type_in(page, name, file["inputs"][name])
    type_in(page, "load_cases", file["load_cases"])
    page.get_by_role("button", name="Save and check").click()

    expect(page.locator("#saved-result")).to_contain_text(example.status.capitalize())
    ratios = [check.utilisation_text for check in calculate(file).checks if check.utilisation is not None]
    expect(page.locator(".check .ratio")).to_have_text(ratios)
