"""Draws the plot of docs/performance.md. It needs matplotlib.

./run --bench --benchmark_filter='by size' | python3 bench/plot_sizes.py docs/images/time_by_size.svg
"""
import re
import sys
from collections import defaultdict

import matplotlib.pyplot as plt

MICROSECONDS = {"ns": 1e-3, "us": 1.0, "ms": 1e3, "s": 1e6}
ROW = re.compile(r"by size: (\w+), n = (\d+) +(\S+) (\w+) +(\S.*?) +([\d.e+]+) (\w+) ")
COLOURS = {"product": "tab:blue", "inverse": "tab:orange"}


def main(path: str) -> None:
    series: dict[tuple[str, str], list[tuple[int, float]]] = defaultdict(list)
    for work, n, ours, unit, baseline, theirs, their_unit in ROW.findall(sys.stdin.read()):
        series[work, "libsugar"].append((int(n), float(ours) * MICROSECONDS[unit]))
        if not baseline.startswith("zge"):
            series[work, baseline].append((int(n), float(theirs) * MICROSECONDS[their_unit]))
    plt.rcParams.update({"svg.fonttype": "none", "svg.hashsalt": "sugar"})
    figure, axes = plt.subplots(figsize=(7, 4.2), layout="constrained")
    for (work, who), points in series.items():
        axes.semilogy(*zip(*points), "o-" if who == "libsugar" else "--", color=COLOURS[work], label=f"{work}: {who}")
    axes.set(xlabel="vectors, in GA(n,0,0)", ylabel="microseconds", xticks=range(2, 19, 2))
    axes.grid(alpha=0.3)
    axes.legend()
    figure.savefig(path, metadata={"Date": None})


if __name__ == "__main__":
    main(sys.argv[1])
