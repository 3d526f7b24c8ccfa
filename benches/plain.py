"""The D04 decision as a lab would script it: plain.py IN.csv OUT.csv."""

import csv
import math
import sys

Result = tuple[str, str, float, float, str]


def limits(mhz: float) -> tuple[float, float]:
    """The option C threshold at 1 m in W, and the MPE limit in mW/cm²."""
    if mhz <= 1.34:
        return 1920, 100
    if mhz < 30:
        return 3450 / mhz**2, 180 / mhz**2
    if mhz <= 300:
        return 3.83, 0.2
    if mhz <= 1500:
        return 0.0128 * mhz, mhz / 1500
    return 19.2, 1


def decide(mhz: float, dbm: float, dbi: float, mm: float, duty: float) -> Result:
    power = 10 ** (dbm / 10) * duty / 100
    if power <= 1:
        return "exempt", "one-milliwatt", power, 1, "mW"
    eirp = power * 10 ** (dbi / 10)
    erp = eirp / 10**0.215
    nearest: Result = ("evaluation-required", "", power, 1, "mW")
    if 300 <= mhz <= 6000 and mm <= 400:
        ghz, cm = mhz / 1000, max(mm / 10, 0.5)
        threshold = 2040 * ghz if ghz < 1.5 else 3060
        if cm <= 20:
            threshold *= (cm / 20) ** -math.log10(60 / (threshold * math.sqrt(ghz)))
        if max(power, erp) <= threshold:
            return "exempt", "sar-based", max(power, erp), threshold, "mW"
        nearest = ("evaluation-required", "", max(power, erp), threshold, "mW")
    if mm / 1000 < 299.792458 / mhz / (2 * math.pi):
        return nearest
    at_one_metre, limit = limits(mhz)
    threshold = at_one_metre * mm**2 / 1000
    if erp <= threshold:
        return "exempt", "mpe-based", erp, threshold, "mW"
    if mm < 200:
        return nearest
    density = eirp / (4 * math.pi * (mm / 10) ** 2)
    if density <= limit:
        return "compliant", "power-density", density, limit, "mW/cm²"
    return "exceeds-limit", "", density, limit, "mW/cm²"


def main(source: str, target: str) -> None:
    with (
        open(source, newline="", encoding="utf-8") as rows,
        open(target, "w", newline="", encoding="utf-8") as out,
    ):
        reader, writer = csv.reader(rows), csv.writer(out)
        next(reader)
        writer.writerow(["name", "verdict", "rule", "value", "limit", "unit", "ratio"])
        for name, *figures in reader:
            result = decide(*map(float, figures))
            writer.writerow((name, *result, result[2] / result[3]))


if __name__ == "__main__":
    main(*sys.argv[1:])
