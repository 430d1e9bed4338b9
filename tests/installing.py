"""Environments to install into with real pip. They borrow their libraries from the tests' own."""

import os
import subprocess
import sysconfig
import venv
from pathlib import Path

ROOT = Path(__file__).parents[1]


def run(*command, cwd):
    result = subprocess.run(
        [*map(str, command)], cwd=cwd, capture_output=True, encoding="utf-8", errors="replace"
    )
    assert result.returncode == 0, result.stdout + result.stderr
    return result.stdout


class Environment:
    def __init__(self, folder):
        venv.create(folder / "env", symlinks=os.name != "nt")
        paths = sysconfig.get_paths("venv", vars={"base": folder / "env"})
        self.folder = folder
        self.packages, self.scripts = Path(paths["purelib"]), Path(paths["scripts"])
        (self.packages / "borrowed.pth").write_text(sysconfig.get_path("purelib"), encoding="utf-8")

    def command(self, name, *arguments):
        return run(self.scripts / name, *arguments, cwd=self.folder)

    def python(self, code):
        return self.command("python", "-c", code).strip()

    def pip(self, action, *arguments):
        options = ["--no-deps", "--no-index", "--no-compile"] if action == "install" else ["--yes"]
        return self.command("python", "-m", "pip", action, *options, *arguments)

    def where(self, package):
        """Return the folder that importing a package gives."""
        return Path(self.python(f"import {package}; print({package}.__path__[0])"))
