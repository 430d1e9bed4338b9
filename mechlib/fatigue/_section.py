"""One section of a steel shaft, from its loads to its safety factors or its diameter."""

from collections.abc import Sequence
from dataclasses import dataclass

from mechlib._dimensions import (
    Metres,
    Positive,
    Ratio,
    Single,
)
from mechlib._quantities import with_units
from mechlib.fatigue._conventions import (
    INCH,
)
from mechlib.fatigue._inputs import SectionInputs
from mechlib.fatigue._rating import look_up, rate
from mechlib.fatigue._results import Design, SectionCheck
from mechlib.fatigue._sizing import Sizing


@dataclass(frozen=True, kw_only=True)
class ShaftSection(SectionInputs):
    """Everything about one section of a round steel shaft but its diameter.

    :meth:`check` a diameter, or :meth:`design` one. Every factor comes from one textbook.

    Parameters
    ----------
    S_ut, S_y : float
        Tensile and yield strength [Pa].
    finish : {"polished", "ground", "machined", "cold-drawn", "hot-rolled", "forged"}
    criterion : {"goodman", "gerber", "soderberg", "asme_elliptic"}
        The lectures use the ellipse for reversed bending with steady torque, otherwise Goodman.
    M_a, M_m, T_a, T_m : float
        Amplitude and mean of the bending moment and of the torque [N·m]. On a rotating shaft, a
        stationary load gives ``M_a``.
    N_a, N_m : float
        Amplitude and mean of the axial force [N].
    notch : Shoulder, Groove, Keyseat or Notch, optional
    cycles : float, optional
        The life needed, 1000 cycles or more. Leave it out for infinite life.
    reliability, temperature, rotating, C_other, S_e_specimen
        As in :func:`endurance_limit`.
    bore_ratio : float
        Bore over outside diameter, from 0 to below 1.
    method : {"norton", "shigley10", "shigley11"}
        Norton's eases the mean stress by :func:`mean_notch_factor`, for each load by itself.
        Shigley's applies the full notch factor to it.

    Notes
    -----
    The loads are taken to be in phase and to grow together, and are combined by von Mises, so
    a compressive mean counts as tensile. The exception is a compressive ``N_m`` with no torque
    and no ``M_m``: that stress is uniaxial, and as in :func:`goodman` it neither helps nor harms.
    An axial amplitude that acts with bending or torsion is divided by the axial load factor.
    Transverse shear is neglected.

    Examples
    --------
    The shoulder of the lectures' exam:

    >>> from mechlib.fatigue import Shoulder
    >>> section = ShaftSection(
    ...     S_ut=825e6, S_y=620e6, finish="machined", criterion="asme_elliptic",
    ...     M_a=3337.5, T_m=12.4, notch=Shoulder(D_over_d=2, r_over_d=0.1),
    ...     cycles=8e4, reliability=0.9,
    ... )
    >>> print(section.design(n=1.6))
    d     C_size   S_n   K_f needs     n
    mm             MPa          mm
    first  1.000 401.4 1.506 58.88
    60     0.799 348.2 1.686 64.10 1.312
    65     0.793 346.5 1.689 64.24 1.657
    Use 65 mm; the minimum is 64.22 mm.
    n = 1.657, against fatigue.
    """

    @with_units
    def check(self, d: Single[Positive[Metres]]) -> SectionCheck:
        r"""Return the safety factors against fatigue and yield at the diameter ``d`` [m].

        Fatigue follows :func:`shaft_safety_factor`. Yield is that of the notch at the first peak:

        .. math:: n_y = S_y \big/ \sqrt{(K_f \sigma_\max)^2 + 3 (K_{fs} \tau_\max)^2}

        ``d`` is the smaller diameter at a shoulder and the root diameter at a groove. It must lie
        within the fits for the size factor and the notch.

        Examples
        --------
        >>> axle = ShaftSection(S_ut=6e8, S_y=4e8, finish="ground", criterion="goodman", M_a=300)
        >>> check = axle.check(0.030)
        >>> print(f"{check.n:.2f} against {check.mode}")
        2.08 against fatigue
        """
        return rate(self, d, look_up(self, d))

    @with_units
    def design(
        self,
        *,
        n: Single[Positive[Ratio]],
        n_yield: Single[Positive[Ratio]] | None = None,
        step: Single[Positive[Metres]] = 0.005,
        stock: Sequence[Positive[Metres]] | None = None,
        first_r: Single[Positive[Metres]] = 0.01 * INCH,
    ) -> Design:
        """Find the smallest stock diameter that has the safety factor ``n``, keeping the trials.

        The first pass assumes a size factor of 1. Each later one takes the next stock size, looks
        the factors up again, and solves :func:`shaft_diameter` for the size that they call for.
        A search over the whole range of the fits then makes sure that no smaller size would do.
        It is an error if the size that is called for lies outside them.

        Parameters
        ----------
        n : float
            The safety factor against fatigue.
        n_yield : float, optional
            The safety factor against yield at the notch. It defaults to ``n``.
        step : float
            Stock sizes are the multiples of this [m], unless ``stock`` lists them.
        stock : sequence, optional
            The diameters that can be had [m], in any order.
        first_r : float
            The radius [m] that the first pass assumes for the notch sensitivity, where the real
            one depends on the diameter. The lectures take 0.01 in. It alters only the trail.

        Examples
        --------
        >>> axle = ShaftSection(S_ut=6e8, S_y=4e8, finish="ground", criterion="goodman", M_a=300)
        >>> axle.design(n=2, stock=[0.025, 0.030, 0.040]).d
        0.03
        """
        if stock is not None and not stock:
            raise ValueError("stock must hold at least one diameter")
        return Sizing(self, n, n_yield or n, step, stock).design(first_r)
