"""Matrices of multivectors."""
from ctypes import byref, c_size_t
from typing import Any, Self

from numpy.typing import NDArray

from ._arrays import real_or_complex
from ._element import Element
from ._library import call, size
from ._value import binary, unary
from .expr import is_scalar
from .multivector import Multivector


class Matrix(Element):
    """Made by Algebra.matrix. Both * and @ are the matrix product. It never changes."""

    _kind = "mat"

    def _operand(self, other: Any) -> Self | None:
        if is_scalar(other):
            other = (self.algebra.scalar(0).sym() if self.is_symbolic else self.algebra.scalar(0)) + other
        if isinstance(other, Multivector):
            return self._from("mat_from_mv", other)
        return other if isinstance(other, type(self)) else None

    __matmul__ = binary("mul")
    transpose, ctranspose = unary("transpose"), unary("ctranspose")

    @property
    def shape(self) -> tuple[int, int]:
        rows, columns = c_size_t(), c_size_t()
        call("mat_size", self, byref(rows), byref(columns))
        return rows.value, columns.value

    @property
    def coefficients(self) -> NDArray[Any]:
        """A new array of rows x columns x blades."""
        return real_or_complex((*self.shape, self.algebra.blade_count), "mat_coefficients", self)

    def __getitem__(self, place: tuple[int, int]) -> Multivector:
        row, column = (range(extent)[k] for extent, k in zip(self.shape, place, strict=True))
        return Multivector._from("mat_entry", self, size(row), size(column))

    __iter__ = None

    def det(self) -> Multivector:
        return Multivector._from("mat_det", self)

    def to_sympy(self) -> list[list[dict[str, Any]]]:
        """Rows of what Multivector.to_sympy gives. Algebra.matrix takes them back."""
        rows, columns = self.shape
        return [[self[row, column].to_sympy() for column in range(columns)] for row in range(rows)]
