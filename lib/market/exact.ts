import Fraction from "fraction.js";

/** A rational number. Every comparison that decides an outcome is made on these, never on floats. */
export type Exact = Fraction;

/** A number as plain decimal text, such as "0.15": the form in which numbers are stored and exchanged. */
export type Decimal = string;

export const ZERO: Exact = new Fraction(0n);
export const ONE: Exact = new Fraction(1n);

const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,2}))?$/i;

/** The one spelling of a number written with a decimal point or an exponent, or null for other text. */
export function parseDecimal(text: string): Decimal | null {
  const match = DECIMAL.exec(text);
  if (!match) return null;
  const [, sign, whole = "", fraction = "", exponent = "0"] = match;
  const shift = Number(exponent) - fraction.length;
  const digits = BigInt(whole + fraction) * 10n ** BigInt(Math.max(shift, 0));
  return spell(sign === "-" ? -digits : digits, Math.max(-shift, 0));
}

export function exact(value: Decimal | number): Exact {
  if (typeof value === "number") return new Fraction(BigInt(value));
  const [whole = "", fraction = ""] = value.split(".");
  return new Fraction(BigInt(whole + fraction), 10n ** BigInt(fraction.length));
}

/** Rounds half away from zero and drops trailing zeros. */
export function toDecimal(value: Exact, places = 18): Decimal {
  const scaled = (2n * value.n * 10n ** BigInt(places) + value.d) / (2n * value.d);
  return spell(value.s * scaled, places);
}

export function sum(values: Iterable<Exact>): Exact {
  let total = ZERO;
  for (const value of values) total = total.add(value);
  return total;
}

/** `part ÷ whole`, or zero where there is no whole to share. */
export function share(part: Exact, whole: Exact): Exact {
  return whole.equals(ZERO) ? ZERO : part.div(whole);
}

function spell(scaled: bigint, places: number): Decimal {
  const digits = (scaled < 0n ? -scaled : scaled).toString().padStart(places + 1, "0");
  const whole = digits.slice(0, digits.length - places);
  const fraction = digits.slice(digits.length - places).replace(/0+$/, "");
  return `${scaled < 0n ? "-" : ""}${whole}${fraction ? `.${fraction}` : ""}`;
}
