"""list_exports.py HEADERS OUTPUT writes one probe of exports.cpp for each function that the C headers declare.

A probe makes a good call, and then spoils one argument at a time. A function that the usual arguments do not suit
fails its probe until good_arguments.py has others for it.
"""
import re
import sys
from pathlib import Path

from good_arguments import ANY_VALUE, BY_FUNCTION, BY_PARAMETER, MAY_BE_NULL, MAY_LEAK, MAY_MIX

IN_AN_ALGEBRA = {"const sugar_algebra*": "other_algebra()", "const sugar_mv*": "other_mv()",
                 "const sugar_mat*": "other_mat()"}


def declarations(folder):
    text = re.sub(r"/\*.*?\*/", "", "".join(path.read_text() for path in sorted(folder.glob("*.h"))), flags=re.S)
    for result, name, parameters in re.findall(r"^([\w *]+?)\s+(sugar_\w+)\(([^)]*)\);", text, re.M):
        yield result, name, [" ".join(x.split()).rsplit(" ", 1) for x in parameters.split(",") if x != "void"]


def good_value(function, kind, name):
    for pattern, values in BY_FUNCTION.items():
        if re.fullmatch(f"sugar_({pattern})", function) and name in values:
            return values[name]
    for pattern, value in BY_PARAMETER.items():
        if re.fullmatch(pattern, f"{kind} {name}"):
            return value
    if kind.endswith("**"):
        return f"out.handle<{kind[:-2]}>({'sugar_string' if kind == 'char**' else kind[:-2]}_free)"
    if kind.endswith("*") and "const" not in kind:
        return f"out.numbers<{kind[:-1]}>()"
    raise SystemExit(f"good_arguments.py has no value for {kind} {name} of {function}")


def bad_values(function, parameters, kind, name):
    """Each with the status that it must give; SUGAR_OK stands for any failure."""
    place = f"{function[6:]} {name}"
    if kind.endswith("*") or kind.endswith("function"):
        if not re.fullmatch(MAY_BE_NULL, place):
            yield "nullptr", "SUGAR_ERROR_ARGUMENT"
    elif not re.fullmatch(ANY_VALUE, place):
        yield {"size_t": "size_t{1} << 40", "double": "NAN"}.get(kind, "-7"), "SUGAR_OK"
    if kind in IN_AN_ALGEBRA and sum(x[0] in IN_AN_ALGEBRA for x in parameters) > 1 and not re.fullmatch(MAY_MIX,
                                                                                                         place):
        yield IN_AN_ALGEBRA[kind], "SUGAR_ERROR_MISMATCH"


def probe(result, function, parameters):
    if result != "sugar_status":
        call = f"{function}({', '.join('{}' for _ in parameters)})"
        return f'{{"{function}", false, {{}}, [](Outputs&, size_t) {{ {call}; return 0; }}}},'
    faults, arguments = [], []
    for kind, name in parameters:
        choice = ""
        for value, status in bad_values(function, parameters, kind, name):
            faults.append(f'{{"{name} = {value}", {status}}}')
            choice += f"fault == {len(faults)} ? {value} : "
        arguments.append(choice + good_value(function, kind, name))
    call = f"{function}({', '.join(arguments)})"
    may_leak = "true" if re.fullmatch(MAY_LEAK, function) or "expr" in call else "false"
    return (f'{{"{function}", {may_leak}, {{{", ".join(faults)}}}, '
            f'[]([[maybe_unused]] Outputs& out, [[maybe_unused]] size_t fault) {{ return {call}; }}}},')


if __name__ == "__main__":
    Path(sys.argv[2]).write_text("".join(probe(*x) + "\n" for x in declarations(Path(sys.argv[1]))))
