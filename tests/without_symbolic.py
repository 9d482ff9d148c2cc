"""Checks a build with SUGAR_SYMBOLIC=OFF against a full one: without_symbolic.py FULL_BUILD OTHER_BUILD"""
import json
import subprocess
import sys
from pathlib import Path

TESTS = Path(__file__).resolve().parent


def output(*command):
    return subprocess.run([str(word) for word in command], capture_output=True, text=True).stdout


def exports(build):
    return {line.split()[-1] for line in output("nm", "-D", "--defined-only", build / "libsugar.so").splitlines()}


def main():
    full, other = (Path(argument).resolve() for argument in sys.argv[1:])
    assert any(name.startswith("sugar_expr_parse") for name in exports(full))
    assert exports(full) == exports(other), exports(full) ^ exports(other)
    for library in ("ginac", "cln", "flint"):
        assert f"lib{library}" in output("ldd", full / "libsugar.so"), library
        assert f"lib{library}" not in output("ldd", other / "libsugar.so"), library
    for script in ("syms x", "sym(1)", 'GA(2); GAsym("a")', "laplace(1)"):
        assert json.loads(output(other / "sugar", "--json", "-e", script))["error"] == "unable", script
    cases = [TESTS / "cases" / f"{name}.jsonl" for name in ("core", "functions", "matrices")]
    subprocess.run([sys.executable, TESTS / "check_cases.py", other / "sugar", *cases], check=True)


if __name__ == "__main__":
    main()
