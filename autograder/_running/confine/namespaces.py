"""Give children a machine of their own: no network, no other process, and only the view's files.

The warm parent is the first process of a PID namespace, so when it ends the kernel kills all the
rest, and no signal from inside can reach it. It builds the file tree once. Each child takes a
copy and adds a scratch file system in memory, which vanishes with its last process.
"""

import contextlib
import os
import re
import signal
from dataclasses import dataclass
from pathlib import Path

from autograder._running.confine.kernel import PR_SET_PDEATHSIG, call, prctl
from autograder._running.confine.seccomp import number
from autograder._running.confine.view import DEVICES, View
from autograder._running.job import MOST_FILES

SCRATCH = Path("/.scratch")

_NEW_MOUNTS = 0x00020000
_NEW_USER = 0x10000000
_NEW_HOSTNAME_IPC_PID_NETWORK = 0x04000000 | 0x08000000 | 0x20000000 | 0x40000000
_READ_ONLY, _NO_SUID, _NO_DEVICES, _NO_EXEC, _REMOUNT = 1, 2, 4, 8, 32
_BIND, _RECURSIVE, _PRIVATE, _DETACH = 0x1000, 0x4000, 0x40000, 2
_TEMPORARY = Path("/tmp")
_INNER_ID = 1000
_DEVICE_LINKS = {
    "fd": "/proc/self/fd",
    "stdin": "fd/0",
    "stdout": "fd/1",
    "stderr": "fd/2",
    "ptmx": "pts/ptmx",
    "shm": f"{SCRATCH}/tmp",
}


@dataclass(frozen=True)
class Tree:
    """A mount namespace that holds only the view."""

    descriptor: int
    view: View


def enter() -> bool:
    """Return as the first process of new namespaces, and say whether one is a user namespace."""
    user, group = os.geteuid(), os.getegid()
    try:
        call("unshare", _NEW_MOUNTS | _NEW_HOSTNAME_IPC_PID_NETWORK)
        own_users = False
    except PermissionError:
        call("unshare", _NEW_USER | _NEW_MOUNTS | _NEW_HOSTNAME_IPC_PID_NETWORK)
        Path("/proc/self/setgroups").write_bytes(b"deny")
        Path("/proc/self/uid_map").write_bytes(b"%d %d 1" % (_INNER_ID, user))
        Path("/proc/self/gid_map").write_bytes(b"%d %d 1" % (_INNER_ID, group))
        own_users = True
    call("mount", None, "/", None, _RECURSIVE | _PRIVATE, None)
    if first := os.fork():
        os.waitpid(first, 0)
        os._exit(0)
    prctl(PR_SET_PDEATHSIG, signal.SIGKILL)
    return own_users


def build_tree(view: View, root: Path) -> Tree:
    """Build the children's file tree over an empty folder, and leave our own as it was."""
    here = Path.cwd()
    ours = os.open("/proc/self/ns/mnt", os.O_RDONLY)
    call("unshare", _NEW_MOUNTS)
    theirs = os.open("/proc/self/ns/mnt", os.O_RDONLY)
    _mount_memory(root, "mode=755")
    _mount_view(view, root)
    for name in ("dev/pts", "proc", _TEMPORARY.name, SCRATCH.name):
        (root / name).mkdir(parents=True, exist_ok=True)
    for name in DEVICES:
        _bind(Path("/dev", name), root / "dev" / name)
    for name, target in _DEVICE_LINKS.items():
        (root / "dev" / name).symlink_to(target)
    _make_read_only(root)
    # Containers and old kernels refuse this, and a notebook does well enough without.
    with contextlib.suppress(OSError):
        flags = _READ_ONLY | _NO_SUID | _NO_DEVICES | _NO_EXEC
        call("mount", "proc", root / "proc", "proc", flags, "hidepid=ptraceable,subset=pid")
    os.chdir(root)
    call("syscall", number("pivot_root"), ".", ".")
    call("umount2", ".", _DETACH)
    call("setns", ours, _NEW_MOUNTS)
    os.close(ours)
    os.chdir(here)
    return Tree(theirs, view)


def move_into(tree: Tree, disk_bytes: int, data_files: int) -> None:
    """Leave the host's files behind, and mount an empty scratch folder of the given size."""
    call("setns", tree.descriptor, _NEW_MOUNTS)
    call("unshare", _NEW_MOUNTS)
    _mount_memory(SCRATCH, f"size={disk_bytes},nr_inodes={MOST_FILES + data_files}")
    temporary = SCRATCH / "tmp"
    temporary.mkdir()
    for entry in _TEMPORARY.iterdir():  # Python itself may be installed under /tmp
        _bind(entry, temporary / entry.name)
    _bind(temporary, _TEMPORARY)
    with contextlib.suppress(OSError):  # without terminals, shell commands write to a pipe
        options = "newinstance,ptmxmode=0666,max=16"
        call("mount", "devpts", "/dev/pts", "devpts", _NO_SUID | _NO_EXEC, options)


def _mount_view(view: View, root: Path) -> None:
    for path in sorted(view.readable | view.hidden):  # a folder sorts before what it holds
        target = root / path.relative_to("/")
        if view.shows(path) == (path != path.parent and view.shows(path.parent)):
            continue
        if view.shows(path):
            _bind(path, target)
        elif target.is_dir():
            _mount_memory(target, "mode=755")
        elif target.exists():
            _bind(Path(os.devnull), target)
    for link, destination in view.links.items():
        if not view.shows(link.parent):
            place = root / link.relative_to("/")
            place.parent.mkdir(parents=True, exist_ok=True)
            place.symlink_to(destination)


def _mount_memory(target: Path, options: str) -> None:
    call("mount", "tmpfs", target, "tmpfs", _NO_SUID | _NO_DEVICES, options)


def _bind(source: Path, target: Path) -> None:
    if not target.exists():
        target.parent.mkdir(parents=True, exist_ok=True)
        if source.is_dir():
            target.mkdir()
        else:
            target.touch()
    call("mount", source, target, None, _BIND | _RECURSIVE, None)


def _make_read_only(root: Path) -> None:
    for line in Path("/proc/self/mountinfo").read_bytes().splitlines():
        name = re.sub(rb"\\([0-7]{3})", lambda code: bytes([int(code[1], 8)]), line.split()[4])
        point = Path(os.fsdecode(name))
        if point.is_relative_to(root) and os.access(point, os.F_OK):
            # Without root, a remount must repeat the restrictions that the mount already has.
            kept = os.statvfs(point).f_flag & (_NO_DEVICES | _NO_EXEC)
            call("mount", None, point, None, _REMOUNT | _BIND | _READ_ONLY | _NO_SUID | kept, None)
