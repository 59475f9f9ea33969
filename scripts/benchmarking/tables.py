"""The benchmark's results, as rows of Markdown tables."""

import operator
from collections.abc import Mapping

from benchmarking.cases import Run, Target
from benchmarking.measuring import Sample, summary

RUN_HEADINGS = ("Case", "Program", "Median s", "Range s", "Peak MB", "Runs", "Entries", "Remark")
TARGET_HEADINGS = ("Work", "Measured", "Target", "Result")

_RELATIONS = {"at least": operator.ge, "at most": operator.le, "under": operator.lt}


def row(*cells: str) -> str:
    return f"| {' | '.join(cells)} |"


def header(headings: tuple[str, ...]) -> str:
    return f"\n{row(*headings)}\n{row(*['---'] * len(headings))}"


def run_row(run: Run, samples: list[Sample], remark: str) -> str:
    figures = [""] * 5
    if samples:
        usual, fastest, slowest = summary(samples), min(samples).seconds, max(samples).seconds
        figures = [
            f"{usual.seconds:.2f}",
            f"{fastest:.2f}–{slowest:.2f}",
            f"{usual.megabytes:.0f}",
            str(len(samples)),
            str(usual.entries),
        ]
    return row(run[0].name, run[1], *figures, remark)


def judge(target: Target, results: Mapping[Run, Sample]) -> tuple[str, str]:
    """Return the measured value and the verdict. A run that left out entries proves nothing."""
    runs = [run for run in (target.run, target.other) if run]
    if any(run not in results for run in runs):
        return "", "not measured"
    first, *others = (getattr(results[run], target.measure) for run in runs)
    value = first / others[0] if others else first
    if any(results[run].entries != run[0].size for run in runs):
        return f"{value:.2f}", "NOT MET: entries are missing"
    return f"{value:.2f}", "met" if _RELATIONS[target.relation](value, target.bound) else "NOT MET"
