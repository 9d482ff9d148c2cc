"""Functions of a multivector of GA(p,q,r) to some 60 digits, by a method that shares nothing with the library.

f(A) is the polynomial in A that interpolates f at the roots of A's minimal polynomial, which is found exactly. A
change of 1e-300 in that polynomial parts its repeated roots, so that divided differences stand for derivatives.
"""
from fractions import Fraction
from itertools import combinations

import mpmath
from mpmath import mp

mp.dps = 500
NUDGE = mp.mpf(10) ** -30


def blade_sign(a, b, p, q):
    if (a & b) >> (p + q):
        return 0
    swaps = sum(bin((a >> k) & b).count("1") for k in range(1, a.bit_length()))
    return -1 if (swaps + bin((a & b) >> p).count("1")) % 2 else 1


def agreed_side(name, z):
    """The direction from which a point on a cut is approached, as docs/conventions.md gives it."""
    reciprocal = name in ("acot", "asec", "acsc", "acoth", "asech", "acsch")
    if name in ("atan", "asinh", "acot", "acsch"):
        return (1 if z.imag > NUDGE else -1) * (-1 if reciprocal else 1)
    below = name in ("asin", "acos", "atanh", "asec", "acsc", "acoth") and z.real > NUDGE
    return -1j if below != reciprocal else 1j


class Element:
    def __init__(self, signature, coefficients):
        p, q, r = signature
        blades = [sum(1 << k for k in c) for grade in range(p + q + r + 1)
                  for c in combinations(range(p + q + r), grade)]
        place = {blade: k for k, blade in enumerate(blades)}
        self.scale = max(Fraction(x).denominator for x in coefficients)
        table = [(place[a ^ b], place[b], blade_sign(a, b, p, q) * int(Fraction(x) * self.scale))
                 for a, x in zip(blades, coefficients) if x for b in blades]
        self.powers = [[1] + [0] * (len(blades) - 1)]
        echelon = []
        while (polynomial := self._reduce(echelon)) is None:
            power = [0] * len(blades)
            for row, column, x in table:
                power[row] += x * self.powers[-1][column]
            self.powers.append(power)
        degree = len(polynomial) - 1
        companion = mp.matrix(degree)
        for k in range(degree):
            term = polynomial[k] / self.scale ** (degree - k)
            companion[k, degree - 1] = -mp.mpf(term.numerator) / term.denominator
            if k:
                companion[k, k - 1] = 1
        companion[0, degree - 1] *= 1 + mp.mpf(10) ** -300
        self.roots = mp.eig(companion, right=False) if degree > 1 else [companion[0, 0]]

    def _reduce(self, echelon):
        """The polynomial by which the last power depends on the others, or None."""
        size = len(self.powers[0])
        row = [Fraction(x) for x in self.powers[-1] + [0] * len(echelon) + [1]]
        for pivot, other in echelon:
            factor = row[pivot] / other[pivot]
            row[:len(other)] = [x - factor * y for x, y in zip(row, other)]
        if not any(row[:size]):
            return row[size:]
        echelon.append((next(k for k in range(size) if row[k]), row))
        return None

    def take(self, name):
        points = [mp.mpc(z) + NUDGE * agreed_side(name, mp.mpc(z)) for z in self.roots]
        differences = [getattr(mpmath, name)(z) for z in points]
        for order in range(1, len(points)):
            for k in range(len(points) - 1, order - 1, -1):
                differences[k] = (differences[k] - differences[k - 1]) / (self.roots[k] - self.roots[k - order])
        polynomial = []
        for root, difference in zip(self.roots[::-1], differences[::-1]):
            polynomial = [lower - root * same for lower, same in zip([difference] + polynomial, polynomial + [0])]
        scaled = [x / self.scale ** k for k, x in enumerate(polynomial)]
        return [complex(mp.fdot(scaled, column)) for column in zip(*self.powers)]
