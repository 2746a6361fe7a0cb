interface Example {
  readonly input: string;
  /** For an input that is too long to be its own label. */
  readonly label?: string;
  readonly settings?: Record<string, string>;
}

export const EXAMPLES: readonly [Example, ...Example[]] = [
  { input: "0.1 + 0.2" },
  { input: "22/7" },
  { input: "2^64 + 1" },
  { input: "(1 + 2i) / (3 - 4i)" },
  { input: "pi", label: "1,000 digits of pi", settings: { digits: "1000" } },
  { input: "exp(pi * sqrt(163))" },
  { input: "sqrt(-4)" },
  { input: "price = 19.99\nrate = 0.07\nprice * (1 + rate)^3", label: "interest" },
  { input: "sin(30°)" },
  { input: "(+ 1/3 (sqrt 1/4))" },
  {
    input: "(define (harmonic n)\n  (if (= n 0) 0 (+ (/ n) (harmonic (- n 1)))))\n(harmonic 30)",
    label: "(harmonic 30)",
  },
  { input: "log(z)" },
  { input: "sqrt(z^3 - 1)" },
  { input: "(z^2 - 1) / (z^2 + i)" },
  { input: "atan(z)" },
];
