export const HELP = `Usage: numtower [--infix] [--digits N] [--locale TAG] [EXPRESSION | FILE | -]...

Evaluates Scheme expressions or formulas over numtower, in order, and prints each value.
With nothing to evaluate it reads standard input, or gives a prompt on a terminal.

  --infix           read formulas, one to a line, in place of Scheme
  --digits N        show each result's true value as a decimal of N significant
                    digits; ≈ marks a rounded result
  --locale TAG      read formulas, and show results, with that locale's decimal
                    mark; with a comma, as for de, write max(1,5; 2)
  -f, --file FILE   read expressions from FILE (UTF-8 or UTF-16)
  -                 read expressions from standard input
  -h, --help        show this text
  --version         show the version of numtower

Scheme has numbers, strings, booleans, quote, define, lambda, if, let, set! and
fluid-let, every procedure of numtower/scheme, and the variables pi,
flonum-unparser-cutoff and *random-state*. Here 1 is exact and 1. is not.

A formula has + - * / ^, 15%, 2x, comparisons, and, or, not, if(c, a, b), pi, e, i
and calls such as sqrt(2) or round(x, 2). Every literal is exact. "name = formula"
names a value, "name == formula" compares, and # starts a comment.

In both, help shows this text, and quit or exit leaves.

Examples:
  npx numtower '(+ 1/3 (sqrt 1/4))' '(sqrt -4)'
  npx numtower '(set! *random-state* (make-random-state 42))' '(random 100)'
  npx numtower --infix 'rate = 0.05' '1000 * (1 + rate)^3'
  npx numtower --infix --digits 50 'sqrt(2)'

In a clone of the repository, write "npm start --" for "npx numtower".`;
