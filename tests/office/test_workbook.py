"""The workbook, worked out again by LibreOffice and compared with the engine."""

import json
import random

import openpyxl
from support import EXAMPLES, OfficeTest

ORDER = ["exempt", "compliant", "incomplete", "evaluation-required", "exceeds-limit"]
HEADINGS = {
    "frequency_mhz": "Frequency (MHz)",
    "power_mw": "Conducted power (mW)",
    "gain_dbi": "Antenna gain (dBi)",
    "distance_mm": "Distance (mm)",
}
# Frequency, power, gain and distance: on halves that v06 rounds, on thresholds, and on the edges of tables.
EDGES = [
    (1960, 61, 0, 28),
    (2402, 9.5, 0, 5),
    (2402, 9.499, 0, 5),
    (1000, 30.4, 0, 10),
    (1000, 16.2, 0, 5.5),
    (1000, 30, 0, 50.5),
    (4000, 30, 0, 20),
    (4000, 30.01, 0, 20),
    (2450, 1, 20, 0),
    (2450, 5026.5482457437, 0, 200),
    (2450, 5027, 0, 200),
    *[(mhz, 1e5, 0, 2e5) for mhz in (0.3, 1.34, 30, 300, 1500, 6000, 1e5, 100001)],
]


def lines_of(sheet):
    """For each line of results, its cells by their headings."""
    rows = list(sheet.iter_rows())
    top = next(at for at, row in enumerate(rows) if row[0].value == "Transmitter")
    headings = [cell.value for cell in rows[top]]
    lines = [dict(zip(headings, row)) for row in rows[top + 1 :]]
    return [line for line in lines if line["Verdict"].value]


class Workbook(OfficeTest):
    def worked_out(self, paths):
        """Saving with openpyxl drops the stored results, so that LibreOffice must work each out."""
        for path in paths:
            openpyxl.load_workbook(path).save(path)
        converted = self.converted(paths, "xlsx")
        return [openpyxl.load_workbook(it, data_only=True) for it in converted]

    def check(self, device, *flags):
        return json.loads(
            self.rfexpo("check", device, "--format", "json", *flags).stdout
        )

    def assert_same(self, line, result):
        verdict = line["Verdict"].value
        self.assertEqual(verdict, result["verdict"], result.get("name"))
        shown = [it for it in result["checks"] if it["title"] == line["Rule"].value]
        if result["rule"]:
            self.assertEqual([it["rule"] for it in shown], [result["rule"]])
        for check in shown:
            for key in ["value", "limit"]:
                cell = line["Result" if key == "value" else "Limit"].value
                self.assertAlmostEqual(cell, check[key], delta=1e-9 * check[key])

    def test_every_example_is_valid_and_stores_what_its_formulas_give(self):
        paths = [self.report(it, f"{it.stem}.xlsx") for it in EXAMPLES]
        stored = [openpyxl.load_workbook(path, data_only=True) for path in paths]
        for path in paths:
            self.assert_valid(path)
        for example, before, after in zip(EXAMPLES, stored, self.worked_out(paths)):
            verdict = lines_of(after["Exhibit"])[-1]["Verdict"].value
            self.assertEqual(verdict, self.check(example)["verdict"])
            for sheet in before:
                for cell in (cell for row in sheet.iter_rows() for cell in row):
                    old, new = cell.value, after[sheet.title][cell.coordinate].value
                    if isinstance(old, (int, float)):
                        self.assertAlmostEqual(old, new, delta=1e-9 * abs(old))
                    elif old:
                        self.assertEqual(old, new, f"{sheet.title} {cell.coordinate}")

    def test_typed_inputs_give_the_engines_results(self):
        seeded = random.Random(447498)
        rows = EDGES + [
            (
                round(10 ** seeded.uniform(0, 4.5), 1),
                round(10 ** seeded.uniform(-1, 4.5), 2),
                seeded.randint(-3, 12),
                seeded.choice([0, 5, 12, 50, 120, 200, 400, 1000]),
            )
            for _ in range(60)
        ]
        plain = dict(zip(HEADINGS, (900, 2, 1, 7)))
        first = self.write("first.json", {"transmitters": [plain] * len(rows)})
        typed = [dict(zip(HEADINGS, row)) for row in rows]
        last = self.write("last.json", {"transmitters": typed})
        packs = ["d04", "v06", "mpe", "rss102", "eu"]
        paths = [self.report(first, f"{it}.xlsx", "--rules", it) for it in packs]
        for path in paths:
            book = openpyxl.load_workbook(path)
            for line, row in zip(lines_of(book["Exhibit"]), typed):
                for key, value in row.items():
                    line[HEADINGS[key]].value = value
            book.save(path)
        verdicts = set()
        for pack, book in zip(packs, self.worked_out(paths)):
            results = self.check(last, "--rules", pack)["transmitters"]
            for line, result in zip(
                lines_of(book["Exhibit"])[:-1], results, strict=True
            ):
                self.assert_same(line, result)
                verdicts.add(result["verdict"])
        self.assertEqual(verdicts, set(ORDER) - {"incomplete"})

    def test_a_lookup_table_follows_typed_inputs(self):
        lookup = {
            "rows": {"of": "f", "between": "linear", "outside": "none"},
            "columns": {
                "of": "d",
                "between": "previous",
                "outside": "nearest",
                "at": [5, 10, 15],
            },
            "values": {1000: [20, 30, 40], 2000: [4, 10, 16], 3000: [8, 12, 20]},
        }
        rule = {
            "title": "Power by table",
            "grants": "exempt",
            "given": {
                "f": "frequency in MHz",
                "d": "distance in mm",
                "P": "available_power in mW",
            },
            "steps": {"limit": {"unit": "mW", "lookup": lookup}},
            "test": "P <= limit",
        }
        head = {"format": 1, "id": "grid", "version": "1.0.0"}
        rules = {"include": ["common/power"], "rules": {"by-table": rule}}
        pack = self.write("grid.yaml", {**head, **rules})
        rows = [(1000, 1), (1250, 14.9), (2000, 10), (2500, 15), (3000, 90), (999, 5)]
        plain = dict(zip(HEADINGS, (1500, 11, 0, 7)))
        first = self.write("first.json", {"transmitters": [plain] * len(rows)})
        path = self.report(first, "grid.xlsx", "--rules", pack)
        book = openpyxl.load_workbook(path)
        for line, (mhz, mm) in zip(lines_of(book["Exhibit"]), rows):
            line["Frequency (MHz)"].value, line["Distance (mm)"].value = mhz, mm
        book.save(path)
        lines = lines_of(self.worked_out([path])[0]["Exhibit"])
        self.assertEqual([it["Limit"].value for it in lines[:5]], [20, 25, 10, 18, 20])
        passing = [it["Verdict"].value == "exempt" for it in lines[:6]]
        self.assertEqual(passing, [True, True, False, True, True, False])

    def test_sums_pairs_chains_and_times_on_air(self):
        near = {"frequency": "2450 MHz", "power": "1 W", "distance": "5 mm"}
        far = {
            "radio": "C",
            "frequency": "5180 MHz",
            "chain_powers": ["17 dBm", "18 dBm"],
            "chain_gains": ["3 dBi", "4 dBi"],
            "duty_cycle": "7 min on, 7 min off",
            "distance": "20 cm",
        }
        radios = [{**near, "radio": it, "measured_sar": "1.1 W/kg"} for it in "AB"]
        names = []
        for gap in (73, 72):
            pairs = [{"radios": ["A", "B"], "peak_separation": f"{gap} mm"}]
            device = {"rules": "v06", "transmitters": [*radios, far], "pairs": pairs}
            names.append(self.write(f"{gap}.json", device))
        paths = [self.report(name, f"{name}.xlsx") for name in names]
        verdicts = []
        for name, book in zip(names, self.worked_out(paths)):
            result, lines = self.check(name), lines_of(book["Exhibit"])
            for line, own in zip(
                lines, result["transmitters"] + result["simultaneous"]
            ):
                self.assert_same(line, own)
            verdicts.append(lines[-1]["Verdict"].value)
        # 2.2^1.5 is 3.263, and over these gaps it rounds to 0.04 and 0.05.
        self.assertEqual(verdicts, ["compliant", "evaluation-required"])

    def test_a_cell_that_is_emptied_or_spoilt_never_passes_and_names_stay_text(self):
        row = {"name": "=1+1", **dict(zip(HEADINGS, (2450, 2, 0, 5)))}
        rows = [row] * 4 + [{**row, "tolerance": "3 dB"}]
        path = self.report(self.write("in.json", {"transmitters": rows}), "a.xlsx")
        book = openpyxl.load_workbook(path)
        lines = lines_of(book["Exhibit"])
        self.assertEqual(lines[0]["Transmitter"].data_type, "s")
        for line, value in zip(lines, [None, "2 W", -5]):
            line[HEADINGS["power_mw"]].value = value
        lines[4]["Tolerance (dB)"].value = None
        book.save(path)
        lines = lines_of(self.worked_out([path])[0]["Exhibit"])
        passes = [line["Verdict"].value in ORDER[:2] for line in lines]
        self.assertEqual(passes, [False, False, False, True, False, False])
