// Text from Scheme's number grammar, and small corruptions of it.
import fc from "fast-check";

const join = (...pieces) => fc.tuple(...pieces).map((parts) => parts.join(""));
const oneOf = (...choices) =>
  fc.oneof(...choices.map((one) => (typeof one === "string" ? fc.constant(one) : one)));
const runOf = (characters, maxLength) =>
  fc.string({ unit: fc.constantFrom(...characters), minLength: 1, maxLength, size: "max" });

const digits = oneOf(runOf("01", 5), runOf("0123456789", 4), runOf("0123456789", 18));
const hashes = oneOf("", "", "", "#", "##");
const sign = oneOf("", "+", "-");
const uinteger = join(oneOf(digits, digits, runOf("09aefiz", 12)), hashes);
const exponent = join(
  oneOf(..."eeesfdlE"),
  sign,
  oneOf(runOf("0123456789", 3), "1000001", "9".repeat(30)),
);
const decimal = join(
  oneOf("", digits, digits),
  hashes,
  oneOf(".", ".", ""),
  oneOf("", digits),
  hashes,
  oneOf("", exponent),
);
const ureal = oneOf(
  digits,
  uinteger,
  join(uinteger, oneOf("/"), uinteger),
  decimal,
  decimal,
  oneOf("inf.0", "NaN.0"),
);
const real = join(sign, ureal);
const complex = oneOf(
  real,
  real,
  join(real, oneOf("@"), real),
  join(oneOf("", real), oneOf("+", "-"), oneOf("", ureal), oneOf("i", "I")),
);

export const grammatical = join(oneOf("", "", "", "#e", "#I", "#x", "#b", "#e#d", "#O#i"), complex);

const intruder = oneOf("", ..."+-./#@ie0 \n_,x\u212a\u0130٣", "#e", "#x", "inf.0");

export const mutated = fc
  .tuple(grammatical, fc.nat(), fc.nat(2), intruder)
  .map(
    ([text, place, removed, inserted]) =>
      text.slice(0, place % (text.length + 1)) +
      inserted +
      text.slice((place % (text.length + 1)) + removed),
  )
  // An exponent of five or six digits is legal, but too slow for the reference.
  .filter((text) => !/[esfdl][+-]?0*[1-9]\d{4,5}(?!\d)/i.test(text));
