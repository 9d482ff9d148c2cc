"""A Python function as a sugar_function."""
from ctypes import CFUNCTYPE, POINTER, c_double, c_int32, c_void_p
from typing import Any, Callable

_FUNCTION = CFUNCTYPE(c_int32, c_double, c_double, c_void_p, POINTER(c_double), POINTER(c_double))
_DOMAIN, _CANCELLED = 5, 11


class Callback:
    """An exception cannot cross the library, so it waits here until the call has returned."""

    def __init__(self, function: Callable[[complex], Any]) -> None:
        self._function = function
        self._raised: BaseException | None = None

    def _at(self, re: float, im: float, _: Any, out_re: Any, out_im: Any) -> int:
        try:
            value = complex(self._function(complex(re, im)))
        except BaseException as raised:
            self._raised = raised
            # A pole near the argument need not be one of it.
            return _DOMAIN if isinstance(raised, (ZeroDivisionError, OverflowError)) else _CANCELLED
        out_re[0], out_im[0] = value.real, value.imag
        self._raised = None
        return 0

    def __enter__(self) -> Any:
        return _FUNCTION(self._at)

    def __exit__(self, kind: Any, *_: Any) -> None:
        if kind is not None and self._raised is not None:
            raise self._raised from None
