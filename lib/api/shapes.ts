import { z } from "zod";
import { identifier, inInputYears } from "../governance/fields";
import { STATUSES } from "../intraday/status";

// The shapes of version 1 only grow: a field is never renamed, removed or given another meaning.

export const date = z.iso.date("Write the date as 2026-03-20.");
/** An answer may hold any date that was once stored, but a request may not. */
export const askedDate = date.check(inInputYears);
export const dateTime = z.iso.datetime();
export const month = z.string().regex(/^\d{4}-\d\d$/, "Write the month as 2026-03.");

/** Text, because a JSON number would lose digits. */
export const decimal = z.string().regex(/^-?\d+(\.\d+)?$/);

/** What the product leaves out, the API gives as null. */
export const orNull = <Type extends z.ZodType>(type: Type): z.ZodDefault<z.ZodNullable<Type>> =>
  type.nullable().default(null);

export const paging = {
  page: z.coerce.number().int().min(1).optional().describe("From 1. One past the end gives the last."),
  pageSize: z.coerce.number().int().min(1).max(1000).optional().describe("By default 50."),
};

export const liveStatus = z.enum(STATUSES);
export const segment = z.enum(["large", "mid", "small", "micro"]);

export const OfIndex = z.object({ indexId: identifier.describe("Such as korea-tech-20.") });
export const OfReview = z.object({ reviewId: identifier.describe("Such as korea-tech-20-2026-03.") });

export const Constituent = z
  .object({
    id: z.string().describe("The line's permanent id."),
    company: z.string(),
    name: z.string(),
    isin: z.string().nullable(),
    sedol: z.string().nullable(),
    country: z.string(),
    icb: orNull(z.string()),
    segment: orNull(segment),
    currency: z.string(),
    price: decimal,
    priceDate: date,
    perUsd: decimal.describe("Units of the currency to the US dollar."),
    shares: decimal,
    investability: decimal,
    cappingFactor: decimal,
    weight: decimal.describe("A fraction of 1, at these prices."),
  })
  .meta({ id: "Constituent" });

export const Failure = z
  .object({
    kind: z.enum([
      "signed-out",
      "forbidden",
      "not-found",
      "conflict",
      "too-large",
      "too-many",
      "invalid",
      "fault",
    ]),
    message: z.string(),
    fields: z
      .array(z.object({ field: z.string(), message: z.string() }))
      .optional()
      .describe("Each field of the request that is at fault, and what it may be."),
    problems: z.array(
      z.object({
        file: z.string().describe("The file or, for ticks, the list."),
        row: z.int().nullable().describe("As a spreadsheet shows it or, for ticks, the item from 1."),
        column: z.string().nullable(),
        value: z.string().nullable(),
        message: z.string(),
        severity: z.enum(["error", "warning"]),
        question: z
          .object({
            key: z.string(),
            choices: z.array(z.array(z.string()).describe("A value and its label.")),
          })
          .optional()
          .describe("Send the chosen value under this key, in the answers of the file's mapping."),
      }),
    ),
  })
  .meta({ id: "Failure" });

export const Revised = z
  .object({
    reviewId: z.string(),
    revision: z.string(),
    lapsedCorrections: z
      .array(z.object({ id: z.string(), title: z.string() }))
      .optional()
      .describe("The corrections that lapsed with a file that was replaced, if any did."),
  })
  .meta({ id: "Revised" });

export const Loaded = z.object({
  load: z.int().describe("The load's number."),
  added: z.int(),
  corrected: z.int().describe("Figures that differ from those loaded before."),
  described: z.int().optional().describe("Lines that its files of securities added or changed, if any."),
});

export const Job = z
  .object({
    id: z.string(),
    state: z.enum(["waiting", "running", "stopping", "done", "failed", "stopped"]),
    step: orNull(z.string()).describe("What it is doing, in words."),
    response: orNull(z.union([Revised, Loaded])).describe(
      "Once it is done, what the request would have answered.",
    ),
    failure: orNull(Failure),
  })
  .meta({ id: "Job" });
