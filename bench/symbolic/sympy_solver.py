"""A baseline: SymPy on the regular matrix of a generic element of GA(n,0,0). Prints the seconds."""
import sys
import time

import sympy


def main() -> None:
    vectors = int(sys.argv[1])
    size = 2 ** vectors
    regular = sympy.zeros(size, size)
    for a, coefficient in enumerate(sympy.symbols(f"a:{size}")):
        for b in range(size):
            swaps = sum((a >> shift & b).bit_count() for shift in range(1, vectors))
            regular[a ^ b, b] = (-1) ** swaps * coefficient
    start = time.perf_counter()
    regular.solve(sympy.eye(size)[:, 0])
    print(time.perf_counter() - start)


if __name__ == "__main__":
    main()
