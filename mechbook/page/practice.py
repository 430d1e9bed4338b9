"""Practice problems as plain data. The build describes the first numbers, the browser the rest."""

from dataclasses import asdict
from importlib import import_module
from typing import Any

from autograder.problems import Problem, Variant, draw

_TRIES = 20


def find(address: str) -> Problem:
    """Return the problem that ``chapter.name`` names in book/practice/."""
    module, name = address.split(".")
    return getattr(import_module(f"book.practice.{module}"), name)


def fresh(address: str, seed: int, unlike: dict[str, Any] | None = None) -> dict[str, Any]:
    """Describe the problem with new numbers."""
    for attempt in range(_TRIES):
        variant = draw(find(address), seed + attempt)
        if variant.givens != unlike:
            break
    return _describe(variant)


def restore(address: str, givens: dict[str, Any]) -> dict[str, Any] | None:
    """Describe the problem with stored numbers, unless it has changed and no longer takes them."""
    try:
        return _describe(Variant(find(address), givens))
    except (ValueError, TypeError):
        return None


def check(address: str, givens: dict[str, Any], answers: dict[str, str]) -> dict[str, Any]:
    """Judge what the reader has typed."""
    typed = {name: text for name, text in answers.items() if text.strip()}
    verdicts = Variant(find(address), givens).judge(typed)
    return {name: asdict(verdict) for name, verdict in verdicts.items()}


def _describe(variant: Variant) -> dict[str, Any]:
    if any(part.kind == "function" for part in variant.problem.parts):
        raise ValueError("practice on the page takes numbers and choices, not functions")
    parts = [
        {
            "name": part.name,
            "prompt": variant.prompt(part.name),
            "options": part.options,
            "unit": variant.reference_text(part.name).lstrip("-−.0123456789×⁻⁰¹²³⁴⁵⁶⁷⁸⁹ "),
            "hints": variant.hints(part.name),
            "solution": variant.solution(part.name),
            "answer": variant.reference_text(part.name),
        }
        for part in variant.problem.parts
    ]
    return {"givens": dict(variant.givens), "statement": variant.statement, "parts": parts}
