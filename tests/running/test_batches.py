"""Streaming, fair timing, failures of our own, and the portable fallback."""

import contextlib
import itertools
import math
import os
import subprocess
import sys
import threading

import psutil
import pytest

from autograder._errors import UserError
from autograder._running import (
    IsolationUnavailable,
    Job,
    Limits,
    Step,
    missing_isolation,
    run_jobs,
    wire,
)
from autograder._running.forked import WarmParent
from autograder._running.job import MOST_FILES, Kernel, WorkerSettings
from autograder._running.pool import Supervisors
from autograder._running.process import Usage
from autograder._running.session import Clock
from benchmarks.floor import measure_floor
from tests.running.helpers import (
    alive,
    eventually,
    job,
    linux_only,
    printed,
    run_all,
    shown,
    sleepers,
    statuses,
)


def new_children(earlier):
    return set(psutil.Process().children(recursive=True)) - earlier


@linux_only
def test_jobs_stream_lazily_and_stopping_early_ends_everything():
    earlier = new_children(set())
    numbers = itertools.count()
    data = bytes(range(256)) * 4096
    endless = (job(str(n), [f"{n}, len(open('d/x', 'rb').read())"], {"d/x": data}) for n in numbers)
    results = run_jobs(endless, workers=2, limits=Limits(cell_seconds=math.inf))
    for result in itertools.islice(results, 10):
        assert shown(result.steps[0]) == f"({result.key}, {len(data)})"
    started = new_children(earlier)
    results.close()
    assert next(numbers) < 30
    assert started
    assert not any(map(alive, started))


@linux_only
@pytest.mark.parametrize("victim", ["supervisor", "parent"])
def test_losing_a_process_of_ours_is_retried_and_then_reported_as_ours(victim):
    earlier = new_children(set())

    def kill_twice():
        seen = []
        for _ in range(2):
            (sleeper,) = eventually(
                lambda: [s for s in sleepers(psutil.Process()) if s not in seen]
            )
            seen.append(sleeper)
            ours = [p for p in sleeper.parents() if p in new_children(earlier)]
            next(p for p in reversed(ours) if victim in p.cmdline()).kill()

    killer = threading.Thread(target=kill_twice)
    killer.start()
    jobs = [job("unlucky", ["import subprocess; subprocess.run(['sleep', '60'])"]), job("b", ["1"])]
    unlucky, following = run_jobs(jobs, workers=1, limits=Limits(cell_seconds=100))
    killer.join()
    assert unlucky.failure
    assert unlucky.steps == ()
    assert shown(following.steps[0]) == "1"


@linux_only
def test_a_busy_processor_does_not_cause_a_timeout():
    # Six rivals share one core with the job, so its 0.3 s of work take about 2 s.
    cell = (
        "import time\nbegan, end = time.monotonic(), time.process_time() + 0.3\n"
        "while time.process_time() < end: pass\ntime.monotonic() - began"
    )
    spin = "import time\nend = time.time() + 60\nwhile time.time() < end: pass"
    earlier = new_children(set())
    with contextlib.ExitStack() as cleanup:
        pool = Supervisors(WorkerSettings(Limits(cell_seconds=0.8)))
        cleanup.callback(pool.close)
        pool.run(wire.encode_job(job("warm", ["1"])))
        for _ in range(6):
            rival = subprocess.Popen([sys.executable, "-Sc", spin], start_new_session=True)
            cleanup.enter_context(rival)
            cleanup.callback(rival.kill)
        for process in new_children(earlier):
            os.sched_setaffinity(process.pid, {min(os.sched_getaffinity(0))})
        (step,) = wire.decode_result("a", pool.run(wire.encode_job(job("a", [cell])))).steps
    assert step.status == "ok"
    assert float(shown(step)) > 0.8


@pytest.mark.parametrize(
    ("running", "queued", "charged"),
    [(1, 0, 1), (0, 0, 1), (0.25, 0.75, 0.25), (2, 30, 1)],
    ids=["alone", "asleep", "starved", "competing with itself"],
)
def test_what_one_second_is_charged(running, queued, charged):
    clock = Clock()
    clock.add(1, Usage(running, queued))
    assert clock.charged == charged


def test_the_portable_fallback_limits_time_and_survives_a_death(monkeypatch):
    monkeypatch.setenv("LMS_TOKEN", "s3cret")
    cells = [
        "import os, time\nprint(open('d.txt').read(), os.environ.get('LMS_TOKEN'))",
        "os._exit(0)",
        "time.sleep(120)",
        "os.system('echo out')",
    ]
    notebook = job("a", cells, {"d.txt": b"data"})
    steps = run_all({"a": notebook}, isolated=False, limits=Limits(cell_seconds=1))["a"]
    assert statuses(steps) == ["ok", "died", "timeout", "ok"]
    assert printed(steps[0]) == "data None\n"
    assert printed(steps[3]).strip() == "out"


def test_the_portable_modules_import_without_what_windows_lacks():
    script = (
        "import sys\nsys.modules.update(fcntl=None, resource=None)\n"
        "import autograder._running.supervisor, autograder._running.forked\n"
        "import autograder._running.channel, autograder._running.cluster\n"
        "assert not any('confine' in name for name in sys.modules)"
    )
    subprocess.run([sys.executable, "-c", script], check=True)


@pytest.mark.parametrize(("platform", "name"), [("darwin", "macOS"), ("win32", "Windows")])
def test_other_systems_are_told_what_is_missing(monkeypatch, platform, name):
    monkeypatch.setattr(sys, "platform", platform)
    with pytest.raises(IsolationUnavailable, match=f"on {name}: that needs Linux"):
        WarmParent(WorkerSettings(Limits())).start(job("a", ["1"]))


@linux_only
def test_this_machine_lacks_nothing():
    assert missing_isolation() is None


@pytest.mark.parametrize("name", ["../x", "/x", "a/../../x", "C:x", ""])
def test_a_data_file_outside_the_working_folder_is_refused(name):
    (result,) = run_jobs([job("a", ["1"], {name: b""})], isolated=False)
    assert "outside the working folder" in result.failure


@pytest.mark.parametrize("seconds", [0, -1, math.nan])
def test_a_limit_must_be_positive(seconds):
    with pytest.raises(UserError, match="above zero"):
        Limits(cell_seconds=seconds)


@linux_only
def test_the_floor_runs_every_job(tmp_path):
    jobs = [job(name, [f"open({str(tmp_path / name)!r}, 'w').close()"]) for name in "abc"]
    floor = measure_floor(jobs, workers=2)
    assert sorted(path.name for path in tmp_path.iterdir()) == ["a", "b", "c"]
    assert 0 < floor.startup_seconds < floor.wall_seconds


@linux_only
def test_data_files_count_towards_no_limit_and_what_is_written_comes_back():
    files = {f"data/{n}": b"1" for n in range(MOST_FILES + 1)} | {"old": b"", "same": b"a"}
    cell = (
        "import os, time; os.remove('old'); os.mkdir('empty'); os.symlink('/bin/sh', 'link')\n"
        "open('same', 'w').write('a'); open('new', 'wb').write(bytes(10**6)); time.sleep(0.2)"
    )
    jobs = [
        Job("writes", [Step(cell), Step("os._exit(0)")], files, keep_files=True),
        Job("lacks", [Step("1")], kernel=Kernel(readable=("/no/such/folder",))),
    ]
    writes, lacks = run_jobs(jobs, workers=1)
    assert statuses(writes.steps) == ["ok", "died"]
    assert writes.written.files == {"empty/": b"", "new": bytes(10**6)}
    assert writes.written.removed == ["old"]
    assert "it needs /no/such/folder" in lacks.failure
