"""Installs a release into a folder of its own, and gives the command that runs it."""

import json
import shutil
import subprocess
import sys
from pathlib import Path

from .catalogue import FOLDER, BenchmarkError, Release

INSTALLED = FOLDER / "installed"


def _install(release: Release) -> Path:
    folder = INSTALLED / release.registry / f"{release.package.replace('/', '+')}@{release.version}"
    pins = {release.package: release.version} | release.companions
    # The stamp is a copy of the pins, written only once their installation has succeeded.
    stamp = folder / ".installed"
    if stamp.is_file() and stamp.read_text() == json.dumps(pins):
        return folder
    print(f"installing {release}", file=sys.stderr)
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir(parents=True)
    if release.registry == "npm":
        (folder / "package.json").write_text(json.dumps({"private": True, "dependencies": pins}))
        installer = ["npm", "install", "--ignore-scripts", "--no-audit", "--no-fund"]
    else:
        installer = [sys.executable, "-m", "pip", "install", "--target", "."]
        installer += [f"{package}=={version}" for package, version in pins.items()]
    try:
        done = subprocess.run(installer, cwd=folder, capture_output=True, text=True, check=False)
    except FileNotFoundError as error:
        raise BenchmarkError(f"{installer[0]} is not on PATH") from error
    if done.returncode != 0:
        raise BenchmarkError(f"cannot install {release}:\n{done.stderr.strip()}")
    stamp.write_text(json.dumps(pins))
    return folder


def command(adapter: Path, release: Release) -> list[str]:
    """The adapter's command for a release, which is installed first if need be.

    A high index makes some releases ask for gigabytes, so each runs under a cap on memory.
    """
    folder = _install(release)
    if release.registry == "npm":
        return ["node", "--max-old-space-size=1024", str(adapter), str(folder)]
    # -S and -P keep every other copy of the library off the path.
    python = [sys.executable, "-S", "-P", "-m", f"adapters.{adapter.stem}"]
    return ["env", f"PYTHONPATH={FOLDER}:{folder}", "prlimit", "--as=1000000000", *python]
