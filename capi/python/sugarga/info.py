"""The record of what a blade stands for."""
from ctypes import c_int32
from typing import Any

from ._library import Handle, int32, text, truth
from .errors import ArgumentError
from .matrix import Matrix
from .multivector import Multivector


class _Info(Handle):
    _kind = "info"


def reading_code(reading: str | None) -> c_int32:
    readings = [None, "outer", "dual"]
    if reading not in readings:
        raise ArgumentError(f'a reading is "outer" or "dual", not {reading!r}')
    return int32(readings.index(reading))


def describe(blade: Multivector, reading: str | None) -> dict[str, Any]:
    info = _Info._from("mv_info", blade, reading_code(reading))

    def row(field: str) -> Any:
        entries = Matrix._from("info_mat", info, field)
        if entries.is_symbolic:
            return [entries[0, k][0] for k in range(entries.shape[1])]
        return entries.coefficients[0, :, 0]

    readers: dict[str, Any] = {
        "Object Type Representation": lambda field: text("info_text", info, field),
        "real": lambda field: text("info_text", info, field) == "true",
        "dimension": lambda field: int(text("info_text", info, field)),
        "radius": lambda field: Multivector._from("info_mv", info, field)[0],
        "center point direction normal": row,
        "P1 P2 n attitude": lambda field: Multivector._from("info_mv", info, field),
    }
    return {field: read(field) for fields, read in readers.items() for field in fields.split()
            if truth("info_has", info, field)}
