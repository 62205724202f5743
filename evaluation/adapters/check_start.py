"""Runs each template of `init`, and the README's first steps word for word.

Usage: `check_start.py FORMPROOF`, after evaluation/adapters/install.
"""

import os
import re
import shlex
import socket
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]
README = (ROOT / "README.md").read_text(encoding="utf-8")
BLOCKS: list[tuple[str, str]] = re.findall(r"```(\w+)\n(.*?)```", README, re.DOTALL)

# The exit status of each template's first run, and what it shows. PHP and Rack have real faults.
TEMPLATES = {
    "python": (0, "conforms"),
    "node": (0, "conforms"),
    "ruby": (0, "conforms"),
    "rust": (0, "conforms"),
    "php": (1, "loses a value"),
    "rack": (1, "holds-a-parameter"),
}


def block(holding: str) -> str:
    return next(code for _, code in BLOCKS if holding in code)


def expect(folder: Path, command: str, status: int, shown: str) -> str:
    # The crates of the Rust template are built there already.
    env = {**os.environ, "CARGO_TARGET_DIR": str(HERE / "target")}
    env["PATH"] = f"{folder.parent}{os.pathsep}{env['PATH']}"
    shell = ["sh", "-c", command]
    done = subprocess.run(shell, cwd=folder, env=env, capture_output=True, text=True)
    if done.returncode != status or shown not in done.stdout:
        said = f"{done.stdout}{done.stderr}`{command}` ended with {done.returncode}"
        sys.exit(f"{said}; it should end with {status} and show {shown!r}")
    return done.stdout


def template(folder: Path, name: str) -> None:
    printed = expect(folder, f"formproof init {name}", 0, "formproof run")
    [adapter] = folder.glob("adapter.*")
    if adapter.read_text(encoding="utf-8").count("YOUR LIBRARY") != 1:
        sys.exit(f"the template {name} does not have one marked place")
    expect(folder, printed.splitlines()[-1], *TEMPLATES[name])


def first_finding(folder: Path) -> None:
    _build, run, _reference, _test = block("cargo run").splitlines()
    command = run.replace("cargo run --release --", f"cd {shlex.quote(str(ROOT))} && formproof")
    report = expect(folder, command, 1, "Gate red")
    for line in block("FAIL ").splitlines():
        if line.strip(" …") not in report:
            sys.exit(f"{report}README.md: the report on serde_qs does not have {line!r}")


def own_parser(folder: Path) -> None:
    _install, init, run, bless, gate = block("formproof init").splitlines()
    expect(folder, init, 0, "adapter.py")
    expect(folder, run, 0, "conforms")
    expect(folder, bless, 0, "Blessed")
    expect(folder, gate, 0, "Gate green")
    try_one, fuzz = block("formproof try").splitlines()
    expect(folder, try_one, 0, '{"a":["1","2"]}')
    expect(folder, fuzz, 0, "no findings")


def express(folder: Path) -> None:
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    app = f'const express = require("express"), app = express();\n{block("app.post")}'
    # Otherwise Express logs each refusal.
    app += 'app.set("env", "test");'
    app += f'app.listen({port}, "127.0.0.1", () => console.log("listening"));'
    with subprocess.Popen(["node", "-e", app], cwd=HERE, stdout=subprocess.PIPE) as server:
        try:
            assert server.stdout
            server.stdout.readline()
            expect(folder, block("--url").replace(":3000", f":{port}"), 0, "partial")
        finally:
            server.kill()


with TemporaryDirectory() as temporary:
    root = Path(temporary)
    (root / "formproof").symlink_to(Path(sys.argv[1]).resolve())
    for name in [*TEMPLATES, "readme"]:
        (root / name).mkdir()
    for name in TEMPLATES:
        template(root / name, name)
    first_finding(root / "readme")
    own_parser(root / "readme")
    express(root / "readme")
