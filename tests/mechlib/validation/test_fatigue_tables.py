"""Every row of the fatigue tables, read through the public functions and held to its source.

No textbook page was seen. The sources are the fatigue lecture and public transcriptions of the
books, so a misprint that those share would pass. The physical cross-checks are in test_fatigue.py.
"""

from math import sqrt

import pytest
from pytest import approx

from mechlib import fatigue
from mechlib.units import Q, degF, inch, ksi

EXACT = 1e-9

# Norton's fits: D/d, then A and b for axial load, bending and torsion. Four transcriptions agree on
# bending, three on torsion and two on axial load, but for A at 1.07, which one gives as 0.98450.
# The lecture has bending and torsion at D/d = 2.
SHOULDERS = """
6.00         -         -   0.87868  -0.33243         -         -
3.00         -         -   0.89334  -0.30860         -         -
2.00   1.01470  -0.30035   0.90879  -0.28598   0.86331  -0.23865
1.50   0.99957  -0.28221   0.93836  -0.25759         -         -
1.33         -         -         -         -   0.84897  -0.23161
1.30   0.99682  -0.25751         -         -         -         -
1.20   0.96272  -0.25527   0.97098  -0.21796   0.83425  -0.21649
1.15   0.98084  -0.22485         -         -         -         -
1.10   0.98450  -0.20818   0.95120  -0.23757         -         -
1.09         -         -         -         -   0.90337  -0.12692
1.07   0.98498  -0.19548   0.97527  -0.20958         -         -
1.05   1.00480  -0.17076   0.98137  -0.19653         -         -
1.03         -         -   0.98061  -0.18381         -         -
1.02   1.01220  -0.12474   0.96048  -0.17711         -         -
1.01   0.98413  -0.10474   0.91938  -0.17032         -         -
"""

# Peterson's fits: the range of h/r, then p, q and s of C1 to C4. There is one transcription only,
# github.com/GWB2025/Stress-Concentration-Factors.
GROOVES = """
axial    0.1  2 0.890  2.208 -0.094 -0.923 -6.678  1.638  2.893  6.448 -2.516 -1.912 -1.944  0.963
axial      2 50 1.037  1.967  0.002 -2.679 -2.980 -0.053  3.090  2.124  0.165 -0.424 -1.153 -0.106
bending 0.25  2 0.594  2.958 -0.520  0.422 -10.545  2.692  0.501 14.375 -4.486 -0.613 -6.573  2.177
bending    2 50 0.965  1.926  0.000 -2.773 -4.414 -0.017  4.785  4.681  0.096 -1.995 -2.241 -0.074
torsion 0.25  2 0.966  1.056 -0.022 -0.192 -4.037  0.674  0.808  5.321 -1.231 -0.567 -2.364  0.566
torsion    2 50 1.089  0.924  0.018 -1.504 -2.141 -0.047  2.486  2.289  0.091 -1.056 -1.104 -0.059
"""

# The lecture's: S_ut in ksi, and √a in √in.
NEUBER = {
    50: 0.130, 55: 0.118, 60: 0.108, 70: 0.093, 80: 0.080, 90: 0.070, 100: 0.062, 110: 0.055,
    120: 0.049, 130: 0.044, 140: 0.039, 160: 0.031, 180: 0.024, 200: 0.018, 220: 0.013, 240: 0.009,
}  # fmt: skip


def _rows(table):
    return [line.split() for line in table.strip().splitlines()]


@pytest.mark.parametrize(("loading", "column"), [("axial", 1), ("bending", 3), ("torsion", 5)])
def test_shoulders(loading, column):
    for row in _rows(SHOULDERS):
        if row[column] != "-":
            D, A, b = map(float, (row[0], *row[column : column + 2]))
            found = fatigue.shoulder_kt(D=D, d=1, r=[0.01, 0.3], loading=loading)
            assert found == approx([A * 0.01**b, A * 0.3**b], rel=EXACT), row


@pytest.mark.parametrize("row", _rows(GROOVES), ids=lambda row: "-".join(row[:3]))
def test_grooves(row):
    loading, (low, high, *fit) = row[0], map(float, row[1:])
    for sharpness in (1.001 * low, (low + high) / 2, high):
        C = [
            p + q * sqrt(sharpness) + s * sharpness
            for p, q, s in zip(*[iter(fit)] * 3, strict=True)
        ]
        for x in (0.05, 0.15, 0.3, 0.5):
            found = fatigue.groove_kt(D=1, d=1 - x, r=x / 2 / sharpness, loading=loading)
            assert found == approx(C[0] + C[1] * x + C[2] * x**2 + C[3] * x**3, rel=EXACT)


def test_nortons_neuber_constants():
    for S_ut, root in NEUBER.items():
        q = approx(1 / (1 + root), rel=EXACT)
        assert fatigue.notch_sensitivity(1 * inch, S_ut=S_ut * ksi) == q
        assert fatigue.notch_sensitivity(1 * inch, S_ut=(S_ut - 20) * ksi, loading="torsion") == q


@pytest.mark.parametrize(
    ("loading", "cubic"),
    [
        ("bending", (0.246, -3.08e-3, 1.51e-5, -2.67e-8)),
        ("torsion", (0.190, -2.51e-3, 1.35e-5, -2.67e-8)),
    ],
)
def test_shigleys_neuber_constants(loading, cubic):
    """His equations 6-35 and 6-36, as several public programs have them."""
    for S in (50, 100, 150, 220):
        root = sum(c * S**i for i, c in enumerate(cubic))
        q = fatigue.notch_sensitivity(1 * inch, S_ut=S * ksi, loading=loading, method="shigley11")
        assert q == approx(1 / (1 + root), rel=EXACT)


@pytest.mark.parametrize(
    ("finish", "lecture", "eleventh"),
    [
        ("polished", (1, 0), (1, 0)),
        ("ground", (1.58, -0.085), (1.38, -0.067)),
        ("machined", (4.51, -0.265), (3.04, -0.217)),
        ("cold-drawn", (4.51, -0.265), (3.04, -0.217)),
        ("hot-rolled", (57.7, -0.718), (38.6, -0.650)),
        ("forged", (272, -0.995), (54.9, -0.758)),
    ],
)
def test_surfaces(finish, lecture, eleventh):
    """The 11th edition's table 6-2 is from one transcription. A polished part is the specimen."""
    for method, (A, b) in {"norton": lecture, "shigley10": lecture, "shigley11": eleventh}.items():
        found = fatigue.surface_factor([400e6, 1400e6], finish=finish, method=method)
        assert found == approx([A * 400**b, A * 1400**b], rel=EXACT), method


def test_reliabilities():
    """The lecture's rows, with 95 and 99.9999 % from two transcriptions."""
    found = fatigue.reliability_factor([0.5, 0.9, 0.95, 0.99, 0.999, 0.9999, 0.99999, 0.999999])
    assert found == approx([1, 0.897, 0.868, 0.814, 0.753, 0.702, 0.659, 0.620], rel=EXACT)


def test_loads():
    """Norton's are the lecture's, and Shigley's are from public programs."""
    shigley = [1, 0.85, 0.59]
    for method, row in {"norton": [1, 0.7, 1], "shigley10": shigley, "shigley11": shigley}.items():
        loadings = ("bending", "axial", "torsion")
        assert [fatigue.load_factor(loading, method=method) for loading in loadings] == row


def test_sizes():
    """Norton's is the lecture's, and Shigley's are from public programs."""
    found = fatigue.size_factor([0.01, 0.25, 0.3])
    assert found == approx([1.189 * 10**-0.097, 1.189 * 250**-0.097, 0.6], rel=EXACT)
    found = fatigue.size_factor([0.0127, 0.0508, 0.06, 0.25], method="shigley10")
    small, large = [(d / 0.3) ** -0.107 for d in (0.5, 2)], [1.51 * d**-0.157 for d in (60, 250)]
    assert found == approx(small + large, rel=EXACT)


def test_shigleys_temperatures():
    """Several public programs have the 10th edition's quartic, and one the 11th's parabola."""
    quartic = (0.975, 0.432e-3, -0.115e-5, 0.104e-8, -0.595e-12)
    for F in (100, 300, 500, 750, 1000):
        found = fatigue.temperature_factor(Q(F, degF), method="shigley10")
        assert found == approx(sum(c * F**i for i, c in enumerate(quartic)), rel=EXACT)
    for C in (50, 300, 530):
        found = fatigue.temperature_factor(C, method="shigley11")
        assert found == approx(0.99 + 5.9e-4 * C - 2.1e-6 * C**2, rel=EXACT)


def test_the_eleventh_editions_strength_at_a_thousand_cycles():
    """As several public programs have it."""
    for S in (500, 900, 1400):
        line = fatigue.endurance_limit(S * 1e6, finish="ground", method="shigley11").sn_line()
        assert line.S_m / (S * 1e6) == approx(1.06 - 4.1e-4 * S + 1.5e-7 * S**2, rel=EXACT)
