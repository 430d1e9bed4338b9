"""Run notebooks quickly and in isolation: plain data in, plain data out.

grader (pool) -> supervisor (session) -> warm parent (parent) -> one confined child a job
"""

from autograder._running.job import (
    IsolationUnavailable,
    Job,
    Kernel,
    Limits,
    Result,
    Step,
    StepResult,
)
from autograder._running.pool import missing_isolation, run_jobs
from autograder._running.sanitize import safe_attachments, safe_html, safe_markdown, safe_outputs

__all__ = [
    "IsolationUnavailable",
    "Job",
    "Kernel",
    "Limits",
    "Result",
    "Step",
    "StepResult",
    "missing_isolation",
    "run_jobs",
    "safe_attachments",
    "safe_html",
    "safe_markdown",
    "safe_outputs",
]
