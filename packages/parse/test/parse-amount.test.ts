import { NumberSyntaxError, parseAmount, ratio } from "@numtower/parse";
import fc from "fast-check";
import { formatLocale } from "numtower";
import { expect, test } from "vitest";
import { conditionOf, errorOf, forAll, read } from "../../../tools/testing/src/index.js";
import { LOCALES, NUMBERING_SYSTEMS } from "./locales.js";

test.each([
  ["$1,234.56", "en", "1234.56"],
  ["1.127,54 €", "de", "1127.54"],
  ["($30.00)", "en", "-30"],
  ["50.00-", "en", "-50"],
  ["€ 1.234,50", "de-AT", "1234.5"],
  ["1 234,50", "de-AT", "1234.5"],
  ["1.234,50", "de-AT", "1234.5"],
  ["1.5E+3", "en", "1500"],
  ["1,5E-03", "de", "0.0015"],
  [" $   (1,234.56) \r\n", "en", "-1234.56"],
  ["\u202a−$5\u202c\n", "en", "-5"],
  ["–5", "en", "-5"],
  ["$-.50", "en", "-0.5"],
  ["-0.00", "en", "0"],
  ["US$ 5", "en", "5"],
  ["$5.00 CAD", "en", "5"],
  ["5 US dollars", "en", "5"],
  ["₿0.5", "en", "0.5"],
  ["￥１００", "en", "100"],
  ["CHF 1’234.50", "de-CH", "1234.5"],
  ["CHF-1'234.50", "de-CH", "-1234.5"],
  ["1\u2009234\u00a0567,5 zł", "pl", "1234567.5"],
  ["₹1,23,456.78", "en-IN", "123456.78"],
  ["١٬٢٣٤٫٥", "en", "1234.5"],
  ["Rs. 500", "en-PK", "500"],
  ["100 kr.", "sv", "100"],
  ["S/. 1,234.50", "es-PE", "1234.5"],
  ["1.234E+05", "en", "123400"],
  ["€12.50", undefined, "12.5"],
  ["12345678901234567890.123", undefined, "12345678901234567890.123"],
])("%j in %s is %s", (text, locale, expected) => {
  // The second reading finds what the first one learnt.
  for (const _ of [1, 2])
    expect(parseAmount(text, { locale })).toStrictEqual(read(`#e${expected}`));
});

test.each([
  ["12#", 2, '"#" is no sign or code of a currency'],
  ["5d2", 1, '"d" between two figures'],
  ["0x10", 1, '"x" between two figures'],
  ["3+4i", 1, '"+" between two figures'],
  ["$1,234.5e2", 2, "a grouping mark before an exponent"],
  ["USD.50", 3, "may end a sign or start a fraction"],
  ["5 cup", 2, "no sign or code"],
  ["12/25", 2, "a date"],
  ["2024-01-05", 4, "a date"],
  ["#N/A", 0, "a spreadsheet's error"],
  ["#DIV/0!", 0, "a spreadsheet's error"],
  ["5k", 1, "short for thousands"],
  ["$5K", 2, "short for thousands"],
  ["5 M$", 2, "short for thousands"],
  ["5K", 1, "an abbreviation"],
  ["Q1", 0, "a label"],
  ["", 0, "an empty cell"],
  ["$ -", 0, "no figure"],
  ["NaN", 0, "no figure"],
  ["12%", 2, "a percentage"],
  ["50¢", 2, "no sign or code"],
  ["30 CR", 3, "no sign or code"],
  ["5 PCS", 2, "no sign or code"],
  ["Rs.500", 2, "may end a sign or start a fraction"],
  ["$\t5", 1, "no sign or code"],
  ["€5 USD", 3, "two different currencies"],
  ["20. –", 4, "a minus or no cents"],
  ["(-5)", 0, "one plus or minus"],
  ["(5", 0, "one plus or minus"],
  ["$5+", 2, "one plus or minus"],
  ["-5-", 0, "one plus or minus"],
  ["1\n2", 1, "between two figures"],
  ["1_000", 1, "between two figures"],
  ["\u200e10\u202c0", 3, '"<U+202C>" between two figures'],
  ["1٢", 0, "two scripts"],
  ["1.2.3", 3, "no mark of locale en"],
])("%j is refused at %d: %s", (text, position, cause) => {
  const error = errorOf(() => parseAmount(text, { locale: "en" }));
  expect(error).toBeInstanceOf(NumberSyntaxError);
  expect({ ...error }).toEqual({
    condition: "number-syntax",
    procedure: "parseAmount",
    argument: text,
    position,
    option: undefined,
  });
  expect(error.message).toContain(cause);
});

test.each([
  ["$1,234.56", undefined],
  ["1.234,56", "en"],
  ["0,125", "en"],
  ["1,23,456", "en"],
  ["1.5 €", "de"],
])("%j in %s needs another locale", (text, locale) => {
  expect(errorOf(() => parseAmount(text, { locale })).option).toBe("locale");
});

test.each([
  ["$", "USD"],
  ["€", "EUR"],
  ["£", "GBP"],
  ["¥", "JPY"],
])("with no locale, %s means %s as it does in English", (sign, code) => {
  for (const currency of [undefined, code, "USD", "EUR", "CAD", "CNY"]) {
    const outcome = (locale) => {
      try {
        return parseAmount(`-${sign}12.50`, { locale, currency });
      } catch (error) {
        return error.message;
      }
    };
    expect(outcome(undefined)).toEqual(outcome("en"));
  }
  // Three places after a point are in doubt for these two, which shows that the sign chose them.
  const isInDoubt = code === "EUR" || code === "JPY";
  const read = () => parseAmount(`${sign}1.250`);
  if (isInDoubt) expect(read).toThrow("may group digits");
  else expect(read()).toEqual(parseAmount("1.25"));
});

test("a mantissa that is grouped points to another locale", () => {
  for (const [text, locale] of [
    ["1,234E+05", "en"],
    ["1.234E+05", "de"],
  ])
    expect(errorOf(() => parseAmount(text, { locale }))).toMatchObject({
      position: 1,
      option: "locale",
    });
});

test("with a currency, only its own signs pass", () => {
  for (const text of ["5", "$5", "CA$5", "CAD 5", "5 cad", "5 Canadian dollars"])
    expect(parseAmount(text, { locale: "en", currency: "cad" })).toBe(5n);
  for (const text of ["€5", "US$5", "USD 5", "5 euros", "$5 USD", "₿5"]) {
    parseAmount(text, { locale: "en" });
    expect(() => parseAmount(text, { locale: "en", currency: "CAD" })).toThrow("code of CAD");
  }
  expect(parseAmount("BTC 5", { currency: "BTC" })).toBe(5n);
  expect(parseAmount("5K", { currency: "MMK" })).toBe(5n);
});

test("a currency's name may have digits in it", () => {
  for (const [locale, currency] of [
    ["zh-Hant", "MZN"],
    ["en", "ZWL"],
    ["sw", "SLL"],
  ]) {
    const text = formatLocale(-12n, locale, {
      style: "currency",
      currency,
      currencyDisplay: "name",
    });
    expect(parseAmount(text, { locale, currency })).toBe(-12n);
  }
});

test("escudos have marks of their own, and a sign that cannot be seen", () => {
  for (const amount of [1234n, ratio(2469, 2)]) {
    const options = {
      style: "currency",
      currency: "PTE",
      minimumFractionDigits: 0,
      useGrouping: true,
    };
    const text = formatLocale(amount, "pt-PT", options);
    expect(parseAmount(text, { locale: "pt-PT", currency: "PTE" })).toEqual(amount);
  }
});

test("Intl's own 5 K is never read as five where it may mean five thousand", () => {
  for (const locale of [...LOCALES, "ro", "es-MX"]) {
    const text = new Intl.NumberFormat(locale, { notation: "compact" }).format(5000);
    if (text.endsWith("K"))
      expect(conditionOf(() => parseAmount(text, { locale }))).toBe("number-syntax");
  }
});

test("it reads back what formatLocale writes", () => {
  const options = fc.record({
    style: fc.constantFrom("currency", "decimal"),
    currency: fc.constantFrom("USD", "EUR", "CHF", "AED", "BRL", "CVE", "SLL", "ZAR"),
    currencyDisplay: fc.constantFrom("symbol", "narrowSymbol", "code", "name"),
    currencySign: fc.constantFrom("standard", "accounting"),
    signDisplay: fc.constantFrom("auto", "always"),
    numberingSystem: fc.oneof(
      fc.constantFrom(undefined, "arab"),
      fc.constantFrom(...NUMBERING_SYSTEMS),
    ),
    minimumIntegerDigits: fc.constantFrom(1, 1, 5),
  });
  const thousandths = fc.oneof(
    fc.bigInt(-(10n ** 20n), 10n ** 20n),
    fc.bigInt(-12n, 12n).map((n) => n * 1000n),
  );
  forAll([fc.constantFrom(...LOCALES), options, thousandths], (locale, settings, n) => {
    const amount = ratio(n, 1000n);
    const text = formatLocale(amount, locale, {
      ...settings,
      minimumFractionDigits: 0,
      maximumFractionDigits: 3,
    });
    expect(parseAmount(text, { locale })).toEqual(amount);
    expect(parseAmount(text, { locale, currency: settings.currency })).toEqual(amount);
  });
});

test("the quick readings agree with the full one", () => {
  const outcome = (text, locale) => {
    try {
      return parseAmount(text, { locale });
    } catch (error) {
      expect(error).toBeInstanceOf(NumberSyntaxError);
      return "refused";
    }
  };
  const piece = fc.constantFrom(..."0159.,-", "000", "250", ",125", ".125", "\u00a0", "999999999");
  const frame = fc.constantFrom("#", "$#", "-#", "($#)", "# €", "#-", "$#e2", "€ #\n");
  forAll(
    [
      fc.string({ unit: piece, maxLength: 5 }),
      frame,
      fc.constantFrom(undefined, "en", "de-AT", "en-BE"),
    ],
    (figure, around, locale) => {
      const text = around.replace("#", () => figure);
      // No quick reading takes a full-width digit.
      const full = outcome(
        text.replace(/\d/g, (digit) => "０１２３４５６７８９"[digit]),
        locale,
      );
      expect(outcome(text, locale)).toStrictEqual(full);
    },
    4000,
  );
});

test("bad options and oversized text are refused", () => {
  for (const options of [{ locale: "zz" }, { currency: "$" }, { exact: true }])
    expect(conditionOf(() => parseAmount("1", options))).toBe("bad-range-argument");
  for (const options of [{ locale: 1 }, { currency: null }, 0])
    expect(conditionOf(() => parseAmount("1", options))).toBe("wrong-type-argument");
  for (const text of ["1E+1000001", " ".repeat(1e7 + 1)])
    expect(conditionOf(() => parseAmount(text))).toBe("implementation-restriction");
  for (const text of ["(1".repeat(2e5), `${"1".repeat(5e5)}x`, `$${" ".repeat(5e5)}x1`])
    expect(conditionOf(() => parseAmount(text))).toBe("number-syntax");
});
