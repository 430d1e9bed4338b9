"""The S-N diagram and the mean-stress diagram."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.ticker import MaxNLocator, NullLocator, StrMethodFormatter

from mechlib import fatigue
from mechlib._dimensions import NonNegative, Pascals, Positive, Ratio, Single
from mechlib._quantities import with_units
from mechlib.fatigue import SNLine
from mechlib.fatigue._conventions import Criterion
from mechlib.fatigue._sn_line import check_line
from mechlib.plots import _style


@_style.styled
@with_units
def sn_diagram(
    line: SNLine,
    *,
    label: str = "S-N line",
    others: Mapping[str, SNLine] | None = None,
    cycles: Single[Positive[Ratio]] | None = None,
    sigma_a: Single[Positive[Pascals]] | None = None,
    ax: Axes | None = None,
) -> Axes:
    """Draw fatigue strength [MPa] against life on log-log axes.

    Parameters
    ----------
    line : mechlib.fatigue.SNLine
    label : str
        Its name in the legend.
    others : dict, optional
        More lines to compare it with, by name.
    cycles, sigma_a : float, optional
        Mark the strength of ``line`` for this life, or its life at this reversed stress [Pa].

    Examples
    --------
    >>> sn_diagram(SNLine(S_m=742e6, S_e=223e6), cycles=8e4).get_xscale()
    'log'
    """
    check_line(line)
    marks = [] if cycles is None else [(cycles, line.strength(cycles))]
    marks += [] if sigma_a is None else [(line.life(sigma_a), sigma_a)]
    until = max([1e8, 10 * line.N_2, *(10 * N for N, _ in marks if np.isfinite(N))])
    ax = _style.axes(ax, height=4.6)
    for i, (name, each) in enumerate([(label, line), *(others or {}).items()]):
        lives, strengths = each.curve(until=until)
        ax.loglog(lives, np.divide(strengths, _style.MPA), label=name, **_style.line(i))
    for i, (N, stress) in enumerate(marks, start=2):
        S = stress / _style.MPA
        if np.isfinite(N):
            count = f"{N:,.0f}".replace(",", " ")  # a comma is a decimal mark to many readers
            ax.plot(N, S, label=f"{S:.4g} MPa, {count} cycles", **_style.point(i))
        else:
            ax.axhline(S, label=f"{S:.4g} MPa, infinite life", color=_style.GREY, linestyle=":")
    # Round stresses read better than the one or two powers of ten that this range would get.
    ax.yaxis.set_major_locator(MaxNLocator(6, steps=[1, 2, 5, 10]))
    ax.yaxis.set_major_formatter(StrMethodFormatter("{x:g}"))
    ax.yaxis.set_minor_locator(NullLocator())
    ax.margins(y=0.15)
    ax.set(xlabel="Life (cycles)", ylabel="Reversed stress (MPa)")
    ax.legend(loc="upper right")
    return ax


@_style.styled
@with_units
def mean_stress_diagram(
    *,
    S_e: Single[Positive[Pascals]],
    S_ut: Single[Positive[Pascals]],
    S_y: Single[Positive[Pascals]],
    sigma_a: Single[NonNegative[Pascals]] | None = None,
    sigma_m: Single[Pascals] = 0.0,
    criteria: Sequence[Criterion] = tuple(fatigue.CRITERIA),
    ax: Axes | None = None,
) -> Axes:
    """Draw the fatigue criteria and the yield line, as amplitude against mean stress [MPa].

    Parameters
    ----------
    S_e, S_ut, S_y : float
        Fatigue, tensile and yield strength [Pa].
    sigma_a, sigma_m : float, optional
        A working point [Pa]. It is drawn with its load line, and the legend gives each safety
        factor.
    criteria : sequence of str
        Which of "goodman", "gerber", "soderberg" and "asme_elliptic" to draw.

    Examples
    --------
    >>> ax = mean_stress_diagram(S_e=250e6, S_ut=600e6, S_y=450e6, sigma_a=100e6, sigma_m=150e6)
    >>> ax.get_legend_handles_labels()[1][0]
    'Goodman, n = 1.54'
    """
    strengths: dict[str, Any] = {"S_e": S_e, "S_ut": S_ut, "S_y": S_y}
    lines = {name: fatigue.failure_line(name, **strengths) for name in criteria}
    if sigma_a is None and sigma_m:
        sigma_a = 0.0
    left = min(-S_y, 1.1 * sigma_m) if sigma_m < 0 else 0.0
    ax = _style.axes(ax, height=5.2)

    def draw(means: Sequence[float], amplitudes: Sequence[float], **look: Any) -> None:
        ax.plot(np.divide(means, _style.MPA), np.divide(amplitudes, _style.MPA), **look)

    for name, (means, amplitudes) in lines.items():
        label = fatigue.CRITERIA[name]
        if sigma_a is not None:
            n = fatigue.safety_factor(sigma_a, sigma_m, criterion=name, **strengths)
            label += f", n = {n:.2f}"
        look = _style.line(list(fatigue.CRITERIA).index(name))
        draw([left, *means], [S_e, *amplitudes], label=label, **look)
    label = "Yield"
    if sigma_a is not None:
        label += f", n = {fatigue.first_cycle_yield(sigma_a, sigma_m, S_y=S_y):.2f}"
    draw([-S_y, 0, S_y], [0, S_y, 0], label=label, **_style.line(5), linewidth=1.4)
    if sigma_a is not None:
        reach = 2 * S_ut / (np.hypot(sigma_a, sigma_m) or 1)
        draw([0, reach * sigma_m], [0, reach * sigma_a], color=_style.GREY, ls="-", linewidth=1)
        draw([sigma_m], [sigma_a], label="Working point", clip_on=False, **_style.point(5))
    ax.set(
        xlabel="Mean stress (MPa)",
        ylabel="Stress amplitude (MPa)",
        xlim=(left / _style.MPA, 1.05 * max(S_ut, sigma_m) / _style.MPA),
        ylim=(0, 1.05 * max(S_y, S_e, sigma_a or 0) / _style.MPA),
    )
    _style.legend_below(ax)
    return ax
