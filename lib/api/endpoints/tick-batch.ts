import { z } from "zod";
import { Refusal } from "../../governance/refusal";
import { fileProblem, type Problem } from "../../intake/problem";
import type { Tick } from "../../intraday/ticks";
import { isInInputYears, OUTSIDE_YEARS } from "../../market/calendar-date";
import { majorCurrency, parseCurrency } from "../../market/currency";
import { parseDecimal } from "../../market/exact";
import { counted, grouped } from "../../wording/format";

const MAX_TICKS = 50_000;
const LISTED = 100;

const FIGURE = 'expected a number above zero, such as 71500 or "71500.5"';

const figure = z.union([z.number(), z.string().max(40)], { error: FIGURE }).transform((written, context) => {
  const value = parseDecimal(String(written));
  if (value !== null && Number(value) >= 1e-9 && Number(value) < 1e15) return value;
  context.addIssue({ code: "custom", message: FIGURE });
  return z.NEVER;
});

const at = z.iso
  .datetime({
    offset: true,
    abort: true,
    error: "expected a time with its zone, such as 2026-03-10T02:15:00Z",
  })
  .refine(isInInputYears, OUTSIDE_YEARS)
  .describe("When it was traded or quoted.");

const currency = z
  .string({ error: "expected a currency code, such as KRW" })
  .refine((code) => parseCurrency(code) === code, {
    error: "expected a currency code, such as KRW",
    abort: true,
  })
  .refine((code) => code !== "USD", "rates are to the US dollar, which has none of its own")
  .refine((code) => !majorCurrency(code), "send the rate of the major currency, such as GBP for GBX");

const list = <Item extends z.ZodType>(item: Item): z.ZodDefault<z.ZodArray<Item>> =>
  z
    .array(item, { error: "expected a list" })
    .max(MAX_TICKS, `send at most ${grouped(MAX_TICKS)} at a time`)
    .default([]);

export const TickBatch = z.strictObject({
  prices: list(
    z.strictObject({
      id: z.string({ error: "expected the line's id, as text" }).min(1, "expected the line's id").max(1000),
      price: figure.describe("In the currency that the line is quoted in."),
      at,
    }),
  ),
  rates: list(z.strictObject({ currency, perUsd: figure.describe("Units to the US dollar."), at })),
});

/** The prices and then the rates. One malformed item refuses them all, since it shows a fault in the feed. */
export function readTickBatch(written: unknown): Tick[] {
  const parsed = TickBatch.safeParse(written, { reportInput: true });
  if (!parsed.success) {
    const problems = parsed.error.issues.slice(0, LISTED).map(asProblem);
    const { file, row, column, message } = problems[0] as Problem;
    const place = [file, row && `item ${row}`, column].filter(Boolean).join(", ");
    const count = counted(parsed.error.issues.length, "problem");
    throw new Refusal(
      "invalid",
      `The ticks have ${count}, and none was taken. In ${place}: ${message}.`,
      problems,
    );
  }
  const { prices, rates } = parsed.data;
  if (prices.length + rates.length === 0) throw new Refusal("invalid", "Send at least one price or rate.");
  return [
    ...prices.map(({ id, price, at: time }): Tick => ({
      kind: "price",
      id,
      value: price,
      at: Date.parse(time),
    })),
    ...rates.map((rate): Tick => ({
      kind: "rate",
      id: rate.currency,
      value: rate.perUsd,
      at: Date.parse(rate.at),
    })),
  ];
}

function asProblem({ path: [list = "the request", item, field], message, input }: z.core.$ZodIssue): Problem {
  return fileProblem(String(list), message, {
    row: typeof item === "number" ? item + 1 : null,
    column: field === undefined ? null : String(field),
    value: typeof input === "string" || typeof input === "number" ? String(input).slice(0, 100) : null,
  });
}
