"""Import mechlib before its doctests are collected, and skip elsewhere what needs Linux."""

import sys
from collections.abc import Generator

import pytest

# Were a module of mechlib the first thing collected, pytest would run it a second time after its
# package had imported it, and two copies of each class would be about.
import mechlib  # noqa: F401

if sys.platform != "linux":
    collect_ignore = ["tests/running/machine.py"]  # it loads Linux's C library

    @pytest.hookimpl(wrapper=True)
    def pytest_runtest_makereport(
        item: pytest.Item, call: pytest.CallInfo[None]
    ) -> Generator[None, pytest.TestReport, pytest.TestReport]:
        """Skip a test that stops because the grader will not run code that it cannot isolate."""
        report = yield
        said = " ".join(str(call.excinfo.value).split()) if call.excinfo else ""
        if report.failed and "Student code cannot be isolated on" in said:
            report.outcome = "skipped"
            report.longrepr = (str(item.path), item.location[1] or 0, "isolation needs Linux")
        return report
