"""Finding the browser that the tests marked `browser` need."""

import os

import pytest

from mechbook.browsing import find_chromium


def skip_unless_ci(reason):
    """Skip a test that cannot run here. In CI that would hide a fault, so there it fails."""
    if os.environ.get("CI", "").lower() in ("true", "1"):
        pytest.fail(reason)
    pytest.skip(reason)


def chromium_or_skip():
    return find_chromium() or skip_unless_ci(
        "no Chromium: put it on the PATH or set MECHCOURSE_CHROMIUM"
    )
