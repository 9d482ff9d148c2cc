"""Times the generic inverse beside GiNaC's and SymPy's solvers, and the worked examples: compare.py BUILD"""
import json
import os
import subprocess
import sys
import time
from pathlib import Path

HERE = Path(__file__).resolve().parent
EXAMPLES = HERE.parents[1] / "docs" / "examples"
RIVAL_SECONDS = 20
REPETITIONS = 3
# Seconds, by the number of vectors. Putting numbers in has the same targets.
TARGETS = {2: None, 3: None, 4: 0.02, 5: 0.3, 6: 3, 7: None, 8: 30}
TARGET_MEGABYTES = 2048

# Short decimals give exact rationals; doubles of full length stay unreduced until they are rounded.
SCRIPT = """GA({vectors}); A = GAsym("a", "real"); a = symvar(A); short = {short}; long = rand(size(a));
tic; X = inv(A); toc
tic; Y = double(subs(X, a, short)); toc
tic; Z = double(subs(X, a, long)); toc
isapprox(Y, inv(MV(short))) & isapprox(Z, inv(MV(long)))"""


def run_ours(build: Path, vectors: int) -> list[float]:
    """The seconds of the inverse and of both substitutions, and the most megabytes."""
    short = [(k * k * 37 + k * 11 + 50) % 199 / 100 - 1 for k in range(2 ** vectors)]
    script = SCRIPT.format(vectors=vectors, short=[round(x, 2) for x in short])
    with subprocess.Popen([str(build / "sugar"), "--json", "-e", script], stdout=subprocess.PIPE, text=True) as child:
        assert child.stdout is not None
        *seconds, is_right = (json.loads(line)["value"] for line in child.stdout)
        megabytes = os.wait4(child.pid, 0)[2].ru_maxrss / 1024
    assert is_right is True, f"the inverse with {vectors} vectors is wrong"
    return [*seconds, megabytes]


class Rival:
    def __init__(self, *command: str) -> None:
        self.command = command
        self.has_timed_out = False

    def compare(self, vectors: int, ours: float) -> str:
        """Its time and our ratio to it. Once it has run out of time, larger sizes are not tried."""
        if self.has_timed_out:
            return "not tried"
        try:
            done = subprocess.run([*self.command, str(vectors)], capture_output=True, check=True, timeout=RIVAL_SECONDS)
        except subprocess.TimeoutExpired:
            self.has_timed_out = True
            return f"> {RIVAL_SECONDS} s (< {ours / RIVAL_SECONDS:.1g})"
        return f"{float(done.stdout):.3g} s ({ours / float(done.stdout):.2g})"


def verdict(holds: bool) -> str:
    return "met" if holds else "MISSED"


def main() -> None:
    build = Path(sys.argv[1])
    rivals = [Rival(str(build / "bench" / "ginac_solver")), Rival(sys.executable, str(HERE / "sympy_solver.py"))]
    row = "{:>2} {:>10} {:>12} {:>12} {:>8}  {:<20} {:<20} {}"
    print(row.format("n", "inverse", "subs, short", "subs, long", "memory", "GiNaC (ratio)", "SymPy (ratio)", "target"))
    for vectors, target in TARGETS.items():
        runs = [run_ours(build, vectors) for _ in range(REPETITIONS)]
        *seconds, megabytes = [min(run[k] for run in runs) for k in range(len(runs[0]))]
        goal = f"{target} s {verdict(max(seconds) <= target and megabytes <= TARGET_MEGABYTES)}" if target else ""
        others = [rival.compare(vectors, seconds[0]) for rival in rivals]
        print(row.format(vectors, *(f"{x:.3g} s" for x in seconds), f"{megabytes:.0f} MB", *others, goal), flush=True)
    for name in ("planar_arm.sugar", "three_phase_network.sugar"):
        times = []
        for _ in range(REPETITIONS):
            start = time.perf_counter()
            subprocess.run([build / "sugar", EXAMPLES / name], capture_output=True, check=True)
            times.append(time.perf_counter() - start)
        print(f"{name}: {min(times):.3g} s, target 1 s {verdict(min(times) < 1)}")


if __name__ == "__main__":
    main()
