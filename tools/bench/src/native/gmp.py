"""Times one of GMP's operations on each operand and the next."""
import operator

import gmpy2
from timing import read_work, report

OPERATIONS = {
    "mpz_gcd": (gmpy2.mpz, gmpy2.gcd),
    "mpq_add": (gmpy2.mpq, operator.add),
    "mpq_mul": (gmpy2.mpq, operator.mul),
}

work = read_work()
read, operation = OPERATIONS[work["operation"]]
operands = [read(text) for text in work["operands"]]
report(lambda: list(map(operation, operands, operands[1:])))
