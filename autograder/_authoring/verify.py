"""Check an assignment before students meet it."""

import copy
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from autograder._authoring import source
from autograder._authoring.agreement import disagreements
from autograder._authoring.leaks import find_leaks, unlisted_problems
from autograder._authoring.model_solution import check_model, free_marks, givens_text
from autograder._authoring.trial_grading import TrialGrading, grade_model, reaches_out
from autograder._authoring.update_notebook import is_hand_written
from autograder._course import Course
from autograder._errors import UserError
from autograder._keyed.numbers import (
    ReleasedNumbers,
    changed_questions,
    is_keyed,
    plan,
    read_key,
    read_numbers,
)
from autograder._submission.files import ignored
from autograder.problems import Part, Problem, Variant
from autograder.problems._fair_variants import ENOUGH_VARIANTS, Pool, passing_methods, unfairness
from autograder.problems._parts import Value
from autograder.problems._sheet import Page
from autograder.problems._solve import KeyFault, matches, results

_TEXTS_TRIED = 24


@dataclass
class Findings:
    """What verification found. Errors stop a release; warnings and notes do not."""

    problems: list[tuple[str, int, float, int, int]] = field(default_factory=list)
    """Each problem's name, parts, points, slips and variants."""
    errors: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    numbers: ReleasedNumbers | None = None
    """The numbers that a release would fix."""


def verify(
    course: Course, name: str, *, new_numbers: bool = False, only: str = "", graded: bool = False
) -> Findings:
    """Check an assignment, or ``only`` one problem, on the numbers of its next release.

    Nothing is written. A keyed model solution goes through the grader too if it is to be ``graded``
    or if isolation could change its result; that takes seconds.
    """
    report = Findings()
    if not is_keyed(course, name):
        if only:
            raise UserError(f"{name} has no key.py, so it has no problem to check alone.")
        _add(report, grade_model(course, name))
        return report
    problems = read_key(course, name)
    checked = [problem for problem in problems if only in ("", problem.name)]
    if not checked:
        names = ", ".join(problem.name for problem in problems)
        raise UserError(f'{name} has no problem "{only}". It has: {names}.')
    path, notebook = source.find_source(course.source_dir(name))
    released = source.without_solutions(notebook, course.config)
    for file in unlisted_problems(path.parent):
        report.warnings.append(
            f'{file} is neither used nor released. To use it, add to key.py: include("{file}")'
        )
    try:
        errors, warnings = disagreements(notebook, path, problems, checked)
        report.errors += [*errors, *_structure(notebook, released, checked)]
        report.warnings += warnings
        report.errors += find_leaks(notebook, released, path, ignored(course))
        source.personalise(copy.deepcopy(released), path.parent, problems, "", "")  # bad images
        earlier = None if new_numbers else read_numbers(course, name)
        numbers, pools = plan(course, name, problems, earlier, only)
        report.numbers = None if only else numbers
        _check_key(report, checked, numbers, pools, earlier)
        if all(numbers.sheet.pages[problem.name].count for problem in checked):
            report.errors += check_model(notebook, path.parent, checked, numbers)
            report.errors += free_marks(released, path.parent, checked, numbers)
        if report.numbers and not report.errors and (graded or reaches_out(notebook)):
            _add(report, grade_model(course, name, numbers))
    except KeyFault as fault:
        for_some = isinstance(fault.__cause__, ArithmeticError | ValueError)
        advice = ", or add a requirement above it that leaves such numbers out" * for_some
        report.errors.append(f"The key fails: {fault}. Mend it{advice}.")
    return report


def _add(report: Findings, trial: TrialGrading) -> None:
    report.errors += trial.errors
    report.warnings += trial.warnings
    report.notes += trial.notes


def _structure(notebook: Any, released: Any, problems: Sequence[Problem]) -> Iterator[str]:
    cells = {source.role(cell).get("grade_id"): cell for cell in notebook.cells}
    setup = source.role(next(filter(source.is_setup, notebook.cells)))
    if not setup.get("locked") or setup.get("solution"):
        yield 'The cell with Homework("key.py", ...) must be a read-only nbgrader cell.'
    if not any(source.is_answer_code(c) and "student_id" in c.source for c in released.cells):
        yield 'The notebook needs an answer cell that shows students: student_id = ""'
    text = "\n".join(cell.source for cell in released.cells)
    for problem in (problem for problem in problems if is_hand_written(notebook, problem)):
        name, points = problem.name, problem._points
        check = cells.get(name)
        if not (check and source.is_test(check) and _calls(check.source, "check", name)):
            yield (
                f"Problem '{name}' needs an autograder-tests cell with the id {name}, "
                f'holding homework.check("{name}").'
            )
        elif source.role(check).get("points") != points:
            found = source.role(check).get("points")
            yield f"Cell '{name}' is worth {found} points, but its parts add up to {points:g}."
        if problem._givens and not _calls(text, "givens", name):
            yield f'No cell shows students their givens with homework.givens("{name}").'
        for part in problem.parts:
            if not re.search(rf"\b{part.name}\b", text):
                yield f"The released notebook never names '{part.name}', which '{name}' marks."


def _calls(text: str, method: str, problem: str) -> bool:
    return bool(re.search(rf"""\.{method}\(\s*["']{problem}["']""", text))


def _check_key(
    report: Findings,
    problems: Sequence[Problem],
    numbers: ReleasedNumbers,
    pools: Mapping[str, Pool],
    earlier: ReleasedNumbers | None,
) -> None:
    whole = 1
    for problem in problems:
        page, parts = numbers.sheet.pages[problem.name], problem.parts
        slips = sum(len(part._slips) for part in parts)
        report.problems.append((problem.name, len(parts), problem._points, slips, page.count))
        whole *= page.count
        variants = [Variant(problem, page.variant(index)) for index in range(page.count)]
        if problem.name in pools:
            _check_pool(report, problem, pools[problem.name])
        elif earlier:
            solved = [variant._values for variant in variants]
            report.notes += _inseparable(problem, passing_methods(problem, solved))
            report.warnings += _released_warnings(
                problem, variants, earlier.sheet.pages[problem.name]
            )
        report.errors += _bad_text(variants[:_TEXTS_TRIED])
        for part in parts:
            if part.kind == "function":
                report.errors += _hidden_slips(part, numbers.cases[part.name])
            elif part.kind == "choice" and len(variants) > 1:
                answers = {variant.reference(part.name) for variant in variants}
                if len(answers) == 1:
                    report.notes.append(f"{problem.name}: {part.name} is the same for everyone.")
    if report.numbers and 0 < whole < 10**8:
        report.warnings.append(
            f"There are only {whole} different assignments, so students who enrol after the first "
            "release may get a classmate's. More problems or wider ranges make that rarer."
        )


def _check_pool(report: Findings, problem: Problem, pool: Pool) -> None:
    enough = len(pool.variants) >= ENOUGH_VARIANTS
    for reason, variants in pool.unfair.items():
        (report.notes if enough else report.errors).append(
            f"{problem.name}: {len(variants)} variants set aside because {reason}; "
            f"for instance {givens_text(problem, variants[0])}."
        )
    report.notes += _inseparable(problem, pool.inseparable)
    if not enough:
        (report.warnings if pool.variants and not pool.unfair else report.errors).append(
            f"{problem.name}: only {len(pool.variants)} usable variants, and {ENOUGH_VARIANTS} are "
            "wanted. Widen the ranges, loosen a requirement or tighten a tolerance."
        )


def _inseparable(problem: Problem, shares: Mapping[str, float]) -> Iterator[str]:
    for method, share in shares.items():
        yield (
            f"{problem.name}: {method} would earn full marks on about {max(share, 0.01):.0%} of "
            "the variants. If that matters, tighten a tolerance or choose ranges in which it shows."
        )


def _released_warnings(problem: Problem, variants: Sequence[Variant], old: Page) -> Iterator[str]:
    """Report on numbers that students already have, and that therefore stay."""
    unfair: dict[str, list[Variant]] = {}
    for variant in variants:
        unfair.setdefault(unfairness(problem, variant._values), []).append(variant)
    unfair.pop("", None)
    for reason, which in unfair.items():
        yield (
            f"{problem.name}: in {len(which)} released variants {reason}; "
            f"for instance {givens_text(problem, which[0].givens)}."
        )
    stale = [
        name
        for name, given in problem._givens.items()
        if given.rule is None and not {v.givens[name] for v in variants} <= set(given.values)
    ]
    if stale:
        yield (
            f"{problem.name}: the released values of {', '.join(stale)} are kept, though the key's "
            "ranges have changed. If nobody has the notebook yet, release with --new-numbers."
        )
    if changed := changed_questions(problem, old):
        yield f"{problem.name}: earlier copies do not ask for {', '.join(changed)} in this way."


def _bad_text(variants: Sequence[Variant]) -> Iterator[str]:
    for variant in variants:
        try:
            texts = [group.text for group in variant.problem._groups]
            for written in variant.problem._written:
                texts += [written.prompt, written.answer, *written.rubric]
            _ = variant.statement, variant.sketch, *map(variant._fill, texts)
            for part in variant.problem.parts:
                variant.prompt(part.name)
                variant.hints(part.name)
                variant.solution(part.name)
        except (ValueError, TypeError, AttributeError) as error:
            yield f"{variant.problem.name}: a statement, sketch, hint or solution fails: {error}"
            return


def _hidden_slips(part: Part, cases: Sequence[Sequence[Value]]) -> Iterator[str]:
    right = results(part, cases)
    for slip in part._slips:
        pairs = zip(results(part, cases, slip.rule), right, strict=True)
        if all(matches(part, slipped, value) for slipped, value in pairs):
            yield (
                f"{part.name}: slip '{slip.name}' is within tolerance on every hidden input. "
                "Add one that exposes it to cases=."
            )
