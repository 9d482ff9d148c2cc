"""Scripts, which reach whatever has no method here."""
import numbers
from ctypes import CFUNCTYPE, c_char_p, c_int32, c_void_p
from typing import Any

from ._library import Handle, call, size
from ._value import scalar
from .algebra import Algebra
from .matrix import Matrix
from .multivector import Multivector

_OUTPUT = CFUNCTYPE(c_int32, c_char_p, c_void_p)


class Session(Handle):
    """Keeps variables from one script to the next. One thread at a time may use it."""

    _kind = "session"

    def __init__(self, algebra: Algebra | None = None) -> None:
        self._open("session_create")
        if algebra is not None:
            call("session_set_algebra", self, algebra)

    def run(self, script: str) -> str:
        """Returns what the script shows."""
        shown: list[bytes] = []

        def keep(lines: bytes, _: Any) -> int:
            shown.append(lines)
            return 0

        callback, encoded = _OUTPUT(keep), script.encode()
        call("session_set_output", self, callback, None)
        try:
            call("session_run_bytes", self, encoded, size(len(encoded)))
        finally:
            call("session_set_output", self, None, None)
        return b"".join(shown).decode()

    def __getitem__(self, name: str) -> Multivector | Matrix:
        """Plain numbers come as multiples of e0."""
        value = Matrix._from("session_get_mat", self, name)
        return value[0, 0] if value.shape == (1, 1) else value

    def __setitem__(self, name: str, value: Any) -> None:
        if isinstance(value, numbers.Real):
            call("session_set_number", self, name, float(value))
        else:
            held = value if isinstance(value, (Multivector, Matrix)) else scalar(value)
            call(f"session_set_{held._kind}", self, name, held)
