import { z } from "zod";
import { CORRECTABLE } from "../../engine/review-input";
import { calendarDate, identifier, storableText } from "../fields";

const line = identifier;
const source = storableText(500).min(1, "Say where the corrected value comes from.");
const figure = z.union([z.string(), z.number()]).transform((value) => String(value).trim());

/** What someone asks for. The clause, and the value that it replaces, are filled in from the review. */
export const RulingRequest = z.discriminatedUnion("power", [
  z.object({ power: z.enum(["zero-listing", "exclude-line"]), line }),
  z.object({
    power: z.literal("hold-back"),
    line,
    since: calendarDate,
    postponed: z.boolean().default(false),
  }),
  z.object({ power: z.literal("share-exception"), line, shares: figure }),
  z.object({
    power: z.literal("correct-data"),
    line,
    field: z.enum(CORRECTABLE),
    value: figure,
    source,
    /** Whether it may take the place of a correction of the same figure. */
    replace: z.boolean().optional(),
  }),
  z.object({ power: z.literal("new-id"), line, was: line }),
  z.object({ power: z.literal("country-status"), country: identifier, source }),
  z.object({
    power: z.literal("move-liquidity"),
    /** In percentage points, such as -0.005. */
    points: figure,
    countries: z.array(identifier).optional(),
    line: line.optional(),
    statementOn: calendarDate.optional(),
    statement: storableText(500).optional(),
  }),
  z.object({
    power: z.literal("determination"),
    matter: storableText(200).min(1, "Say what is being determined."),
  }),
]);
export type RulingRequest = z.output<typeof RulingRequest>;
