"""The D04 decision in the ZEN rules engine's batch mode: with_zen.py IN.csv OUT.csv."""

import csv
import itertools
import sys
from math import log10
from typing import Any

import zen  # type: ignore[import-not-found,unused-ignore]

STEPS = {
    "power": "10 ^ (dbm / 10) * duty / 100",
    "eirp": "$.power * 10 ^ (dbi / 10)",
    "erp": "$.eirp / 1.6405897731995394",
    "erp20": "mhz < 1500 ? 2.04 * mhz : 3060",
    "b": "mhz >= 300 and mhz <= 6000 and mm <= 400 and max([$.power, $.erp]) <= "
    "(mm <= 200 ? $.erp20 * (max([mm, 5]) / 200) ^ x : $.erp20)",
    "far": "mm / 1000 >= 47.713451592369424 / mhz",
    "c": "$.far and $.erp <= mm * mm / 1000 * (mhz < 30 ? 3450 / (mhz * mhz) : "
    "mhz <= 300 ? 3.83 : mhz <= 1500 ? 0.0128 * mhz : 19.2)",
    "limit": "mhz < 30 ? 180 / (mhz * mhz) : mhz <= 300 ? 0.2 : min([mhz / 1500, 1])",
    "verdict": "$.power <= 1 or $.b or $.c ? 'exempt' : "
    "mm < 200 or not $.far ? 'evaluation-required' : "
    "$.eirp / (0.12566370614359174 * mm * mm) <= $.limit ? 'compliant' : 'exceeds-limit'",
}


def model() -> dict[str, Any]:
    steps = [{"id": key, "key": key, "value": value} for key, value in STEPS.items()]
    nodes: list[dict[str, Any]] = [
        {"id": "in", "name": "in", "type": "inputNode"},
        {
            "id": "d04",
            "name": "d04",
            "type": "expressionNode",
            "content": {"expressions": steps},
        },
        {"id": "out", "name": "out", "type": "outputNode"},
    ]
    edges = [
        {"id": a + b, "sourceId": a, "targetId": b}
        for a, b in [("in", "d04"), ("d04", "out")]
    ]
    return {"nodes": nodes, "edges": edges}


def request(figures: list[str]) -> dict[str, Any]:
    context = dict(zip(["mhz", "dbm", "dbi", "mm", "duty"], map(float, figures)))
    # ZEN has no logarithm, so each row brings the exponent of option B ready-made.
    ghz = context["mhz"] / 1000
    context["x"] = -log10(60 / (min(2040 * ghz, 3060) * ghz**0.5))
    return {"key": "d04", "context": context}


def main(source: str, target: str) -> None:
    options: Any = {"loader": {"type": "static", "content": {"d04": model()}}}
    engine: Any = zen.ZenEngine(options)
    with open(source, newline="") as rows, open(target, "w", newline="") as out:
        reader, writer = csv.reader(rows), csv.writer(out)
        next(reader)
        writer.writerow(["name", "verdict"])
        while chunk := list(itertools.islice(reader, 2000)):
            answers = engine.evaluate_batch([request(row[1:]) for row in chunk])
            for row, answer in zip(chunk, answers):
                writer.writerow([row[0], answer["data"]["result"]["verdict"]])


if __name__ == "__main__":
    main(*sys.argv[1:])
