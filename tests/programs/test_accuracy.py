"""The 27 functions against reference.py. Run as a program, it prints the table of docs/accuracy.md."""
import math
import random
import statistics
import unittest

from reference import Element
from support import results

FUNCTIONS = """exp log sqrt sin cos tan cot sec csc sinh cosh tanh coth sech csch
asin acos atan acot asec acsc asinh acosh atanh acoth asech acsch""".split()


def dense(signature, shift, size):
    generator = random.Random(str(signature))
    count = 2 ** sum(signature)
    coefficients = [generator.uniform(-1, 1) * size * math.sqrt(3 / count) for _ in range(count)]
    return signature, [coefficients[0] + shift] + coefficients[1:]


def typed(signature, formula):
    return signature, results(f"GA({list(signature)}); vector({formula})")[0]["value"]["rows"][0]


def families():
    """Each with the largest error that passes."""
    return {
        "dense, 2 to 6 vectors": (1e-13,
                                  [dense(s, 0.3, 1) for s in [(2, 0, 0), (0, 3, 0), (1, 3, 0), (4, 1, 0), (6, 0, 0)]]),
        "dense, with 1 to 3 null vectors": (1e-12, [dense(s, 0.3, 1) for s in [(3, 0, 1), (1, 1, 2), (2, 0, 3)]]),
        "defective": (1e-12,
                      [typed((2, 1, 0), "0.4 + e1 + e3"), typed((2, 2, 0), "2.5 + e1 + e3 + e24 + 0.5*(e2 + e4)"),
                       typed((3, 0, 1), "0.7*exp(0.4*e12 + 3*e34 + e14)"),
                       typed((3, 2, 0), "0.6 + e12 + e24 + e35 + e13 + e34")]),
        "clustered, gaps of 1e-4 to 1e-12": (1e-12, [typed((3, 1, 0), f"0.4 + 0.3*e1 + {gap}*(e23 + e2 + 2*e134)")
                                                     for gap in (1e-4, 1e-8, 1e-12)]
                                             + [typed((2, 2, 0), "0.4 + e1 + (1 - 1e-10)*e3 + 1e-7*e24")]),
        "on the cuts": (1e-13, [typed((3, 0, 0), "-0.3 + 2*e1 + 0.5*e2"), typed((0, 4, 0), "2*e12 + 1.5*e34"),
                                typed((4, 0, 1), "0.2 + 2*e1234 + 0.7*e5 + e15"),
                                typed((3, 1, 0), "-0.1 + e1 + 1.3*e24")]),
        "small, 1e-9": (1e-13, [dense(s, 0, 1e-9) for s in [(3, 0, 0), (1, 3, 0)]]),
        "large, 30": (1e-12, [dense(s, 0, 30) for s in [(3, 0, 0), (1, 3, 0)]]),
    }


def errors(signature, coefficients):
    """The largest error of a coefficient, relative to the largest coefficient, for each function."""
    element = Element(signature, coefficients)
    script = f"A = MV({coefficients}, {list(signature)});\n" + "\n".join(f"vector({name}(A))" for name in FUNCTIONS)
    lines = results(script)
    assert "error" not in lines[-1], (signature, coefficients, lines[-1])
    for name, line in zip(FUNCTIONS, lines, strict=True):
        got = [complex(x["re"], x["im"]) if isinstance(x, dict) else x for x in line["value"]["rows"][0]]
        expected = element.take(name)
        yield max(abs(x - y) for x, y in zip(got, expected)) / max(map(abs, expected)), name, signature


class Accuracy(unittest.TestCase):
    def test_every_function_of_every_family(self):
        for family, (allowed, elements) in families().items():
            with self.subTest(family):
                worst = max(error for element in elements for error in errors(*element))
                self.assertLess(worst[0], allowed, worst)


if __name__ == "__main__":
    for family, (_, elements) in families().items():
        found = [error for element in elements for error in errors(*element)]
        median = statistics.median(error[0] for error in found)
        print(f"| {family} | {len(elements)} | {median:.0e} | {max(found)[0]:.0e} | `{max(found)[1]}` |", flush=True)
