"""Generated C and the library's own evaluator, against the numeric engine and against exact substitution."""
import ctypes
import math
import random
import re
import tempfile
import unittest
from pathlib import Path

from support import results, succeed

FUNCTIONS = """exp log sqrt sin cos tan cot sec csc sinh cosh tanh coth sech csch asin acos atan acot asec acsc
asinh acosh atanh acoth asech acsch abs sign real imag""".split()


def values(script):
    lines = results(script)
    assert "error" not in lines[-1], lines[-1]
    return [line["value"] for line in lines]


def numbers(value):
    cells = [cell for row in value["rows"] for cell in row] if isinstance(value, dict) and "rows" in value else [value]
    return [complex(cell["re"], cell["im"]) if isinstance(cell, dict) else cell for cell in cells]


@unittest.skipIf("error" in results("sym(1)")[-1], "built without the symbolic backend")
class GeneratedCode(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.random = random.Random(1)
        self.builds = 0

    def build(self, code, name="f"):
        self.builds += 1
        source, library = self.folder / "f.c", self.folder / f"f{self.builds}.so"
        source.write_text(code)
        succeed("cc", "-std=c99", "-pedantic", "-Wall", "-Wextra", "-Werror", "-shared", "-fPIC", source, "-o", library,
                "-lm")
        function = getattr(ctypes.CDLL(str(library)), name)

        def call(inputs, count):
            out = (ctypes.c_double * count)(*[math.inf] * count)
            function((ctypes.c_double * len(inputs))(*inputs), out)
            return list(out)
        return call

    def assert_close(self, got, expected, tolerance=1e-11):
        self.assertEqual(len(got), len(expected))
        allowed = tolerance * max(map(abs, expected))
        self.assertEqual([(k, a, b) for k, (a, b) in enumerate(zip(got, expected)) if not abs(a - b) <= allowed], [])

    def assert_like_engine(self, algebra, size, formula, shift=0, tolerance=1e-11):
        """The formula is in A, a generic element."""
        points = [[self.random.uniform(-1, 1) + (k == 0) * shift for k in range(size)] for _ in range(19)]
        rows = ";".join(" ".join(map(repr, point)) for point in points)
        code, evaluated, *expected = values(
            f'{algebra}; A = GAsym("a"); X = {formula}; ccode(X), P = [{rows}]; evaluate(X, vector(A), P)\n' +
            "".join(f"A = MV(P({k + 1}, :)); vector({formula})\n" for k in range(len(points))))
        function = self.build(code)
        for k, point in enumerate(points):
            self.assert_close(function(point, size), numbers(expected[k]), tolerance)
            self.assert_close(evaluated["rows"][k], numbers(expected[k]), tolerance)
        return code

    def test_the_generic_inverse_in_six_dimensions(self):
        code = self.assert_like_engine("GA([6,0,0])", 64, "inv(A)", tolerance=1e-9)
        self.assertNotIn("complex", code)

    def test_operations_in_other_algebras(self):
        for algebra, size in ("GA([3,0,1])", 16), ("CGA(2)", 16), ("GA([1,2,0])", 8):
            with self.subTest(algebra=algebra):
                self.assert_like_engine(algebra, size, "A*dual(A)/3 - inv(A) + (A & ~A)", shift=2)

    def test_real_values_by_way_of_complex_steps(self):
        for algebra, size, formula in [("GA([2,0,0])", 4, "exp(A)"), ("GA([1,1,0])", 4, "log(A)"),
                                       ("GA([3,0,0])", 8, "sin(A)"), ("GA([2,1,0])", 8, "sqrt(A)")]:
            with self.subTest(formula=formula):
                self.assert_like_engine(algebra, size, formula, shift=4)

    def test_sums_over_roots(self):
        self.assertIn("_roots(", self.assert_like_engine("GA([3,1,0])", 16, "exp(A)", tolerance=1e-9))
        script = "syms a b t real; X = residuesum(@(z) exp(z*t), [1 a b]);"
        function = self.build(values(script + "ccode(X)")[0])
        self.assert_close(function([0, 4, 0.3], 1), [math.sin(0.6) / 2])
        self.assertTrue(math.isnan(function([2, 1, 0.3], 1)[0]))
        self.assertEqual(results(script + "evaluate(X, [a b t], [2 1 0.3])")[-1]["error"], "unable")

    def test_every_function_on_and_off_its_cuts(self):
        terms = [f"{name}(w)" for name in FUNCTIONS] + ["w^(sym(2)/3)", "w^y", "w^-5", "heaviside(x)", "dirac(x)"]
        script = f"syms x y real; syms w; X = [{' '.join(terms)}];"
        function = self.build(values(script + "X = subs(X, w, x+1i*y); ccode([real(X) imag(X)])")[0])
        on_reals = self.build(values(script + "X = subs(X, w, x); ccode([real(X) imag(X)])")[0])
        for x, y in (2, 0), (-2, 0), (0.5, 0), (-0.5, 0), (0.3, 0.7), (-1.5, -0.2), (1e-30, 2), (-1e-30, -2):
            with self.subTest(x=x, y=y):
                point = f"[{x}+{y}i, {x}, {y}]"
                exact, evaluated = map(numbers, values(f"{script} double(subs(X, [w x y], {point})), "
                                                       f"evaluate(X, [w x y], {point})"))
                self.assert_close(evaluated, exact)
                parts = [z.real for z in exact] + [z.imag for z in exact]
                for compiled in [function, on_reals] if y == 0 else [function]:
                    self.assert_close(compiled([x, y], len(parts)), parts)

    def test_a_tiny_imaginary_input_is_kept(self):
        value = values("syms w; evaluate(log(w + 1), w, 3 + 1e-30i)")[0]
        self.assert_close([value["im"]], [0.25e-30])

    def test_random_formulas_keep_their_brackets_and_signs(self):
        def formula(depth):
            if depth == 0:
                return self.random.choice(["x", "y", "r", "(x-3)", "(2/7-y)"])
            form = self.random.choice(["({}+{})", "({}-{})", "(-{}*{})", "({}/(3+{}^2))", "sin({}-2*{})",
                                       "(-{}/r^2-{})", "sqrt(r+{}^2)*{}", "abs({})*exp(-{}^2)",
                                       "cosh(sqrt(sin({})))*atan({})"])
            return form.format(formula(depth - 1), formula(depth - 1))
        script = f"syms x y real; syms r positive; X = [{', '.join(formula(3) for _ in range(60))}];"
        code, exact, evaluated = values(script + "ccode(X), p = [1.25 -0.7 0.4]; double(subs(X, [r x y], p)), "
                                        "evaluate(X, [r x y], p)")
        for got in self.build(code)([1.25, -0.7, 0.4], 60), numbers(evaluated):
            for a, b in zip(got, numbers(exact), strict=True):
                self.assert_close([a], [b], 1e-10)

    def test_names_and_orders(self):
        script = "syms a10 a2 double in out real; X = [a10 a2 double in];"
        self.assertEqual(self.build(values(script + "ccode(X)")[0])([1, 2, 3, 4], 4), [2, 1, 3, 4])
        code = values(script + 'ccode(X, "t0", [out in double a10 a2])')[0]
        self.assertEqual(self.build(code, "t0")([1, 2, 3, 4, 5], 4), [4, 5, 3, 2])

    def test_values_with_no_symbols(self):
        self.assertEqual(self.build(values("GA([5,0,0]); ccode(0.1+0.2 - e1)")[0])([], 32), [0.1 + 0.2, -1] + [0] * 30)
        self.assertEqual(self.build(values("ccode(sqrt(sym(2)) - sym(10)^30)")[0])([], 1), [-1e30])
        self.build(values("ccode([])")[0])

    def test_common_parts_are_computed_once(self):
        script = "syms x y real; a = x;" + "a = sin(a+y)*cos(a+y) + a/3;" * 50 + "ccode([a, a^2])"
        code = values(script)[0]
        self.assertEqual((len(re.findall(r"\bsin\(", code)), len(re.findall(r"\bcos\(", code))), (50, 50))
        self.assertEqual(values(script)[0], code)

    def test_bad_input(self):
        for call, status, words in [
                ('ccode(x, "2f")', "argument", "no name"), ('ccode(x, "sinf")', "argument", "own use"),
                ('ccode(x, "int")', "argument", "own use"), ("ccode(x*y, x)", "argument", "y is not among"),
                ("ccode(x, [x x])", "argument", "twice"), ("ccode(x, [x 2])", "argument", "must be a symbol"),
                ("ccode(exp(1i*x))", "domain", "complex"), ("ccode(2i)", "domain", "complex"),
                ("ccode(x*sym(10)^400)", "overflow", "too large"), ("ccode(x/sym(10)^400)", "overflow", "too small"),
                ("evaluate(x, [x y], [1 2 3])", "mismatch", "2 symbols"),
                ("evaluate(x, x, 1i)", "domain", "declared real"),
                ("evaluate(r, r, [1; -1])", "domain", "item 2: r was declared positive"),
                ("evaluate(atan(1/x), x, 0)", "domain", "pole"), ("evaluate(log(x), x, 0)", "domain", "pole"),
                ("evaluate(x/(x^2+1), x, 1e+200)", "overflow", "too large")]:
            with self.subTest(call=call):
                last = results("syms x y real; syms r positive;" + call)[-1]
                self.assertEqual(last.get("error"), status, last)
                self.assertIn(words, last["message"])
