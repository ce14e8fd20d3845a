import { z } from "zod";
import { SEGMENTS } from "../market/member";
import { ASSUMPTION_KEYS, readingsOf, type Assumptions } from "./assumptions";
import { clauseRef, fraction, positiveFraction, rank } from "./fields";
import { CAPPING_DAYS, CUT_OFF_DAYS, TREATMENTS } from "./rulebook";
import { ScreenRule } from "./screen-rules";

function clausesFor<Key extends string>(...keys: Key[]): z.ZodType<Partial<Record<Key, string>> | undefined> {
  return z.partialRecord(z.enum(keys), clauseRef).optional();
}

const Band = z
  .strictObject({ segment: z.enum(SEGMENTS), enter: positiveFraction, stay: positiveFraction })
  .refine((band) => Number(band.stay) >= Number(band.enter), {
    path: ["stay"],
    message: "must be at least as high as enter",
  });

const AssumptionChoices = z
  .strictObject(Object.fromEntries(ASSUMPTION_KEYS.map((key) => [key, z.enum(Object.keys(readingsOf(key)))])))
  .partial() as z.ZodType<Partial<Assumptions>>;

/** One YAML file as written. All but the id is optional, because a file can extend another. */
export const RulebookFile = z.strictObject(
  {
    id: z
      .string({ error: "every rulebook needs an id" })
      .regex(/^(series\/)?[\w][\w.-]*$/, "use letters, digits and hyphens"),
    extends: z.string().optional(),
    name: z.string().optional(),
    series: z.string().optional(),
    source: z.string().optional(),
    calendar: z
      .strictObject({
        months: z.array(z.int().min(1).max(12)).min(1).optional(),
        cutOff: z.enum(CUT_OFF_DAYS).optional(),
        capping: z.enum(CAPPING_DAYS).optional(),
        clauses: clausesFor("cutOff", "effective"),
      })
      .optional(),
    screens: z.array(ScreenRule).optional(),
    minimumFreeFloat: fraction.optional(),
    selection: z
      .strictObject({
        count: rank.optional(),
        enterAt: rank.optional(),
        exitAt: rank.optional(),
        bands: z.array(Band).min(1).optional(),
        clauses: clausesFor("enter", "exit", "count", "shortfall", "bands"),
      })
      .optional(),
    capping: z
      .strictObject({
        company: positiveFraction.optional(),
        largest: z.strictObject({ count: rank, total: positiveFraction }).optional(),
        clauses: clausesFor("cap", "largest", "prices", "actions", "lateActions", "tooFew"),
      })
      .optional(),
    cites: clausesFor("universe", "weights", "determination"),
    assumptions: AssumptionChoices.optional(),
    clauses: z
      .record(
        z.string(),
        z.strictObject({ title: z.string(), treatment: z.enum(TREATMENTS), summary: z.string() }),
      )
      .optional(),
  },
  {
    error: (issue) =>
      issue.code === "invalid_type" ? "expected settings such as `id: my-index`" : undefined,
  },
);

export type RulebookFile = z.output<typeof RulebookFile>;
