"""The package sugarga, on the library in the build tree."""
import cmath
import copy
import math
import multiprocessing
import operator
import os
import pickle
import re
import sys
import threading
import tracemalloc
import unittest
from fractions import Fraction

import numpy as np
import sympy

from support import BUILD, ROOT, run

os.environ["SUGAR_LIBRARY"] = str(BUILD / "libsugar.so")
sys.path.insert(0, str(ROOT / "capi" / "python"))
import sugarga  # noqa: E402

PGA = sugarga.GA(3, 0, 1)
MOTOR, POINT = "e0 e12 e13 e14 e23 e24 e34 e1234", "e123 e124 e134 e234"


class Values(unittest.TestCase):
    def test_blades_are_attributes(self):
        self.assertEqual(PGA.e21, -PGA.e1 * PGA.e2)
        self.assertEqual(PGA.I, PGA.e1234)
        self.assertEqual(sugarga.CGA(2).n0 | sugarga.CGA(2).ni, -1)
        self.assertEqual(sugarga.gram([[1, 2], [2, 1]])("e1*e2")["e0"], 2)
        self.assertIn("e134", dir(PGA))
        self.assertRaisesRegex(AttributeError, "no vector e5", lambda: PGA.e5)

    def test_operators_and_methods_are_those_of_the_language(self):
        a, b = PGA.random(1) + 3, PGA.random(2) + 2
        session = sugarga.Session(PGA)
        session["a"], session["b"] = a, b
        for formula, value in {"a*b": a * b, "a.^b": a ^ b, "a.*b": a | b, "a&b": a & b, "~a": ~a, "a/b": a / b,
                               "2-a": 2 - a, "2/a": 2 / a, "1i*a": 1j * a, "a^-2": a ** -2,
                               "0.5*a": np.float64(0.5) * a,
                               "acosh(a)": a.acosh(), "a*b*~a": a.sandwich(b), "a{G2}": a.grade(2),
                               "[a b;1 a]\\[b;a]": PGA.matrix([[a, b], [1, a]]).solve(PGA.matrix([[b], [a]])),
                               "a*[b 2]": a * PGA.matrix([[b, 2]]), "exp(a)": a.apply(cmath.exp)}.items():
            session.run(f"x = {formula};")
            self.assertTrue(session["x"].isapprox(value, 1e-12), formula)

    def test_coefficients_are_arrays(self):
        a = PGA.multivector(np.arange(16))
        np.testing.assert_array_equal(a.coefficients, np.arange(16.0))
        np.testing.assert_allclose(a.matrix @ a.coefficients, (a * a).coefficients)
        self.assertEqual((a * 1j).coefficients.dtype, complex)
        self.assertEqual((a["e21"], a[-1], (a * 1j)[1]), (-5, 15, 1j))

    def test_errors_are_exceptions(self):
        self.assertRaisesRegex(ZeroDivisionError, "zero divisor", (1 + PGA.e1).inv)
        self.assertRaises(sugarga.DomainError, (1 + PGA.e1).log)
        self.assertRaises(sugarga.MismatchError, operator.mul, PGA.e1, sugarga.GA(2).e1)
        self.assertRaises(sugarga.ArgumentError, PGA.multivector, [1, 2])
        self.assertRaises(sugarga.ArgumentError, sugarga.GA, 2**32 + 3)
        self.assertRaises(TypeError, operator.add, PGA.e1, "e2")
        self.assertRaises(KeyError, PGA.e12.apply, {}.__getitem__)
        self.assertNotEqual(PGA.e1, sugarga.GA(2).e1)

    def test_geometry_and_notebooks(self):
        space = sugarga.CGA(3)
        motor = space.translator([1, 2, 3]) * space.rotor(math.pi / 2, space.e12)
        circle = motor.sandwich(space.point([2, 0, 0]) ^ space.point([0, 2, 0]) ^ space.point([-2, 0, 0]))
        info = circle.info()
        self.assertEqual((info["Object"], info["real"]), ("Circle", True))
        np.testing.assert_allclose([*info["center"], info["radius"]], [1, 2, 3, 2])
        self.assertTrue(space.from_pose(motor.pose()).isapprox(motor))
        self.assertRegex(sugarga.Figure(circle, [[0, 0, 0], [1, 1, 1]])._repr_svg_(), r"(?s)<svg.*Circle")
        self.assertEqual((2 * PGA.e12)._repr_latex_(), r"$2\,e_{12}$")

    def test_values_pickle(self):
        t = sugarga.symbol("t", real=True)
        values = [PGA, PGA.random(3), PGA.random(4) * 1j, (t * PGA.e12).exp(), t / 3, PGA.matrix([[1, PGA.e1]])]
        for value in values:
            self.assertEqual(pickle.loads(pickle.dumps(value)), value)
            self.assertEqual(copy.deepcopy(value), value)
        for method in ("fork", "spawn"):
            with multiprocessing.get_context(method).Pool(1) as pool:
                self.assertEqual(pool.map(operator.neg, values[1:]), [-value for value in values[1:]])
                self.assertRaises(sugarga.SingularError, pool.apply, operator.truediv, (1, PGA.e4))

    def test_a_missing_library_is_named(self):
        done = run(sys.executable, "-B", "-c", "import sugarga", cwd=ROOT / "capi" / "python",
                   env={**os.environ, "SUGAR_LIBRARY": "nowhere.so"})
        self.assertRegex(done.stderr, "ImportError: cannot load nowhere.so.*SUGAR_LIBRARY")

    def test_examples_in_the_docs_run(self):
        pages = [ROOT / "README.md", *(ROOT / "docs").glob("*.md")]
        examples = [x for page in pages for x in re.findall(r"^```python\n(.*?)^```", page.read_text(), re.M | re.S)]
        self.assertTrue(examples)
        for example in examples:
            exec(example, {})


class Symbols(unittest.TestCase):
    def test_scalars_go_to_sympy_and_back(self):
        x, r, z = sympy.Symbol("x", real=True), sympy.Symbol("r", positive=True), sympy.Symbol("lambda")
        for formula in [x**2 / 3 - sympy.pi * r, sympy.sqrt(z) * sympy.exp(-x) + 2 * sympy.I * z**-2,
                        sympy.Integer(10)**30,
                        sympy.Abs(z) + sympy.conjugate(z) * sympy.Heaviside(x), sympy.DiracDelta(x, 2), r**x * sympy.E]:
            self.assertEqual(sympy.simplify(sugarga.Expr(formula).to_sympy() - formula), 0, formula)
        self.assertRaises(sugarga.UnableError, sugarga.Expr, sympy.gamma(x))

    def test_multivectors_go_to_sympy_and_back(self):
        t = sympy.Symbol("t", real=True)
        rotor = (PGA.e12 * t).exp()
        self.assertEqual(rotor.to_sympy(), {"e0": sympy.cos(t), "e12": sympy.sin(t)})
        self.assertEqual(PGA.multivector(rotor.to_sympy()), rotor)
        self.assertEqual(rotor.diff(t).subs({t: 0}), PGA.e12)
        self.assertEqual((rotor * Fraction(1, 3))["e12"].to_sympy(), sympy.sin(t) / 3)

    def test_long_sums_go_to_sympy(self):
        self.assertEqual(len(sugarga.Expr("(a + b + c + d)^25").expand().to_sympy().args), 3276)

    def test_fields_and_compiled_formulas(self):
        plane = sugarga.GA(2)
        field = plane("x*y*e1")
        self.assertEqual((field.div("xy"), field.curl("xy")), (plane("y"), plane("-x*e12")))
        np.testing.assert_array_equal(field.grad("xy").compile("yx")([[2, 3], [4, 5]]), [[2, 0, 0, -3], [4, 0, 0, -5]])
        self.assertIn("void flux(const double* in, double* out)", field.ccode("flux"))

    def test_results_with_shared_parts_and_roots_have_the_same_values(self):
        for algebra, function in [(sugarga.GA(3), "inv"), (sugarga.GA(2), "log")]:
            a = algebra.random(5) + 3
            formula = getattr(algebra.generic("a"), function)()[1].to_sympy()
            values = {sympy.Symbol(f"a{k + 1}"): x for k, x in enumerate(a.coefficients)}
            self.assertAlmostEqual(complex(formula.xreplace(values)), getattr(a, function)()[1], 12)
        response = sugarga.Expr("1/(s^5 + s + 3)").ilaplace()
        self.assertAlmostEqual(complex(response.to_sympy().replace(lambda x: x.is_Symbol and x.name == "t",
                                                                   lambda x: 2).n()),
                               complex(response.subs({"t": 2})), 10)


class Batches(unittest.TestCase):
    def test_agree_with_single_operations(self):
        plan = sugarga.Plan(PGA, "sandwich", MOTOR, POINT, POINT)
        motor = (PGA.e12 + PGA.e34).exp()
        numbers = [motor[name] for name in MOTOR.split()]
        points = np.random.default_rng(1).random((50, 4))
        expected = [motor.sandwich(PGA.multivector(dict(zip(POINT.split(), p)))).coefficients[11:15] for p in points]
        for given in (points, np.asfortranarray(points), points.tolist(), np.hstack([points, points])[:, 4:]):
            np.testing.assert_allclose(plan(numbers, given), expected, atol=1e-14)
        np.testing.assert_allclose(plan(numbers, points[::-1]), expected[::-1], atol=1e-14)
        self.assertEqual(plan(numbers, points.astype(np.float32)).dtype, np.float32)
        self.assertEqual(plan(numbers, points[:0]).shape, (0, 4))
        self.assertRaises(sugarga.MismatchError, plan, numbers, points[:, :3])

    def test_report_each_item(self):
        items, statuses = np.array([[2.0], [0], [4]]), np.zeros(3, np.int32)
        with self.assertRaisesRegex(sugarga.SingularError, "index 1"):
            sugarga.Plan(PGA, "inv", "e0", out="e0")(items, out=items, statuses=statuses)
        self.assertEqual((items.ravel().tolist(), statuses.tolist()), ([0.5, 0, 0.25], [0, 4, 0]))

    def test_copy_nothing(self):
        items = np.ones((100000, 32))[:, :16]
        tracemalloc.start()
        sugarga.Plan(PGA, "mul")(items, items, out=items)
        peak = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        self.assertLess(peak, items.nbytes / 100)
        self.assertEqual(items[-1, 0], (PGA.multivector([1] * 16) ** 2)[0])

    def test_release_the_interpreter_lock(self):
        out = np.zeros((400000, 1))
        work = threading.Thread(target=sugarga.Plan(PGA, "exp", "e0", out="e0"), args=(out,), kwargs={"out": out})
        work.start()
        seen_half_done = False
        while work.is_alive():
            seen_half_done |= bool(out[0, 0] == 1 and out[-1, 0] == 0)
        self.assertTrue(seen_half_done)
