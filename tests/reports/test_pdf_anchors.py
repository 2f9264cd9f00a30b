from lxml import html

from calcs.examples import holmes
from calcs.methods import calculate
from calcs.sheet import Sheet, render_html
from calcs.sheet.record import InputGroup, InputRow
from calcs.sheet.render import anchors


def group(title, *labels, value="1"):
    return InputGroup(title=title, rows=[InputRow(label=label, symbol="", value=value) for label in labels])


def test_every_anchor_is_on_the_page_once_in_reading_order_and_on_the_right_thing():
    record = calculate(holmes.EXAMPLE.calculation())
    page = html.fromstring(render_html(record))
    marked = page.xpath("//*[@id][not(self::h2)][not(ancestor::svg)]")
    assert [element.get("id") for element in marked] == list(anchors(record))
    for element, (name, label) in zip(marked, anchors(record).items(), strict=True):
        kind = name.split("-")[0]
        assert kind in (element.tag.replace("tr", "input"), *element.classes)
        assert kind != "input" or label.endswith(element[0].text)
        assert label and "⟦" not in label


def test_anchors_depend_on_neither_position_nor_values():
    def sheet(length, labels, headings):
        sheet = Sheet("W1")
        sheet.inputs([group("Wall", *labels, value=length)])
        for heading in headings:
            sheet.heading(heading)
            sheet.table(f"Forces in {length} bars, at ⟦={length} mm⟧", ["Bar"], [["a"]])
        sheet.figure(f"The ⟦={length} mm⟧ wall. It is {length} long.")
        return anchors(sheet.finish())

    before = sheet("6000", ["Length"], ["Sagging", "Hogging"])
    after = sheet("4500", ["Height", "Length"], ["Hogging", "Sagging"])
    assert list(before)[:4] == [
        "input-wall-length",
        "table-forces-in-bars-sagging",
        "table-forces-in-bars-hogging",
        "figure-the-wall",
    ]
    assert set(after) - set(before) == {"input-wall-height"}
    assert before["input-wall-length"] == after["input-wall-length"] == "Wall, Length"


def test_namesakes_and_markup_still_give_unique_plain_ids():
    sheet = Sheet("W1")
    sheet.inputs([group("Bars", '"><b>', "B", "B 2", "b")])
    names = [name for name in anchors(sheet.finish()) if name.startswith("input-")]
    assert names == ["input-bars-b", "input-bars-b-2", "input-bars-b-2-2", "input-bars-b-3"]
