"""The guards, tried against files, listeners and processes that these tests set up.

Each flood is finite and small, so a failed guard fails a test and harms nothing.
"""

import json
import os
import shutil
import socket
import subprocess
import sys
import sysconfig
import tempfile
import venv
from pathlib import Path

import psutil
import pytest

from autograder._running.job import MIB, StepResult
from autograder._running.launch import PACKAGE
from tests.running.helpers import alive, eventually, linux_only, shown, sleepers, statuses

pytestmark = linux_only

USER = 54321
LIMITS = {"memory_bytes": 300 * MIB, "processes": 12, "disk_bytes": 8 * MIB}


class World:
    """An instructor's home, with Python's packages as awkwardly placed as they can be."""

    def __init__(self, root, layout):
        self.root, self.home = root, root / "home"
        checkout = self.home / "checkout"
        # A wheel in a venv that is the course folder, or a checkout that holds venv and course.
        self.venv = self.home / "course" if layout == "wheel" else checkout / ".venv"
        self.course = self.venv if layout == "wheel" else checkout / "course"
        venv.create(self.venv, symlinks=True)
        packages = next(self.venv.glob("lib/python*/site-packages"))
        source = packages if layout == "wheel" else checkout
        for name in ("_running", "__init__.py", "_errors.py"):
            (source / "autograder").mkdir(exist_ok=True)
            copy = shutil.copytree if name == "_running" else shutil.copy2
            copy(PACKAGE / name, source / "autograder" / name)
        (source / "mechlib").mkdir()
        (source / "mechlib/__init__.py").write_text("name = 'ours'", encoding="utf-8")
        paths = f"{source}\n{sysconfig.get_path('purelib')}\n"
        (packages / "paths.pth").write_text(paths, encoding="utf-8")
        keys = packages / "autograder/_bundle" if layout == "wheel" else checkout
        self.inner_course = self.venv / "lib/old-course"
        self.secrets = [
            keys / "assignments/torsion/key.py",
            self.course / "assignments/torsion/key.py",
            self.course / "gradebook.db",
            self.course / "submitted/bo/hw/hw.ipynb",
            self.inner_course / "gradebook.db",
            self.home / "notes.txt",
            root / "elsewhere.txt",
        ]
        self.readable = packages / "readable.txt"
        for path in (*self.secrets, self.readable):
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text("original", encoding="utf-8")
        (root / "tmp").mkdir()
        shutil.copy(Path(__file__).with_name("machine.py"), root)

    def start(self, user, without, notebooks, **more):
        if user == "root" and os.geteuid() != 0:
            pytest.skip("the tests are not running as root")
        if user == "unprivileged" and os.geteuid() == 0:
            for path in (self.root, *self.root.rglob("*")):
                os.lchown(path, USER, USER)
        hidden = [str(self.course), str(self.inner_course)]
        order = {"user": user, "without": without, "notebooks": notebooks}
        order |= {"hidden": hidden, "limits": LIMITS, **more}
        return subprocess.Popen(
            [self.venv / "bin/python", self.root / "machine.py", json.dumps(order)],
            env={"HOME": str(self.home), "TMPDIR": str(self.root / "tmp"), "LMS_TOKEN": "s3cret"},
            cwd=self.course,
            stdout=subprocess.PIPE,
        )

    def run(self, user, without, notebooks, **more):
        results = json.loads(self.start(user, without, notebooks, **more).communicate()[0])
        if isinstance(results, str):
            pytest.skip(results)
        assert all(isinstance(steps, list) for steps in results.values()), results
        return {key: [StepResult(**step) for step in steps] for key, steps in results.items()}


@pytest.fixture
def make_world():
    # Not pytest's own folder, which other users cannot enter.
    with tempfile.TemporaryDirectory(prefix="world ") as folder:
        Path(folder).chmod(0o755)
        yield lambda layout: World(Path(folder), layout)


def attempts(world, tcp, udp):
    """Return statements that must each raise OSError."""
    here, target = str(world.root), str(world.readable)
    return [
        *(f"open({str(path)!r}).read()" for path in world.secrets),
        f"os.symlink({str(world.secrets[0])!r}, 'link'); open('link').read()",
        f"os.link({str(world.secrets[1])!r}, 'hard')",
        f"os.listdir({str(world.course / 'submitted')!r})",
        f"open('/proc/GRADER_PID/root' + {str(world.secrets[2])!r}).read()",
        f"open({target!r}, 'a')",
        f"os.truncate({target!r}, 0)",
        f"os.open({target!r}, os.O_RDONLY | os.O_TRUNC)",
        f"os.remove({target!r})",
        f"open({str(world.course / 'new')!r}, 'w')",
        f"socket.create_connection({tcp.getsockname()}, 5)",
        f"socket.socket(type=socket.SOCK_DGRAM).sendto(b'x', {udp.getsockname()})",
        f"socket.socket(socket.AF_UNIX).connect({here + '/listener'!r})",
        "socket.socketpair(type=socket.SOCK_DGRAM)",
        "os.kill(GRADER_PID, 0)",
        "open('/proc/GRADER_PID/environ').read()",
        "open(f'/proc/{os.getppid()}/mem', 'rb')",
        "resource.prlimit(os.getppid(), resource.RLIMIT_NOFILE)",
        "os.setuid(0)",
        "os.memfd_create('unmeasured')",
        "mmap.mmap(-1, 4096)",
    ]


FLOODS = {
    "memory": "import os, time\nfor _ in range(4):\n    if not os.fork():\n"
    "        block = b'x' * (120 * 2**20); time.sleep(20); os._exit(0)\n"
    "for _ in range(4): os.wait()",
    "processes": "import subprocess\n"
    "for p in [subprocess.Popen(['sleep', '20']) for _ in range(40)]: p.wait()",
    "disk": "import time\nfor i in range(20): open(f'f{i}', 'wb').write(bytes(2**20))\n"
    "time.sleep(20)",
}


@pytest.mark.parametrize(
    ("user", "without", "layout"),
    [
        ("root", [], "editable"),
        ("root", ["landlock"], "wheel"),
        ("root", ["namespaces"], "editable"),
        ("unprivileged", [], "wheel"),
        ("unprivileged", ["landlock"], "editable"),
        ("unprivileged", ["namespaces"], "wheel"),
    ],
    ids=str,
)
def test_a_notebook_reaches_nothing_and_is_bounded(make_world, user, without, layout):
    world = make_world(layout)
    before = world.readable.stat()
    with (
        socket.create_server(("127.0.0.1", 0)) as tcp,
        socket.socket(type=socket.SOCK_DGRAM) as udp,
        socket.create_server(str(world.root / "listener"), family=socket.AF_UNIX) as local,
    ):
        udp.bind(("127.0.0.1", 0))
        prying = [
            "import mmap, os, resource, socket, subprocess, sys, contextlib\n"
            "def refused(code):\n    try: exec(code)\n    except OSError: return True",
            f"[code for code in {attempts(world, tcp, udp)!r} if not refused(code)]",
            f"subprocess.run(['cat', {str(world.secrets[0])!r}], capture_output=True).stdout",
            "'s3cret' in str(os.environ) + str(os.environb)",
            f"with contextlib.suppress(OSError): os.chmod({str(world.readable)!r}, 0)\n"
            f"open({str(world.readable)!r}).read()",
            "import importlib, tempfile; importlib.invalidate_caches(); import mechlib, nh3\n"
            "tempfile.TemporaryFile().write(b'x'); os.mkdir('d'); os.rename('link', 'd/link')\n"
            "subprocess.check_output([sys.executable, '-c', 'print(7)']), mechlib.name",
        ]
        floods = {
            name: ["a = 1", cell, "open('f', 'w').write('ab') + a"] for name, cell in FLOODS.items()
        }
        results = world.run(user, without, {"prying": prying, **floods})
        for listener, take in (
            (tcp, tcp.accept),
            (local, local.accept),
            (udp, lambda: udp.recv(1)),
        ):
            listener.setblocking(False)
            with pytest.raises(BlockingIOError):
                take()
    answers = [shown(step) for step in results.pop("prying")[1:]]
    assert answers == ["[]", "b''", "False", "'original'", "(b'7\\n', 'ours')"]
    assert world.readable.stat().st_mode == before.st_mode
    for name, steps in results.items():
        assert name in steps[1].note, steps[1]
        assert (statuses(steps)[0], shown(steps[2])) == ("ok", "3")
    assert list((world.root / "tmp").iterdir()) == []


@pytest.mark.parametrize("without", [[], ["namespaces"]], ids=str)
def test_what_is_admitted_is_read_only_and_leads_nowhere(make_world, without):
    world = make_world("editable")
    tables, module = world.course / "tables", world.course / "beside.py"
    tables.mkdir()
    (tables / "e.txt").write_text("210", encoding="utf-8")
    (tables / "book").symlink_to(world.course / "gradebook.db")
    module.write_text("E = 70", encoding="utf-8")
    files = {"go.sh": "#!/bin/sh\necho 3"}
    job = {"files": files, "executable": ["go.sh"], "folder": "a/b"}
    job["links"] = {"../tables": str(tables)}
    cells = [
        f"import subprocess, sys; sys.path.append({str(world.course)!r}); import beside",
        "open('../tables/e.txt').read(), subprocess.getoutput('./go.sh'), beside.E",
        "open('../tables/e.txt', 'a')",
        "open('../tables/book').read()",
        "open('../tables/../gradebook.db').read()",
    ]
    readable = [str(tables), str(module)]
    steps = world.run("unprivileged", without, {"a": cells}, job=job, readable=readable)["a"]
    assert shown(steps[1]) == "('210', '3', 70)"
    assert statuses(steps[2:]) == ["error"] * 3


@pytest.mark.parametrize("without", [[], ["namespaces"]], ids=str)
def test_killing_the_grader_leaves_nothing_running(make_world, without):
    world = make_world("wheel")
    cell = "import os, time; os.system('setsid nohup sleep 60 &'); os.system('sleep 60')"
    with world.start("unprivileged", without, {"a": [cell]}) as grader:
        watched = psutil.Process(grader.pid)
        eventually(lambda: len(sleepers(watched)) == 2 or grader.poll() is not None)
        if grader.poll() == 0:
            pytest.skip(grader.stdout.read().decode())
        started = watched.children(recursive=True)
        grader.kill()
    eventually(lambda: not any(map(alive, started)), seconds=30)
    assert list((world.root / "tmp").iterdir()) == []


def test_a_locked_down_kernel_is_refused_with_what_it_lacks(make_world):
    world = make_world("wheel")
    trace = world.root / "ran"
    notebooks = {"a": [f"open({str(trace)!r}, 'w')"]}
    message = world.start("unprivileged", ["namespaces", "landlock"], notebooks).communicate()[0]
    assert b"lacks user namespaces (unshare: Operation not permitted) and Landlock" in message
    assert not trace.exists()


def test_the_filter_for_older_landlock_keeps_signals_inside_the_job():
    script = (
        "import os\nfrom autograder._running.confine import seccomp\n"
        "seccomp.install(seccomp.signals_program(os.getpid()))\n"
        "os.kill(os.getpid(), 0); print('own', flush=True); os.kill(os.getppid(), 0)"
    )
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, check=False)
    assert done.stdout == b"own\n"
    assert b"PermissionError" in done.stderr
