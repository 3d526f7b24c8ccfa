"""Records what commit 5093741 answers: record_answers.py PROGRAM > recorded.jsonl, in this folder.

A case with a `folder` runs on a rules folder that holds the files of one version of the built-in packs, as
`rules export` wrote them, with some edits. `FOLDER` in the command stands for its path.
"""

import base64
import json
import re
import shutil
import subprocess
import sys
import tempfile
import urllib.request
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parent.parent / "format-1"))
from record import COMMANDS, emit, pruned, run

EDITIONS = Path("../../rules/released")
PACKS = ["d04", "v06", "mpe", "wpt", "rss102", "eu", "eu-workers", "icnirp", "japan"]
DEVICES = ["amateur-station", "cellular-module", "charger", "earth-station"]
DEVICES += ["phone", "watch", "worker-radio"]
FIGURES = {"verdict", "transmitters", "simultaneous", "rule", "checks", "status"}
FIGURES |= {"value", "limit", "ratio", "power_mw", "eirp_mw", "frequency_mhz"}

D04, LIMITS = "fcc/kdb447498-d04.yaml", "fcc/limits.yaml"
TIGHTER_MPE = [LIMITS, "100000: 1.0", "100000: 0.5"]
TIGHTER_EXEMPTION = [D04, "test: P <= 1\n", "test: P <= 0.5\n"]
RAISED = [D04, "version: 1.1.0", "version: 1.2.0"]
FOLDERS = [
    {"version": version, "edits": edits}
    for version in ["1.0.0", "1.1.0"]
    for edits in [[], [TIGHTER_MPE, TIGHTER_EXEMPTION]]
] + [
    {"version": "1.0.0", "only": [LIMITS], "edits": [TIGHTER_MPE]},
    {"version": "1.1.0", "only": [LIMITS], "edits": [TIGHTER_MPE]},
    {"version": "1.1.0", "only": [D04], "edits": [RAISED, TIGHTER_EXEMPTION]},
    {"version": "1.1.0", "edits": [RAISED, TIGHTER_MPE]},
]
IN_FOLDERS = [
    "--frequency 13.56MHz --power 0.8mW --gain 0dBi --distance 5mm",
    "--frequency 2437MHz --power 30±2dBm --eirp 35dBm --distance 20cm --rules v06",
    "--frequency 5500MHz --power 4W --gain 3dBi --distance 20cm --population occupational --rules mpe",
]


def figures(value):
    """Keeps the verdicts and the figures of the rules that were tested."""
    if isinstance(value, list):
        return [figures(it) for it in value if it.get("value", 0) is not None]
    if isinstance(value, dict):
        return {key: figures(it) for key, it in value.items() if key in FIGURES}
    return value


def check(arguments, folder=None):
    command = f"check {arguments} --format json"
    with tempfile.TemporaryDirectory() as path:
        if folder:
            export(folder, Path(path))
        done = run(command.replace("FOLDER", path))
    answer = [figures(json.loads(done.stdout))] if done.stdout else []
    extra = {"folder": folder} if folder else {}
    emit(command=command, **extra, exit=done.returncode, json=answer)


def export(folder, target):
    source = EDITIONS / folder["version"]
    every = [it.relative_to(source) for it in source.glob("*/*.yaml")]
    for path in folder.get("only", every):
        (target / path).parent.mkdir(exist_ok=True)
        shutil.copy(source / path, target / path)
    for path, old, new in folder["edits"]:
        (target / path).write_text((target / path).read_text().replace(old, new, 1))


def commands():
    for command in [*COMMANDS, "import", "completions"]:
        usage = run(f"{command} --help").stdout
        flags = re.findall(r"^ +((?:-\w, )?--[\w-]+)", usage, re.MULTILINE)
        emit(command=f"{command} --help", exit=0, says=flags)
    for pack in PACKS:
        for device in DEVICES:
            check(f"devices/{device}.yaml --rules {pack}@1.1.0")
    for folder in FOLDERS:
        for arguments in IN_FOLDERS:
            check(f"{arguments} --rules-dir FOLDER", folder)
        check(f"{IN_FOLDERS[0]} --rules-dir FOLDER --rules d04@1.1.0", folder)
    for device in ["cellular-module.yaml", "lab-table.csv"]:
        check(f"devices/{device} --rules house --rules-dir rules")
    for command, keeps_values in [
        ("check devices/smart-plug.yaml --rules d04@1.1.0", True),
        ("check devices/lab-table.csv --rules v06@1.1.0", False),
        ("solve devices/cellular-module.yaml --for gain --rules d04@1.1.0", True),
        ("compare devices/earbud.yaml", False),
        ("rules list", False),
        ("rules test mpe@1.1.0", False),
        ("rules diff d04@1.0.0 d04@1.1.0", False),
    ]:
        done = run(f"{command} --format json")
        answer = [pruned(json.loads(done.stdout), "", keeps_values)]
        emit(command=f"{command} --format json", exit=done.returncode, json=answer)


def routes(address):
    def upload(name):
        content = (Path("devices") / name).read_bytes()
        return {"name": name, "base64": base64.b64encode(content).decode()}

    # A draft as the page keeps it in the browser.
    path, old, new = TIGHTER_EXEMPTION
    text = (EDITIONS / "1.1.0" / path).read_text().replace(old, new, 1)
    draft = {"draft": {"pack": "d04", "files": {path: text}}}
    row = {"frequency": "13.56 MHz", "power": "0.8 mW", "gain": "0 dBi"}
    device = {"distance": "5 mm", "transmitters": [row]}
    release = {"version": "1.2.0", "from": "2027-01-01", "reason": "House margin"}
    both = ["v06@1.1.0", "d04@1.1.0"]
    for route, body, keeps_values in [
        ("packs", {}, False),
        ("assess", {**draft, "device": device, "packs": ["(draft)"]}, True),
        ("draft", draft, False),
        ("draft-effect", draft, False),
        ("draft-files", {**draft, "release": release}, None),
        ("portfolio", {"files": [upload("portfolio.csv")], "packs": both}, False),
    ]:
        data = json.dumps(body).encode()
        reply = urllib.request.urlopen(f"{address}api/{route}", data)
        answer = [] if keeps_values is None else [json.load(reply)]
        answer = [pruned(it, "", keeps_values) for it in answer]
        emit(route=route, request=body, exit=reply.status, json=answer)


if __name__ == "__main__":
    commands()
    serve = [sys.argv[1], "serve", "--port", "0", "--no-open"]
    with subprocess.Popen(serve, stdout=subprocess.PIPE, text=True) as server:
        try:
            routes(re.search(r"http://\S+/", server.stdout.readline())[0])
        finally:
            server.kill()
