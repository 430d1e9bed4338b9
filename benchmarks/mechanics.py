"""Speed of the stress formulas against bare NumPy, and what ``import mechlib`` loads.

Run ``python -m benchmarks.mechanics``. It exits with status 1 if a target is missed. mechlib's
times include building the ``Stress`` and checking its components; NumPy's matrices are built
before its clock starts.
"""

import json
import subprocess
import sys
import time
from collections.abc import Callable
from typing import Any

import numpy as np

from mechlib import Stress

STATES = 1_000_000
HEAVY = ("matplotlib", "scipy", "pint")

IMPORT_PROBE = """
import json, sys, time
start = time.process_time()
import numpy
middle = time.process_time()
import mechlib
print(json.dumps([middle - start, time.process_time() - middle, list(sys.modules)]))
"""


def compare(
    title: str, ours: Callable[[], Any], bare: Callable[[], Any], *, target: float, rounds: int
) -> bool:
    """Print the ratio of the best CPU times of two calls, once they are seen to agree."""
    np.testing.assert_allclose(ours(), bare(), rtol=1e-10, atol=1e-4)
    best = [np.inf, np.inf]
    for _ in range(rounds):  # in turns, so that both meet the same load on the machine
        for i, call in enumerate((ours, bare)):
            start = time.process_time()
            call()
            best[i] = min(best[i], time.process_time() - start)
    ratio = best[0] / best[1]
    print(
        f"{title}: {best[0] * 1e3:.0f} ms against {best[1] * 1e3:.0f} ms, "
        f"ratio {ratio:.2f} (target {target})"
    )
    return ratio <= target


def import_is_light() -> bool:
    """Print what importing mechlib costs in a fresh interpreter, beyond NumPy."""
    output = subprocess.check_output([sys.executable, "-c", IMPORT_PROBE])
    numpy_time, own_time, modules = json.loads(output)
    loaded = [name for name in HEAVY if name in modules]
    print(
        f"import mechlib: {own_time * 1e3:.0f} ms after NumPy's {numpy_time * 1e3:.0f} ms; "
        f"of {', '.join(HEAVY)} it loads {', '.join(loaded) or 'none'} (target none)"
    )
    return not loaded


def main() -> int:
    x, y, z, xy, yz, zx = np.random.default_rng(0).normal(scale=100e6, size=(6, STATES))
    matrices = np.stack([x, xy, zx, xy, y, yz, zx, yz, z], axis=-1).reshape(-1, 3, 3)

    def state() -> Stress:
        return Stress(sigma_x=x, sigma_y=y, sigma_z=z, tau_xy=xy, tau_yz=yz, tau_zx=zx)

    def bare_von_mises() -> Any:
        return np.sqrt(
            0.5 * ((x - y) ** 2 + (y - z) ** 2 + (z - x) ** 2 + 6 * (xy**2 + yz**2 + zx**2))
        )

    met = [
        compare(
            f"von Mises of {STATES:,} states, against the bare expression",
            lambda: state().von_mises,
            bare_von_mises,
            target=1.5,
            rounds=15,
        ),
        compare(
            f"principal stresses of {STATES:,} states, against eigvalsh",
            lambda: state().principal,
            lambda: np.linalg.eigvalsh(matrices).T[::-1],
            target=1.2,
            rounds=3,
        ),
        import_is_light(),
    ]
    return 0 if all(met) else 1


if __name__ == "__main__":
    sys.exit(main())
