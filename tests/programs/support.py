"""Runs the sugar command that was built."""
import json
import os
import subprocess
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("SUGAR_BUILD", ROOT / "build"))
SUGAR = str(BUILD / "sugar")


def run(*command, **options):
    return subprocess.run([str(word) for word in command], capture_output=True, text=True, timeout=900, **options)


def succeed(*command, **options):
    done = run(*command, **options)
    assert done.returncode == 0, f"{command} ended with {done.returncode}:\n{done.stdout}{done.stderr}"
    return done.stdout


def results(script, **options):
    """The JSON lines of a script, its error too."""
    return [json.loads(line) for line in run(SUGAR, "--json", "-", input=script, **options).stdout.splitlines()]


def compile_program(source, program, *flags):
    """Builds a C or C++ file against the library in the build tree."""
    compiler = ["cc", "-std=c99"] if Path(source).suffix == ".c" else ["c++", "-std=c++17"]
    succeed(*compiler, "-Wall", "-Wextra", "-Werror", *flags, source, "-o", program, "-I", ROOT / "include",
            "-L", BUILD, f"-Wl,-rpath,{BUILD}", "-lsugar", "-lm")


def exported_symbols(library=BUILD / "libsugar.so"):
    """Each with its version, as in sugar_mv_inv@@SUGAR_1."""
    lines = succeed("nm", "--dynamic", "--defined-only", library).splitlines()
    return {line.split()[2] for line in lines if line.split()[1] != "A"}
