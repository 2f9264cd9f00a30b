from projects.services import save_wall
from tests.pages import text
from tests.walls import changed


def test_an_edit_is_listed_by_the_entries_that_changed(wall, people, engineer):
    edits = {"fc_mpa": 35, "vertical_bars": {"diameter_mm": 20}, "lap_offset_mm": None}
    wall.inputs = changed(wall.inputs, edits)
    save_wall(wall, people.engineer)
    timeline = text(engineer.get(f"/projects/{wall.project_id}/timeline/"))
    for words in ("fc_mpa: 30 → 35", "vertical_bars.diameter_mm: 16 → 20", "lap_offset_mm: 146 → blank"):
        assert words in timeline
    assert "spacing_mm" not in timeline
