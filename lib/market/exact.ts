import { Rational } from "./rational";

/** A rational number. Every comparison that decides an outcome is made on these, never on floats. */
export type Exact = Rational;

/** A number as plain decimal text, such as "0.15": the form in which numbers are stored and exchanged. */
export type Decimal = string;

export const ZERO: Exact = new Rational(0n);
export const ONE: Exact = new Rational(1n);

const PLAIN = /^(0|[1-9]\d*)(\.\d*[1-9])?$/;
const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,2}))?$/i;

/** The one spelling of a number written with a decimal point or an exponent, or null for other text. */
export function parseDecimal(text: string): Decimal | null {
  if (PLAIN.test(text)) return text;
  const match = DECIMAL.exec(text);
  if (!match) return null;
  const [, sign, whole = "", fraction = "", exponent = "0"] = match;
  const shift = Number(exponent) - fraction.length;
  const digits = BigInt(whole + fraction) * 10n ** BigInt(Math.max(shift, 0));
  return spell(sign === "-" ? -digits : digits, Math.max(-shift, 0));
}

export function exact(value: Decimal | number): Exact {
  if (typeof value === "number") return new Rational(BigInt(value));
  const point = value.indexOf(".");
  if (point < 0) return new Rational(BigInt(value));
  return new Rational(
    BigInt(value.slice(0, point) + value.slice(point + 1)),
    powerOfTen(value.length - point - 1),
  );
}

/** Rounds half away from zero and drops trailing zeros. */
export function toDecimal(value: Exact, places = 18): Decimal {
  const scaled = (2n * value.abs().n * powerOfTen(places) + value.d) / (2n * value.d);
  return spell(value.n < 0n ? -scaled : scaled, places);
}

export function sum(values: Iterable<Exact>): Exact {
  let total = ZERO;
  for (const value of values) total = total.add(value);
  return total;
}

/** `part ÷ whole`, or zero where there is no whole to share. */
export function share(part: Exact, whole: Exact): Exact {
  return whole.n === 0n ? ZERO : part.div(whole);
}

export function larger(a: Exact, b: Exact): Exact {
  return a.gt(b) ? a : b;
}

/** The decimal that a float was read from, provided that had no more than fifteen digits. */
export function fromFloat(value: number): Exact {
  return exact(parseDecimal(String(value)) ?? "0");
}

const POWERS: bigint[] = [];

function powerOfTen(exponent: number): bigint {
  return (POWERS[exponent] ??= 10n ** BigInt(exponent));
}

function spell(scaled: bigint, places: number): Decimal {
  const digits = (scaled < 0n ? -scaled : scaled).toString().padStart(places + 1, "0");
  const whole = digits.slice(0, digits.length - places);
  const fraction = digits.slice(digits.length - places).replace(/0+$/, "");
  return `${scaled < 0n ? "-" : ""}${whole}${fraction ? `.${fraction}` : ""}`;
}
