"""grad, div and curl, by laws that fix the reciprocal basis in each kind of algebra."""
import random
import unittest

from support import results

ALGEBRAS = {"GA([1,0,0])": 1, "GA([3,0,0])": 3, "GA([1,3,0])": 4, "CGA(2)": 4, "CGA([1,1,0])": 4,
            'GA("gram", [2 1 0; 1 -1 0.5; 0 0.5 3])': 3, 'GA("gram", [0 1; 1 0])': 2}


@unittest.skipIf("error" in results("sym(1)")[-1], "built without the symbolic backend")
class Fields(unittest.TestCase):
    def test_laws(self):
        generator = random.Random(1)
        for algebra, n in ALGEBRAS.items():
            def coordinate():
                return f"x({generator.randint(1, n)})"
            field = ", ".join(f"{generator.randint(1, 5)}*{coordinate()}^2*sin({coordinate()})" for _ in range(2**n))
            direction = " ".join(str(generator.randint(1, 9)) for _ in range(n))
            padding = f"zeros(1, {2**n - n - 1})"
            laws = [f"grad(p, x) == {n}", "grad(p*p, x) == 2*p", "grad(a .* p, x) == a",
                    "grad(F, x) == div(F, x) + curl(F, x)", "curl(curl(F, x), x) == 0", "div(div(F, x), x) == 0",
                    "div(grade(F, 1), x) == grade(grad(grade(F, 1), x), 0)", "div(F(1), x) == 0", "grad(a, x) == 0",
                    "isequal(grad([F p], x), [grad(F, x) grad(p, x)])"]
            with self.subTest(algebra=algebra):
                lines = results(f"{algebra}; syms x [1 {n}] real; p = MV([0 x {padding}]); F = MV([{field}]);"
                                f"a = MV([0 {direction} {padding}]);" + "\n".join(laws))
                self.assertEqual([line.get("value", line) for line in lines], [True] * len(laws))

    def test_bad_input(self):
        for algebra, coordinates, status, words in [
                ("GA([1,0,1])", "[x y]", "domain", "degenerate"),
                ('GA("gram", [1 1; 1 1])', "[x y]", "domain", "degenerate"),
                ("GA([3,0,0])", "[x y]", "mismatch", "3 vectors"), ("GA([2,0,0])", "[x x]", "argument", "different"),
                ("GA([2,0,0])", "[x 2*y]", "argument", "symbol"), ("GA([2,0,0])", "[1 2]", "argument", "symbols"),
                ("GA([2,0,0])", "[x*e1 y]", "argument", "symbols")]:
            for name in "grad", "div", "curl":
                last = results(f"{algebra}; syms x y; {name}(x*y*e1, {coordinates})")[-1]
                self.assertEqual(last.get("error"), status, last)
                self.assertIn(words, last["message"])
