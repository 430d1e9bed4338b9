"""A script that runs jobs as if on another kind of machine, and prints their results.

It takes kernel features away from itself with a seccomp filter, as container runtimes do.
"""

import errno
import json
import os
import sys
from pathlib import Path

from autograder._running import IsolationUnavailable, Job, Kernel, Limits, Step, run_jobs
from autograder._running.confine import kernel, seccomp

USER = 54321
NEW_MOUNTS, BIND, PRIVATE_TREE = 0x20000, 0x1000, 0x44000
LANDLOCK_CREATE_RULESET = 444


def become_unprivileged():
    """Give up root. In our own mounts, open the way to a Python that lies in root's home."""
    needed = [Path(sys.base_prefix), *map(Path, filter(os.path.isdir, sys.path[1:]))]
    closed = {up for path in needed for up in path.parents if not up.stat().st_mode & 0o001}
    if closed:
        kernel.call("unshare", NEW_MOUNTS)
        kernel.call("mount", None, "/", None, PRIVATE_TREE, None)
        places = {path: os.open(path, os.O_PATH) for path in needed}
        for folder in sorted(closed):
            folder.mkdir(parents=True, exist_ok=True)
            kernel.call("mount", "tmpfs", folder, "tmpfs", 0, "mode=755")
        for path, place in places.items():
            if not path.exists():
                path.mkdir(parents=True)
                kernel.call("mount", f"/proc/self/fd/{place}", path, None, BIND, None)
    os.setgroups([])
    os.setresgid(USER, USER, USER)
    os.setresuid(USER, USER, USER)


def main():
    order = json.loads(sys.argv[1])
    if order["user"] == "unprivileged" and os.geteuid() == 0:
        become_unprivileged()
    calls = {"namespaces": seccomp.number("unshare"), "landlock": LANDLOCK_CREATE_RULESET}
    refusal = [seccomp.fail_with(errno.EPERM)]
    seccomp.install(seccomp.assemble({calls[name]: refusal for name in order["without"]}))
    more = order.get("job", {})
    more["files"] = {name: text.encode() for name, text in more.get("files", {}).items()}
    more["kernel"] = Kernel(readable=tuple(order.get("readable", ())))
    jobs = [
        Job(key, [Step(cell.replace("GRADER_PID", str(os.getpid()))) for cell in cells], **more)
        for key, cells in order["notebooks"].items()
    ]
    try:
        results = list(
            run_jobs(jobs, workers=1, hidden=order["hidden"], limits=Limits(**order["limits"]))
        )
    except IsolationUnavailable as error:
        print(json.dumps(str(error)))
    else:
        print(json.dumps({r.key: r.failure or [vars(s) for s in r.steps] for r in results}))


if __name__ == "__main__":
    main()
