import { z } from "zod";
import { parseCountry } from "../market/country";
import { exact, ONE, parseDecimal, toDecimal, ZERO, type Decimal } from "../market/exact";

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
    const text = String(written).trim();
    const number = parseDecimal(text.replace(/\s*%$/, ""));
    const value = number === null ? null : exact(number).div(text.endsWith("%") ? 100n : 1n);
    if (value?.gte(ZERO) && value.lte(ONE)) return toDecimal(value);
    context.addIssue({ code: "custom", message: FRACTION });
    return z.NEVER;
  });

export const positiveFraction = fraction.refine((value) => value !== "0", "expected more than 0");
