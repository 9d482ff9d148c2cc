"""The C API only grows. After adding to it, run this file as a program to record the additions."""
import re
import tempfile
import unittest
from pathlib import Path

from support import BUILD, ROOT, exported_symbols, run, succeed

RECORD = ROOT / "capi" / "abi" / "libsugar.abi"
CONSTANTS = ROOT / "capi" / "abi" / "constants.txt"
HEADERS = ROOT / "include" / "sugar"
DECLARATIONS = re.sub(r"/\*.*?\*/", "", "".join(path.read_text() for path in sorted(HEADERS.glob("*.h"))), flags=re.S)


def constants():
    """abidw does not see these, since no function's type names them."""
    return [f"{name} {value}" for name, value in re.findall(r"\b(SUGAR_\w+) = (-?\d+)", DECLARATIONS)]


def describe(path):
    succeed("abidw", "--exported-interfaces-only", "--headers-dir", HEADERS, "--drop-private-types",
            "--drop-undefined-syms", "--no-corpus-path", "--no-comp-dir-path", "--no-show-locs", "--short-locs",
            "--no-architecture", "--no-elf-needed", "--type-id-style", "hash", "--out-file", path,
            BUILD / "libsugar.so")


class Abi(unittest.TestCase):
    def setUp(self):
        self.current = Path(self.enterContext(tempfile.TemporaryDirectory())) / "current.abi"

    def test_what_is_exported_is_what_the_headers_declare(self):
        declared = set(re.findall(r"\b(sugar_\w+)\(", DECLARATIONS))
        self.assertEqual(exported_symbols(), {f"{name}@@SUGAR_1" for name in declared})
        self.assertIn("[libsugar.so.1]", succeed("readelf", "--dynamic", BUILD / "libsugar.so"))

    def test_nothing_recorded_has_changed_and_nothing_new_is_unrecorded(self):
        describe(self.current)
        done = run("abidiff", RECORD, self.current)
        self.assertEqual(done.returncode, 0, done.stdout + done.stderr)
        self.assertEqual(constants(), CONSTANTS.read_text().splitlines())

    def test_a_changed_parameter_would_be_found(self):
        text = RECORD.read_text()
        self.current.write_text(re.sub(r"(<function-decl name='sugar_mv_inv'.*\n).*\n", r"\1", text))
        self.assertIn("sugar_mv_inv", run("abidiff", RECORD, self.current).stdout)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        current = Path(folder) / "current.abi"
        describe(current)
        if RECORD.exists():
            succeed("abidiff", "--no-added-syms", RECORD, current)
            assert set(CONSTANTS.read_text().splitlines()) <= set(constants()), "a constant has changed"
        RECORD.write_text(current.read_text())
        CONSTANTS.write_text("".join(line + "\n" for line in constants()))
