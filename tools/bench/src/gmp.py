"""Times native GMP on the work given as JSON on standard input. The time includes Python's call."""
import json
import operator
import statistics
import sys
import timeit

import gmpy2

OPERATIONS = {
    "mpz_gcd": (gmpy2.mpz, gmpy2.gcd),
    "mpq_add": (gmpy2.mpq, operator.add),
    "mpq_mul": (gmpy2.mpq, operator.mul),
    "mpq_div": (gmpy2.mpq, operator.truediv),
}

work = json.load(sys.stdin)
read, operation = OPERATIONS[work["operation"]]
operands = [read(text) for text in work["operands"]]


def batch():
    return list(map(operation, operands, operands[1:]))


seconds = statistics.median(timeit.repeat(batch, number=1, repeat=31))
results = [str(result) for result in batch()]
print(json.dumps({"nanoseconds": seconds * 1e9 / len(results), "results": results}))
