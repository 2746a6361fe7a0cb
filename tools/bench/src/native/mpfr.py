"""Times one of MPFR's functions. It works in binary, and writing its digits out is not timed."""
import math

import gmpy2
from gmpy2 import mpfr, mpq
from timing import read_work, report

# Enough that the last decimal digit is the true one.
SPARE_BITS = 64

work = read_work()
gmpy2.get_context().precision = math.ceil(work["digits"] * math.log2(10)) + SPARE_BITS


def ends_of(x):
    digits = x.digits(10, work["digits"])[0].lstrip("-")
    return f"{digits[:15]} {digits[-15:]}"


function = getattr(gmpy2, work["name"])
operands = [mpfr(mpq(text)) for text in work["operands"]]
report(lambda: list(map(function, operands)), ends_of)
