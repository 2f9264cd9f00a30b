"""The reduction factor by refined calculation, from the eccentricity of each combination."""

from dataclasses import replace

from calcs.sheet import Cell, Quantity, Sheet, Step, constant
from calcs.sheet.units import ONE
from calcs.standards.as3700 import slenderness

from .eccentricity import at_top, floor_working, point_offset
from .loads import Loads
from .reduction import Reduction
from .wall import Wall


class Refined:
    applies = True

    def __init__(self, sheet: Sheet, wall: Wall) -> None:
        self._wall, inputs = wall, wall.inputs
        length, height, thickness = inputs.size
        av = sheet.show(slenderness.height_coefficient(wall.support), "av")
        self._sr1 = sheet.show(slenderness.one_way_slenderness(av, height, wall.kt, thickness), "Sr1")
        self._sr2 = None
        if inputs.supported_edges:
            sheet.heading("Whether height or length governs", 2)
            sheet.prose(
                "Supported edges† stiffen a panel that is short for its height. That may be relied on only up to "
                "a load of 0.2⟦F_o⟧.",
                slenderness.FREE_EDGES,
            )
            ah = sheet.show(slenderness.length_coefficient(inputs.supported_edges), "ah")
            self._sr2 = sheet.show(slenderness.two_way_slenderness(av, height, ah, length, thickness), "Sr2")
            limit = sheet.show(slenderness.length_ratio(av, ah, wall.kt), "c")
            ratio = Step("", "", length / height)
            words = (
                "less than ⟦c⟧, so the length can"
                if ratio < limit
                else "not less than ⟦c⟧, so the height must"
            )
            sheet.prose(f"⟦L⟧/⟦H⟧ = {ratio} is {words} govern.")
            _tabulate_length_ratios(sheet, wall.kt)

        sheet.heading("Where the loads act", 2)
        self._entered = inputs.optional("e1_mm")
        self.floor_offset, self._point_offset = self._offsets(sheet)
        self._least = sheet.show(slenderness.least_eccentricity(thickness))
        self._shell_ratio = None
        if inputs.unit_type == "hollow":
            self._shell_ratio = Step("Face shell ratio", "a", inputs.quantity("face_shell_mm") / thickness)

    def _offsets(self, sheet: Sheet) -> tuple[Quantity | None, Quantity | None]:
        inputs = self._wall.inputs
        point = point_offset(inputs)
        if self._entered:
            sheet.prose(
                f"The engineer gives the eccentricities: {self._entered.stated} in every combination."
            )
            if inputs.floor != "none" or point:
                sheet.warn("The entered eccentricity replaces the one that the bearings would give.")
            return None, None
        floor = None
        if inputs.floor == "none":
            sheet.prose(
                "No floor bears on the top of the wall, so load from above is axial.",
                slenderness.ECCENTRICITY,
            )
        else:
            halves = " A continuous floor is two floors, each on half of the wall." * (
                inputs.floor != "single"
            )
            sheet.prose(
                "Load from above is axial at the joint. A floor's load acts a third of its bearing in from the "
                f"face.{halves}"
            )
            working = floor_working(inputs)
            sheet.show_all(*working)
            floor = working[-1]
        if point:
            sheet.prose(
                "The concentrated load is taken to act on the side where it adds to the eccentricity."
            )
        if isinstance(point, Step):
            sheet.show(point)
        return floor, point

    def reduce(self, loads: Loads, share: Quantity | None) -> Reduction:
        offset = self._reduce(self._entered or at_top(loads, share, self.floor_offset, self._point_offset))
        if not isinstance(self._point_offset, Step):
            return offset
        # Just past the minimum eccentricity the factor rises, and a mere assumption must not earn that.
        central = self._reduce(at_top(loads, share, self.floor_offset, None))
        if central.factor.value >= offset.factor.value:
            return offset
        why = "The concentrated load is taken on the centreline here, which is worse than its assumed offset."
        return replace(central, remark=f"{why} {central.remark}")

    def _reduce(self, found: Quantity) -> Reduction:
        inputs = self._wall.inputs
        e1 = slenderness.design_eccentricity(found, self._least)
        # With nothing to hold its top, a wall has no shear to lessen the moment towards its base.
        equal = found.value < self._least.value - 1e-9 or (
            inputs.support == "freestanding" and not self._entered
        )
        s = slenderness.end_ratio(None if equal else inputs.quantity("e2_mm"), e1)
        r = Step("Eccentricity ratio", "r", e1 / inputs.quantity("thickness_mm"))
        one_way = slenderness.instability_factor(r, s, self._sr1, 1)
        two_way = slenderness.instability_factor(r, s, self._sr2, 2) if self._sr2 else []
        crushing = slenderness.crushing_factor(r, self._shell_ratio)
        factor = slenderness.refined_factor(crushing, one_way[-1], two_way[-1] if two_way else None)

        values: dict[str, Quantity] = {"e1": e1, "e2_e1": s, "kC": crushing, "kL1": one_way[-1]}
        values |= {"Sr": self._sr1, "kL": one_way[-1]}
        remark = "Instability over the height governs."
        if self._sr2:
            values["kL2"] = two_way[-1]
            if min(two_way[-1].value, 0.2) > one_way[-1].value:
                values |= {"Sr": self._sr2, "kL": two_way[-1]}
                capped = ", up to the limit of 0.2⟦F_o⟧" * (two_way[-1] > 0.2)
                remark = f"The supported edges are relied on{capped}."
        if r >= 0.5:
            remark = "The load acts at or beyond the face of the wall."
        elif factor.value == crushing.value:
            remark = "Crushing governs."
        working = [found, e1, r, s, *one_way, *two_way, self._shell_ratio, crushing]
        return Reduction([step for step in working if isinstance(step, Step)], factor, values, remark)


def _tabulate_length_ratios(sheet: Sheet, kt: Quantity) -> None:
    rows: list[list[Cell]] = []
    for edges, ah in slenderness.EDGE_COEFFICIENTS.items():
        rows.append([f"{'Both edges' if edges == 2 else 'One edge'}, ⟦a_h⟧ = {ah:g}"])
        for key, support in slenderness.SUPPORTS.items():
            ratio = slenderness.length_ratio(constant(support.av), constant(ah), kt)
            sheet.report(f"c_{key.replace('-', '_')}_{edges}", ratio)
            rows[-1].append(ratio)
    sheet.table(
        "The ratio ⟦c⟧ for each kind of support",
        ["Supported", *((f"⟦a_v⟧ = {support.av:g}", ONE) for support in slenderness.SUPPORTS.values())],
        rows,
    )
