"""Which files a notebook may read: Python, its packages and the system's programs."""

import os
import site
import sys
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from autograder._running.launch import PACKAGE

DEVICES = ("null", "random", "urandom")

_OUR_PACKAGES = ("autograder", "mechlib")
# Never a whole prefix: ~/.local holds the instructor's data, and a venv may be the course folder.
_IN_A_PREFIX = (
    "bin",
    "lib",
    "lib64",
    "libexec",
    "include",
    "pyvenv.cfg",
    "share/fonts",
    "share/zoneinfo",
)
_SYSTEM = (
    *("/bin", "/sbin", "/lib", "/lib64", "/usr/sbin", "/usr/libexec", "/usr/share", "/nix/store"),
    *("/etc/alternatives", "/etc/fonts", "/etc/ld.so.cache", "/etc/localtime", "/etc/mime.types"),
    *("/etc/matplotlibrc", "/sys/devices/system/cpu", "/usr/local/sbin"),
)
# Without these, installed programs such as LaTeX, R, Octave and Java do not start.
_OF_PROGRAMS = {
    "/etc": "texmf R octave.conf java* ImageMagick* ghostscript papersize perl",
    "/var/lib": "texmf ghostscript",
    "/var/cache": "fontconfig",
}


@dataclass(frozen=True)
class View:
    """Resolved paths. Where one lies inside another, the inner one decides."""

    readable: frozenset[Path]
    hidden: frozenset[Path]
    links: dict[Path, Path]
    import_folders: frozenset[Path]
    loose_packages: dict[str, str]  # name -> the folder that holds it, which is not readable

    def shows(self, path: Path) -> bool:
        """Say whether a resolved path may be read."""
        for folder in (path, *path.parents):
            if folder in self.readable or folder in self.hidden:
                return folder in self.readable
        return False


def find_view(private: Iterable[str], home: str, more: Iterable[str] = ()) -> View:
    """Work out the view of this Python and ``more``, less ``private`` folders and our own keys."""
    admitted = list(map(Path, more))
    secret = {Path(folder).resolve() for folder in private}
    prefixes = {Path(p) for p in (sys.prefix, sys.base_prefix, "/usr", "/usr/local")}
    installed, loose = _import_path(secret)
    wanted = [
        *map(Path, _SYSTEM),
        *(
            path
            for folder, names in _OF_PROGRAMS.items()
            for name in names.split()
            for path in Path(folder).glob(name)
        ),
        *(prefix / "share" for prefix in prefixes if (prefix / "conda-meta").is_dir()),
        *admitted,
        *(prefix / name for prefix in prefixes for name in _IN_A_PREFIX),
        *(Path(p) for p in os.environ.get("LD_LIBRARY_PATH", "").split(":") if p.startswith("/")),
        *installed,
        *(Path(folder, name) for name, folder in loose.items()),
        Path(sys.executable),
    ]
    wanted = [path for path in wanted if os.access(path, os.R_OK) and path.resolve() not in secret]
    keys = [
        PACKAGE / "_bundle",
        PACKAGE.parent / "assignments",
        *(folder / "autograder/_bundle" for folder in installed),
        *(
            path
            for prefix in (*prefixes, *(p.parent for p in admitted if p.name.startswith("lib")))
            for path in prefix.glob("lib*/python*/*-packages/autograder/_bundle")
        ),
    ]
    checkouts = {Path(loose[name]) for name in _OUR_PACKAGES if name in loose}
    hidden = {path.resolve() for path in (*secret, *keys, *checkouts) if os.access(path, os.F_OK)}
    return View(
        readable=frozenset({path.resolve() for path in wanted} - hidden - {Path(home).resolve()}),
        hidden=frozenset({*hidden, Path(home).resolve()}),
        links={link: link.readlink() for path in wanted for link in _links_on_the_way(path)},
        import_folders=frozenset(path.resolve() for path in installed),
        loose_packages=loose,
    )


def _import_path(secret: set[Path]) -> tuple[list[Path], dict[str, str]]:
    """Split sys.path into folders of installed packages, and packages in someone's project."""
    sites = {*site.getsitepackages(), site.getusersitepackages()}
    library = Path(os.__file__).parent
    installed: list[Path] = []
    loose: dict[str, str] = {}
    for entry in filter(os.path.isdir, sys.path):
        folder = Path(entry)
        is_secret = not secret.isdisjoint((folder.resolve(), *folder.resolve().parents))
        if (
            entry in sites
            or folder.is_relative_to(library)
            or (not is_secret and any(folder.glob("*.dist-info")))
        ):
            installed.append(folder)
        elif (folder / "autograder").is_dir():
            loose = dict.fromkeys(_OUR_PACKAGES, entry) | loose
        elif not is_secret:
            loose = {path.parent.name: entry for path in folder.glob("*/__init__.py")} | loose
    return installed, loose


def _links_on_the_way(path: Path) -> list[Path]:
    """Return the symbolic links that resolving a path passes through."""
    links = []
    for step in (*reversed(path.parents), path):
        if step.is_symlink():
            link = step.parent.resolve() / step.name
            links += [link, *_links_on_the_way(link.parent / link.readlink())]
    return links
