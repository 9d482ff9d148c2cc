"""Past a limit the answer is LIMIT, and comes before the work or the memory that it would take."""
import json
import os
import re
import resource
import subprocess
import unittest

from support import ROOT, SUGAR, run

PAST_A_LIMIT = {
    "kVectors": "GA([25,0,0])",
    "kCoefficients": "zeros(20000)",
    "kListedBlades": 'GA([21,0,0], "verbose")',
    "kBlockSide": 'GA([14,0,0], "regular"); inv(MV.rand)',
    "kSpectralSide": "GA([0,0,0]); sqrt(rand(2049)*e0)",
    "kTermPairs": "GA([22,0,0]); A = MV.rand; A.^A",
    "kDeterminantRows": "GA([2,0,0]); det(rand(17)*e1 + e12)",
    "kNesting": "(" * 100000 + "1",
    "kExactBits": "sym(2)^(2^40)",
    "kExponent": "syms x; x^(10^9)",
    "kPolynomialTerms": "syms a b c d f g; expand((a+b+c+d+f+g)^200)",
    "kDegree": "syms x; taylor(exp(x), x, 0, 100000)",
}


def under_caps():
    resource.setrlimit(resource.RLIMIT_AS, (1 << 30, 1 << 30))
    # Far above a refusal and far below the work refused: it catches a hang, and times nothing.
    resource.setrlimit(resource.RLIMIT_CPU, (60, 60))


def last_line(script):
    # OpenBLAS reserves addresses for each of its threads, and on many cores that alone would pass the cap.
    done = run(SUGAR, "--json", "-", input=script, preexec_fn=under_caps,
               env={**os.environ, "OPENBLAS_NUM_THREADS": "1"})
    assert done.returncode == 1, done
    return json.loads(done.stdout.splitlines()[-1])


class Limits(unittest.TestCase):
    def test_each_is_refused_within_a_gigabyte(self):
        for name, script in PAST_A_LIMIT.items():
            with self.subTest(name):
                self.assertEqual(last_line(script)["error"], "limit")

    def test_running_out_of_memory_is_a_status(self):
        self.assertEqual(last_line("A = rand(8000); B = A + 1; C = B + 1;")["error"], "memory")

    def test_a_dense_inverse_with_twenty_vectors_takes_under_200_megabytes(self):
        with subprocess.Popen([SUGAR, "-e", "GA([20,0,0]); A = inv(MV.rand);"]) as process:
            _, status, usage = os.wait4(process.pid, 0)
        self.assertEqual(status, 0)
        self.assertLess(usage.ru_maxrss, 200_000)

    def test_the_page_lists_every_limit_with_its_value(self):
        page = (ROOT / "docs" / "limits.md").read_text()
        for name, value in re.findall(r"(k\w+) = (.*);", (ROOT / "src" / "core" / "limits.hpp").read_text()):
            shown = re.sub(r".*1\} << ", "2^", value)
            self.assertRegex(page.replace(",", ""), rf"\| {re.escape(shown)} \| `{name}` \|")
