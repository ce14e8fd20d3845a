import { z } from "zod";
import { parseCountry } from "../market/country";
import { majorCurrency, parseCurrency } from "../market/currency";
import { exact, parseFraction, parseTyped, toDecimal, ZERO, type Decimal } from "../market/exact";
import { isTimeZone } from "../market/time-zone";

export const clauseRef = z.string({ error: 'write a clause in quotes, such as "5.2.2"' }).min(1);

export const rank = z.int({ error: "expected a whole number" }).positive("expected 1 or more");

export const country = z
  .string()
  .refine((code) => parseCountry(code) === code, "expected an ISO country code, such as KR");

const FRACTION = "expected a fraction from 0 to 1, or a percentage such as 15%";

/** `0.15` or `15%`, kept as exact decimal text. */
export const fraction = z
  .union([z.number(), z.string()], { error: FRACTION })
  .transform((written, context): Decimal => {
    const value = parseFraction(String(written));
    if (value !== null) return value;
    context.addIssue({ code: "custom", message: FRACTION });
    return z.NEVER;
  });

export const positiveFraction = fraction.refine((value) => value !== "0", "expected more than 0");

export const zone = z.string().refine(isTimeZone, "expected a time zone, such as Asia/Hong_Kong");

export const currency = z
  .string()
  .refine(
    (code) => parseCurrency(code) === code && !majorCurrency(code),
    "expected an ISO currency code, such as KRW",
  );

export const countries = z.array(country).min(1);

export const months = z.array(z.int().min(1).max(12)).min(1);

export const slug = z.string().regex(/^\w[\w-]*$/, "use letters, digits and hyphens");

const AMOUNT = "expected a number above zero, such as 1.5, 150m or 200bn";
const SCALES: Readonly<Record<string, bigint>> = { m: 10n ** 6n, bn: 10n ** 9n };

/** A multiple, or a sum in US dollars. */
export const amount = z
  .union([z.number(), z.string()], { error: AMOUNT })
  .transform((written, context): Decimal => {
    const [, digits = "", scale = ""] = /^(.*?)(m|bn)?$/.exec(String(written).trim()) ?? [];
    const number = parseTyped(digits);
    if (number !== null && exact(number).gt(ZERO)) return toDecimal(exact(number).mul(SCALES[scale] ?? 1n));
    context.addIssue({ code: "custom", message: AMOUNT });
    return z.NEVER;
  });

export function clausesFor<Key extends string>(
  ...keys: Key[]
): z.ZodOptional<z.ZodType<Partial<Record<Key, string>>>> {
  return z.partialRecord(z.enum(keys), clauseRef).optional();
}
