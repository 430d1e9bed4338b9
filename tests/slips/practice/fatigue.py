"""Slipped answers to the fatigue practice, with the constants of the book's tables."""

from math import hypot, log, log10, pi, sqrt


def answers():
    yield from _strength_and_life()
    yield from _design()


def _size(d):
    return 1.189 * d**-0.097


def _machined(S_ut):
    return 4.51 * S_ut**-0.265


def _strength_and_life():
    area = pi * 26**2 / 4
    yield (
        "fatigue.tie_bar",
        {"d": 26, "pull": 68, "push": 19},
        {"amplitude": {"whole-range": 87e3 / area, "push-as-tension": 49e3 / 2 / area}},
    )

    factors = _size(35) * _machined(920)
    yield (
        "fatigue.axle",
        {"finish": "machined", "d": 35, "S_ut": 920, "reliability": 90},
        {
            "C_size": {"metres": _size(0.035), "inch-constant": 0.869 * 35**-0.097},
            "S_e": {"no-half": factors * 0.897 * 920, "no-reliability": factors * 460},
        },
    )

    S_m = 0.9 * 875
    yield (
        "fatigue.finite_life",
        {"S_ut": 875, "S_e": 190, "N": 20000, "stress": 370},
        {
            "b": {"axial-start": -log10(0.75 * 875 / 190) / 3, "natural-log": -log(S_m / 190) / 3},
            "S_n": {"start-for-a": S_m * 20000 ** (-log10(S_m / 190) / 3)},
        },
    )

    K_t, q = 0.93836 * (0.05 / 1.25) ** -0.25759, 1 / (1 + 0.070 / sqrt(0.05))
    nominal = 32 * 2.3 / (pi * 1.25**3)
    yield (
        "fatigue.fillet",
        {"d": 1.25, "r": 0.05, "M": 2300, "S_ut": 90},
        {
            "K_t": {"larger-diameter": 0.93836 * (0.05 / 1.875) ** -0.25759},
            "q": {"rooted-twice": 1 / (1 + sqrt(0.070 / 0.05))},
            "notch_stress": {"q-times-kt": q * K_t * nominal, "full-kt": K_t * nominal},
        },
    )

    def life(stress):
        return 1e3 * (600 / stress) ** (3 / log10(600 / 170))

    # The heavy cycles have an amplitude and a mean of 200 MPa.
    yield (
        "fatigue.duty",
        {"S_e": 170, "light": 700, "small": 210, "heavy": 80, "large": 400},
        {
            "N_heavy": {"no-mean": life(200), "peak-as-amplitude": life(400)},
            "days": {"worse-alone": min(life(210) / 700, life(200 / (1 - 200 / 800)) / 80)},
        },
    )
    # Here the heavy cycles do the more damage.
    yield (
        "fatigue.duty",
        {"S_e": 170, "light": 700, "small": 210, "heavy": 250, "large": 400},
        {"days": {"worse-alone": life(200 / (1 - 200 / 800)) / 250}},
    )


def _design():
    yield (
        "fatigue_design.bracket",
        {"sigma_a": 100, "sigma_m": 160, "S_e": 190, "S_y": 460, "S_ut": 640},
        {
            "n_goodman": {
                "soderberg": 1 / (100 / 190 + 160 / 460),
                "not-inverted": 100 / 190 + 160 / 640,
            },
            "n_gerber": {"not-squared": 1 / (100 / 190 + (160 / 640) ** 2)},
        },
    )

    # The notch peaks at 396 MPa and stays elastic. Then it peaks at 528 MPa, and yields.
    rod = {"low": 80, "K_f": 2.2, "S_y": 460, "S_ut": 720}
    yield (
        "fatigue_design.groove",
        rod | {"high": 180},
        {"K_fm": {"yield-assumed": (460 - 2.2 * 50) / 130}},
    )
    yield "fatigue_design.groove", rod | {"high": 240}, {"K_fm": {"nominal-tested": 2.2}}

    unsized = _machined(600) * 0.897 * 300
    bending, twisting = 1.65 * 500e3 / (unsized * _size(50)), 1.35 * 850e3 / 440

    def diameter(n, share):
        return (32 * n / pi * hypot(bending, sqrt(share) * twisting)) ** (1 / 3)

    yield (
        "fatigue_design.trial_size",
        {"M": 500, "T": 850, "K_f": 1.65, "K_fsm": 1.35, "n": 1.8, "d": 50}
        | {"S_y": 440, "S_ut": 600},
        {
            "limit": {"no-size-factor": unsized},
            "needed": {
                "no-safety-factor": diameter(1, 0.75),
                "no-three-quarters": diameter(1.8, 1),
            },
            "reached": {"not-cubed": 1.8 * 50 / diameter(1.8, 0.75)},
        },
    )
