"""Includes point one way, as docs/architecture.md says."""
import re
import unittest

from support import ROOT

BELOW_VALUE = {"core", "algebra", "numeric", "symbolic"}
MAY_USE = {
    "core": set(),
    "algebra": {"core"},
    "numeric": {"core", "algebra"},
    "symbolic": {"core", "algebra"},
    "value": BELOW_VALUE,
    "geometry": BELOW_VALUE | {"value"},
    "text": BELOW_VALUE | {"value", "geometry"},
    "cli": set(),
}
OWNERS = {r"ginac/|cln/|flint/|gmp": "symbolic", r"hwy/|cblas|lapacke": "numeric", r"sugar/": "cli"}


class Layout(unittest.TestCase):
    def test_each_folder_includes_only_what_it_may(self):
        self.assertEqual({folder.name for folder in (ROOT / "src").iterdir()}, set(MAY_USE))
        for folder, allowed in MAY_USE.items():
            for path in (ROOT / "src" / folder).rglob("*pp"):
                text = path.read_text()
                self.assertLessEqual(set(re.findall(r'#include "([^/"]+)', text)), allowed | {folder}, path)
                for pattern, owner in OWNERS.items():
                    self.assertFalse(owner != folder and re.search(f"#include <({pattern})", text), path)

    def test_the_symbolic_libraries_stay_behind_the_backend(self):
        for path in [*(ROOT / "src").rglob("*pp"), *(ROOT / "capi").glob("*pp")]:
            if "symbolic" not in path.relative_to(ROOT).parent.parts:
                self.assertNotRegex(path.read_text(), r'#include "symbolic/\w+/', path)
