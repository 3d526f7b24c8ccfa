"""Fails unless each crate that is built into the program has a permissive licence."""

import re
import subprocess
import sys

PERMISSIVE = {
    "0BSD",
    "Apache-2.0",
    "BSD-2-Clause",
    "BSD-3-Clause",
    "ISC",
    "MIT",
    "Unicode-3.0",
    "Zlib",
}


def is_permissive(expression: str) -> bool:
    """Whether an SPDX expression can be met with permissive licences alone."""
    while inner := re.search(r"\(([^()]*)\)", expression):
        stand_in = "MIT" if is_permissive(inner[1]) else "other"
        expression = expression.replace(inner[0], stand_in)
    return any(
        all(name.strip() in PERMISSIVE for name in choice.split(" AND "))
        for choice in re.split(" OR |/", expression)
    )


def main() -> None:
    command = (
        "cargo tree --locked -e normal,build --target all --prefix none -f {l}|{p}"
    )
    tree = subprocess.check_output(command.split(), text=True)
    crates = {line.removesuffix(" (*)") for line in tree.splitlines()}
    refused = sorted(it for it in crates if not is_permissive(it.split("|")[0]))
    print(f"{len(crates)} crates, {len(refused)} not permissive", *refused, sep="\n")
    sys.exit(bool(refused))


if __name__ == "__main__":
    main()
