"""Saved files: what comes back, in which forms they are read, and how bad ones are refused."""
import json
import os
import random
import re
import resource
import struct
import tempfile
import unittest
from pathlib import Path

from support import ROOT, SUGAR, compile_program, results, run, succeed

KEPT = ROOT / "tests" / "saved"
HAS_SYMBOLS = "error" not in results("sym(1)")[-1]
WHOLE_SCRIPT = (KEPT / "version_1.sugar").read_text()
NUMERIC_SCRIPT = WHOLE_SCRIPT.split("% symbolic")[0]
needs_symbols = unittest.skipUnless(HAS_SYMBOLS, "built without the symbolic backend")


def value_file(value, **members):
    return {"format": "sugar", "version": 1, "content": "value", "algebras": [{"type": "GA", "signature": [2, 0, 0]}],
            "symbols": [], "parts": [], "values": [value], **members}


def single(kind, entry, algebra=0):
    return {"type": kind, "algebra": algebra, "size": [1, 1], "entries": [entry]}


class Saving(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.file = self.folder / "f.json"

    def shown(self, script, **options):
        lines = results(script, cwd=self.folder, **options)
        self.assertEqual([line for line in lines if "error" in line], [])
        return [line["value"] for line in lines]

    def saved(self, script):
        self.shown(f'{script}\nsave("f.json")')
        return self.file.read_text()

    def put(self, contents):
        text = json.dumps(contents) if isinstance(contents, dict) else contents
        self.file.write_bytes(text.encode() if isinstance(text, str) else text)

    def assert_refused(self, contents, words, status="io"):
        self.put(contents)
        small_stack = {"preexec_fn": lambda: resource.setrlimit(resource.RLIMIT_STACK, (1 << 18, 1 << 18))}
        last = results('load("f.json")', cwd=self.folder, **small_stack)[-1]
        self.assertEqual(last["error"], status, last)
        self.assertIn(words, last["message"])

    def assert_holds_the_variables_of(self, script, file):
        names = json.loads(file.read_text())["variables"]
        looks = "\n".join([*(name for name in names if name != "inverse"), "g(z, 2), h(1), I, [7 8 9](mask)"])
        self.assertEqual(self.shown(f'load("{file}")\n{looks}'), self.shown(f"{script}\n{looks}"))

    def test_every_kind_of_variable_comes_back(self):
        script = WHOLE_SCRIPT if HAS_SYMBOLS else NUMERIC_SCRIPT
        self.saved(script)
        self.assert_holds_the_variables_of(script, self.file)

    @needs_symbols
    def test_version_1_is_read_for_good(self):
        file = KEPT / "version_1.json"
        self.assert_holds_the_variables_of(WHOLE_SCRIPT, file)
        self.assertEqual(self.shown(f'load("{file}"); GA([4,0,0]); inverse*GAsym("p", "real") == 1'), [True])

    def test_gram_algebras_come_back(self):
        script = 'GA("gram", [1 1; 1 1]); b = e1 - e2; GA("gram", [0.1 1/3; 1/3 -2]); a = 1 + e12;'
        self.saved(script)
        for file in self.file, KEPT / "version_1_gram.json":
            self.assertEqual(self.shown(f'load("{file}"); a, b, a*e1, b*b'), self.shown(script + "a, b, a*e1, b*b"))
        for matrix, words in ([[1, 2], [3, 1]], "symmetric"), ([[1, 2]], "expected 1 item"):
            self.assert_refused(value_file(single("real", {}), algebras=[{"type": "gram", "products": matrix}]), words)

    def test_doubles_come_back_bit_for_bit(self):
        generator = random.Random(1)
        numbers = [struct.unpack("d", generator.randbytes(8))[0] for _ in range(5000)]
        numbers = [x for x in numbers if x - x == 0] + [-0.0, 0.0, 5e-324, 2.0**63, -2.0**63, 2.0**64, 1e22, 1e14 + 1]
        self.put(value_file({"type": "real", "algebra": None, "size": [1, len(numbers)], "entries": numbers}))
        again = json.loads(self.saved('load("f.json")'))["values"][0]["entries"]
        self.assertEqual([float(x).hex() for x in again], [x.hex() for x in numbers])

    def test_loading_adds_to_the_variables(self):
        self.assertEqual(self.shown('a = 1; b = 2; save("f.json", "a"); a = 5; b = 6; load("f.json"); a, b'), [1, 6])
        self.assertEqual(results('save("f.json", "c")', cwd=self.folder)[-1]["error"], "syntax")

    def test_what_functions_share_is_saved_once(self):
        script = "f = @(x) x; g = f;" + "h = @(x) f(x)+g(x); g = @(x) f(x)-g(x); f = h;" * 100
        text = self.saved(script)
        self.assertEqual(len(json.loads(text)["values"]), 201)
        self.assertEqual(self.saved('load("f.json")'), text)

    @needs_symbols
    def test_shared_parts_stay_shared(self):
        # Written out, it would have 2^200 terms.
        script = "syms x real; a = x;" + "a = sin(a)*cos(a) + x;" * 200 + "b = 2*a;"
        text = self.saved(script)
        self.assertLess(len(text), 40000)
        self.assertLess(len(self.saved('load("f.json")')), 40000)
        look = "double(subs(b, x, 1))"
        self.assertEqual(self.shown(f'load("f.json"); {look}'), self.shown(script + look))

    @needs_symbols
    def test_symbols_keep_their_assumptions(self):
        self.saved("syms x; a = x; syms x real; b = x; syms x positive; c = x; syms t1 z1")
        self.assertEqual(self.shown('load("f.json"); sqrt(a^2), sqrt(b^2), sqrt(c^2)'),
                         [{"expr": "sqrt(x^2)"}, {"expr": "abs(x)"}, {"expr": "x"}])

    @needs_symbols
    def test_the_file_on_the_page_loads(self):
        self.put(re.search(r"```json\n(.*?)```", (ROOT / "docs" / "saved-files.md").read_text(), re.S)[1])
        self.assertEqual(self.shown('load("f.json"); a == 0.1 - 2*e12, b*b == 1'), [True, True])

    def test_other_encodings_and_layouts_read_alike(self):
        text = self.saved(NUMERIC_SCRIPT)
        reordered = json.dumps(json.loads(text), sort_keys=True, indent="\t")
        for form in (text.replace("\n", "\r\n"), text.replace("\n", "\r"), reordered):
            for encoding in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be"):
                self.put(form.encode(encoding))
                self.assertEqual(self.saved('load("f.json")'), text, encoding)

    def test_a_code_page_is_not_guessed(self):
        self.assert_refused(self.saved('a = "größe";').encode("cp1252"), "save it as UTF-8")

    def test_a_decimal_comma_changes_nothing(self):
        if run("localedef", "-i", "de_DE", "-f", "ISO-8859-1", self.folder / "comma").returncode != 0:
            self.skipTest("the system has no German locale to build")
        text = self.saved(NUMERIC_SCRIPT)
        compile_program(KEPT / "in_locale.c", self.folder / "copy")
        self.assertEqual(succeed(self.folder / "copy", self.file,
                                 env={**os.environ, "LOCPATH": str(self.folder), "LC_ALL": "comma"}), "0,5\n" + text)

    def test_a_file_that_is_cut_short_says_so(self):
        text = self.saved(NUMERIC_SCRIPT).rstrip()
        generator = random.Random(2)
        for whole in (text.encode(), text.encode("utf-16")):
            for end in [0, len(whole) - 1, *generator.sample(range(4, len(whole)), 20)]:
                self.assert_refused(whole[:end], "is cut short")
        self.assert_refused(text[:300] + "\0" * 100, "is cut short")

    def test_something_else_says_so(self):
        good = json.dumps(value_file(single("real", {})))
        for other in ("a = 1", "<svg/>", "[1, 2]", "{}", '{"format": 1}', "{a: 1}", good + "x", good + "\0x",
                      b"\x89PNG\r\n\x1a\n\0\0", b"\xff\xfe\0\xdc" * 9):
            self.assert_refused(other, "is not a saved file")

    def test_a_later_version_says_so(self):
        self.assert_refused({"format": "sugar", "version": 2, "values": "anything"}, "later version 2")

    def test_damage_is_named(self):
        for value, words in [
                (single("real", {"e3": 1}), 'no blade "e3"'), (single("real", {"e21": 1}), 'no blade "e21"'),
                (single("real", [1, 2, 3]), "expected 4 items"), (single("real", {"e1": "1"}), "expected a number"),
                (single("real", {}, 1), "below 1"), (single("real", {}, 0.5), "whole number"),
                (single("complex", {"e1": [1]}), "expected 2 items"), (single("octonion", {}), "no type of value"),
                ({**single("real", {}), "size": [2, 1]}, "expected 2 items"), ({"type": "real"}, "is missing"),
                ({"type": "record", "fields": [["a", 0]]}, "below 0"), ({"type": "text", "text": "a\0"}, "U+0000"),
                ({"type": "function", "text": 'save("g.json")', "algebra": None, "variables": {}}, "like @(x)")]:
            self.assert_refused(value_file(value), words)
        text = json.dumps(value_file(single("real", {"e1": 7})))
        self.assert_refused(text.replace("7", "1e999"), "outside the range")
        self.assert_refused(text.replace("7", "1e-999"), "outside the range")
        self.assert_refused(text.replace("7", '7, "e1": 8'), "comes twice")

    @needs_symbols
    def test_a_formula_outside_the_grammar_is_refused(self):
        for formula, words in [("y", "y is not defined"), ("1+", "expected a value"), ("0.5", "expected an operator"),
                               ("rand(1)", "no function rand"), ("1/0", "pole"), ("z", "outside a sum")]:
            self.assert_refused(value_file(single("symbolic", formula, None), root_variable="z"), words)
        for formula in ("(" * 100000, "2^(2^40)", "*".join(["9^300000"] * 1000)):
            self.assert_refused(value_file(single("symbolic", formula, None)), "limit", "limit")

    def test_deep_and_huge_files_meet_a_limit(self):
        self.assert_refused('{"a":' + "[" * 1000000, "nested too deeply", "limit")
        self.assert_refused(value_file({**single("real", {}), "size": [100000, 100000]}), "too large", "limit")
        function = {"type": "function", "text": "@(x) f(x)", "algebra": None, "variables": {}}
        self.assert_refused(value_file({**function, "text": "@(x) " + "(" * 100000}), "nested too deeply", "limit")
        chain = [function] + [{**function, "variables": {"f": k}} for k in range(1000)]
        self.assert_refused(value_file(None, values=chain), "nested too deeply", "limit")
        os.truncate(self.file, 1 << 31)
        self.assertEqual(results('load("f.json")', cwd=self.folder)[-1]["error"], "limit")

    def test_what_is_no_file_is_refused(self):
        os.mkfifo(self.folder / "pipe")
        for script in ('load("none.json")', 'load(".")', 'load("pipe")', 'save("pipe")', 'save("none/f.json")'):
            self.assertEqual(results(script, cwd=self.folder)[-1]["error"], "io", script)

    def test_a_save_that_fails_leaves_the_old_file(self):
        text = self.saved("a = 1;")
        done = run(SUGAR, "-e", 'a = rand(100); save("f.json")', cwd=self.folder, restore_signals=False,
                   preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (4096, 4096)))
        self.assertIn("cannot write f.json", done.stderr)
        self.assertEqual((self.file.read_text(), os.listdir(self.folder)), (text, ["f.json"]))
