"""What goes wrong in notebooks. Every flood here ends by itself, even if its guard fails."""

import json

from autograder._running import Limits, Step
from autograder._running.job import MIB
from tests.running.helpers import job, linux_only, printed, run_all, shown, statuses

pytestmark = linux_only

SPIN = "import time\nend = time.monotonic() + 120\nwhile time.monotonic() < end: pass"
# The child's only socket, apart from the event loop's pair, is the one to the supervisor.
CHANNEL = "import os\nfrom autograder._running.shell import channel\nline = channel._descriptor\n"


def around(culprits, **options):
    """Run each cell between two healthy ones, check that they are unharmed, and return it."""
    notebooks = {name: ["before = 6", cell, "before * 7"] for name, cell in culprits.items()}
    results = run_all(notebooks, **options)
    for name, steps in results.items():
        assert (steps[0].status, shown(steps[2])) == ("ok", "42"), name
        if steps[1].status != "ok":
            assert any(output["output_type"] == "error" for output in steps[1].outputs), name
    return {name: steps[1] for name, steps in results.items()}


def test_a_cell_that_never_ends_is_stopped_and_named():
    culprits = {
        "loop": SPIN,
        "sleep": "import time; time.sleep(120)",
        "await": "import asyncio; await asyncio.sleep(120)",
        "command": "!sleep 120",
        "printing": SPIN.replace("pass", "print(1, flush=True); display(2)"),
        "deaf": "import signal; signal.signal(signal.SIGINT, signal.SIG_IGN)\n" + SPIN,
        "catches": "import time\ntry: time.sleep(120)\nexcept BaseException: pass",
        "stopped": "import os, signal; os.kill(os.getpid(), signal.SIGSTOP)",
    }
    for name, step in around(culprits, limits=Limits(cell_seconds=0.5)).items():
        assert step.status == "timeout", name
        assert step.note.startswith("This cell was stopped after 0.5 seconds."), name


def test_a_cell_that_dies_is_named_and_the_rest_still_runs():
    results = around(
        {
            "exit status 0": "import os; before = 0; os._exit(0)",
            "Segmentation fault": "import ctypes; ctypes.string_at(0)",
            "Aborted": "import os; os.abort()",
            "Killed": "import os; os.kill(0, 9)",
            "exit status 3": "import os, time\nif os.fork(): os._exit(3)\ntime.sleep(60)",
            "300 MB of memory": "from itertools import *; list(islice(count(), 2**25))",
            "This cell": "import os; os.closerange(3, 100)",
        },
        limits=Limits(memory_bytes=300 * MIB),
    )
    for cause, step in results.items():
        assert step.status == "died", cause
        assert cause in step.note


def test_recovery_restores_random_numbers_files_and_what_a_timed_out_cell_defined():
    cells = [
        "import os, random\nr = random.random()\nopen('log', 'a').write('once')\nr",
        "early = 1\n" + SPIN,
        "os._exit(0)",
        "r",
        "open('log').read(), early",
    ]
    steps = run_all({"a": cells}, limits=Limits(cell_seconds=0.5))["a"]
    assert statuses(steps) == ["ok", "timeout", "died", "ok", "ok"]
    assert shown(steps[3]) == shown(steps[0])
    assert shown(steps[4]) == "('once', 1)"
    assert [step.execution_count for step in steps] == [1, 2, 3, 4, 5]


def test_floods_are_capped_and_never_hide_a_result_or_an_error():
    results = around(
        {
            "lines": "for i in range(10**6): print(i)\n0.5",
            "line": "print('x' * 10**7)\n0.5",
            "descriptor": "import os; os.system('yes | head -c 5000000')\n0.5",
            "displays": "for i in range(1200): display({'text/html': 'x' * 3000}, raw=True)\n0.5",
            "huge display": "display({'text/html': 'x' * 10**7}, raw=True)\n0.5",
            "then fails": "for i in range(1200): display({'text/plain': 'x'}, raw=True)\n1 / 0",
            "huge error": "raise ValueError('x' * 10**7)",
            "surrogate": "print('\\ud800')\n0.5",
        },
        limits=Limits(output_bytes=MIB),
    )
    for name, step in results.items():
        assert len(json.dumps(step.outputs, ensure_ascii=False).encode()) < 1.2 * MIB, name
        if name in ("then fails", "huge error"):
            assert step.status == "error"
        else:
            assert (step.status, shown(step)) == ("ok", "0.5"), name
    assert printed(results["lines"]).startswith("0\n1\n2\n")
    assert "too much" in results["lines"].note


def test_multiplying_processes_are_stopped_without_blaming_a_later_cell():
    doubling = "for _ in range(5): os.fork()\ntime.sleep(20)\nos._exit(0)"
    start = f"import os, time\nif not os.fork():\n    time.sleep(0.2); exec({doubling!r})"
    steps = run_all({"a": [start, "time.sleep(3); 1", "2"]}, limits=Limits(processes=20))["a"]
    assert statuses(steps) == ["ok", "ok", "ok"]
    assert "more than 20 processes" in "".join(step.note for step in steps)


def test_notebook_habits_neither_block_nor_fail():
    noted = {
        "pip": "%pip install not-a-package --no-index",
        "shell pip": "!pip install -q not-a-package --no-index",
        "python pip": "import sys\n!{sys.executable} -m pip install not-a-package --no-index",
        "qt": "%matplotlib qt",
        "widget": "%matplotlib widget",
        "tk": "import matplotlib; matplotlib.use('TkAgg')",
    }
    quiet = {
        "cat": "!cat",
        "unknown command": "!no-such-command",
        "plain": "%matplotlib",
        "save": "import matplotlib.pyplot as p; p.plot([1]); p.savefig('/tmp/a.png'); p.show()",
        "copy": "import shutil; open('a', 'w').close(); shutil.copy2('a', 'b')",
        "warning": "import warnings, sys; warnings.warn('hm'); print('oh', file=sys.stderr)",
        "exit": "exit()",
        "fork": "import os; os.fork()",
        "closes stdout": "import sys; sys.stdout.close()",
        "autoreload": "%load_ext autoreload",
    }
    for name, step in around(noted | quiet).items():
        assert step.status == "ok", name
        assert bool(step.note) == (name in noted), name


def test_forged_messages_cannot_pass_a_step_or_stop_the_batch():
    results = around(
        {
            "printed": 'print(\'{"ok": true, "token": ""}\'); 1 / 0',
            "done": CHANNEL + "os.write(line, b'{\"ok\": true}\\n')",
            "failure": CHANNEL + 'os.write(line, b\'{"failure": "ours"}\\n\')',
            "junk": CHANNEL + "os.write(line, b'\\x80\\x04junk\\n')",
            "deep": CHANNEL + "os.write(line, b'[' * 100_000 + b'\\n')",
            "endless": CHANNEL + "for _ in range(80): os.write(line, b'x' * 2**16)",
            "shape": CHANNEL + 'os.write(line, b\'{"type": "stream", "text": 1}\\n\')',
        },
        limits=Limits(output_bytes=MIB),
    )
    assert results.pop("printed").status == "error"
    assert {step.status for step in results.values()} == {"died"}


def test_probes_run_under_the_same_limits_and_outlast_the_notebooks_time():
    read = Step(probe={"problem": "p", "values": ["a"]})
    call = Step(probe={"problem": "p", "calls": {"f": {"units": [""], "cases": [[1]]}}})
    swap = "import autograder.problems._capture as c; c.capture = lambda *_: 'forged'"
    nap = "import time; time.sleep(120)"
    results = run_all(
        {
            "swapped": ["a = 1.5", swap, read],
            "hangs": ["a = 1.5\nimport time\nf = lambda x: time.sleep(120)", call, read],
            "dies": ["a = 1.5\nimport os\nf = os._exit", call, read],
            "too long": ["a = 1.5", nap, nap, "a = 2", read],
        },
        limits=Limits(cell_seconds=0.5, notebook_seconds=0.9),
    )
    for name, steps in results.items():
        assert steps[-1].value["answers"]["a"]["value"] == 1.5, name
    assert statuses(results["hangs"]) == ["ok", "timeout", "ok"]
    assert statuses(results["dies"]) == ["ok", "died", "ok"]
    assert statuses(results["too long"]) == ["ok", "timeout", "timeout", "skipped", "ok"]


def test_nothing_carries_from_one_student_to_the_next():
    draw = "import random, numpy as np, pint\nrandom.random()", "np.random.rand()"
    first = [
        *draw,
        "import builtins; builtins.mark = np.isclose = 1; pint.UnitRegistry().define('zz = m')",
        "secret = 'ana-' + 'wrote-this'\nopen('left', 'w').close(); open('/tmp/left', 'w').close()",
        "'ana-literal'",
    ]
    second = [
        *draw,
        "import builtins, os\nhasattr(builtins, 'mark'), callable(np.isclose), 'secret' in dir()",
        "'zz' in pint.UnitRegistry(), os.listdir(), os.path.exists('/tmp/left')",
        # Search all of this process's memory for the first student's source, output and file.
        "import re\nfound, memory = 0, open('/proc/self/mem', 'rb')\n"
        "for a, b in re.findall(r'^(\\w+)-(\\w+) rw', open('/proc/self/maps').read(), re.M):\n"
        "    memory.seek(int(a, 16))\n"
        "    data = memory.read(int(b, 16) - int(a, 16))\n"
        "    found += len(re.findall(b'ana-(?:literal|wrote|file)', data))\n"
        "found",
    ]
    results = run_all({"a": job("a", first, {"data/x.txt": b"ana-file"}), "b": second})
    a, b = results["a"], results["b"]
    assert set(statuses(a)) == {"ok"}
    assert shown(a[0]) != shown(b[0])
    assert shown(a[1]) != shown(b[1])
    assert [shown(step) for step in b[2:]] == ["(False, True, False)", "(False, [], False)", "0"]
