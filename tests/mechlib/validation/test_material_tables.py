"""Every row of the materials table, held to the source that it names."""

from pytest import approx

from mechlib import materials

KSI = 4448.2216152605 / 0.0254**2

# S_ut and S_y in MPa, and elongation in per cent, from a public transcription of Shigley's table
# The elongations have no second source.
CARBON_STEELS = {
    "1006 HR": (300, 170, 30), "1006 CD": (330, 280, 20), "1010 HR": (320, 180, 28),
    "1010 CD": (370, 300, 20), "1015 HR": (340, 190, 28), "1018 HR": (400, 220, 25),
    "1018 CD": (440, 370, 15), "1020 HR": (380, 210, 25), "1020 CD": (470, 390, 15),
    "1030 HR": (470, 260, 20), "1030 CD": (520, 440, 12), "1035 HR": (500, 270, 18),
    "1035 CD": (550, 460, 12), "1040 HR": (520, 290, 18), "1040 CD": (590, 490, 12),
    "1045 HR": (570, 310, 16), "1045 CD": (630, 530, 12), "1050 HR": (620, 340, 15),
    "1050 CD": (690, 580, 10), "1060 HR": (680, 370, 12), "1095 HR": (830, 460, 10),
}  # fmt: skip
# The same from efunda.com's page for AISI 4140, rounded to 1 MPa.
ALLOY_STEELS = {
    "4140 annealed": (655, 417, 25.7),
    "4140 normalized": (1020, 655, 17.7),
    "4140 Q&T 425": (1248, 1138, 13),
    "4140 Q&T 540": (951, 834, 18),
    "4140 Q&T 650": (758, 655, 22),
}
# The same for the thicker specimen, and E in GPa, from aerodynamicmetals.com's "Selection &
# Application of Aluminium Alloys". Then G in ksi, from engineeringtoolbox.com's "Aluminum Alloys".
ALUMINIUM = {
    "2024-T4": (470, 325, 19, 73, 4000),
    "6061-T6": (310, 275, 17, 69, 3800),
    "7075-T6": (570, 505, 11, 72, 3900),
}
# S_ut and S_uc. Class 35 is from makeitfrom.com, and the rest from transcriptions of Shigley's
# table A-24. For class 60 a second source has the same S_uc, but an S_ut of 65 ksi.
IRONS = {
    "Grey iron 20": (22 * KSI, 83 * KSI),
    "Grey iron 30": (31 * KSI, 109 * KSI),
    "Grey iron 35": (250e6, 860e6),
    "Grey iron 60": (62.5 * KSI, 187.5 * KSI),
}


def _strengths(material):
    return material.S_ut / 1e6, material.S_y / 1e6, 100 * material.elongation


def test_steels():
    for name, row in (CARBON_STEELS | ALLOY_STEELS).items():
        steel = materials.get(name)
        assert _strengths(steel) == approx(row), name
        assert (steel.E, steel.G, steel.nu) == (207e9, 79.3e9, 0.292)  # table A-5, one source


def test_aluminium():
    for name, row in ALUMINIUM.items():
        alloy = materials.get(name)
        assert (*_strengths(alloy), alloy.E / 1e9, alloy.G / KSI) == approx(row), name


def test_irons():
    for name, row in IRONS.items():
        iron = materials.get(name)
        assert (iron.S_ut, iron.S_uc) == approx(row), name


def test_no_material_is_left_out():
    listed = CARBON_STEELS | ALLOY_STEELS | ALUMINIUM | IRONS
    assert {materials.get(name).name for name in listed} == set(materials.MATERIALS)
