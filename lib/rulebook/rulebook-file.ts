import { z } from "zod";
import { ASSUMPTION_KEYS, readingsOf, type Assumptions } from "./assumptions";
import {
  clauseRef,
  clausesFor,
  countries,
  currency,
  fraction,
  months,
  positiveFraction,
  rank,
  zone,
} from "./fields";
import { Intraday } from "./intraday-rules";
import { Maintenance } from "./maintenance-rules";
import { Power } from "./power-rules";
import { CAPPING_DAYS, CUT_OFF_DAYS, TREATMENTS } from "./rulebook";
import { ScreenRule } from "./screen-rules";
import { SelectionFile } from "./selection-rules";
import { MARKET_STATUSES } from "../market/market-status";
import { SubIndices } from "./sub-index-rules";
import { Investability, Valuation } from "./valuation-rules";

const AssumptionChoices = z
  .strictObject(Object.fromEntries(ASSUMPTION_KEYS.map((key) => [key, z.enum(Object.keys(readingsOf(key)))])))
  .partial() as z.ZodType<Assumptions>;

/** One YAML file as written. All but the id is optional, because a file can extend another. */
export const RulebookFile = z.strictObject(
  {
    id: z
      .string({ error: "every rulebook needs an id" })
      .regex(/^(series\/)?[\w][\w.-]*$/, "use letters, digits and hyphens"),
    extends: z.string().optional(),
    name: z.string().optional(),
    series: z.string().optional(),
    zone: zone.optional(),
    currency: currency.optional(),
    source: z.string().optional(),
    reviewedWith: z.string().optional(),
    fedBy: z.strictObject({ index: z.string(), derived: z.boolean().optional() }).optional(),
    place: z.enum(["nationality", "listing"]).optional(),
    classification: z.record(z.enum(MARKET_STATUSES), countries).optional(),
    timeZones: z.record(z.string(), countries).optional(),
    calendar: z
      .strictObject({
        months: months.optional(),
        cutOff: z.enum(CUT_OFF_DAYS).optional(),
        cutOffMonths: z.record(z.string().regex(/^\d\d?$/), months.element).optional(),
        capping: z.enum(CAPPING_DAYS).optional(),
        clauses: clausesFor("cutOff", "effective"),
      })
      .optional(),
    valuation: Valuation.optional(),
    investability: Investability.optional(),
    screens: z.array(ScreenRule).optional(),
    minimumFreeFloat: fraction.optional(),
    selection: SelectionFile.optional(),
    capping: z
      .strictObject({
        company: positiveFraction.optional(),
        largest: z.strictObject({ count: rank, total: positiveFraction }).optional(),
        clauses: clausesFor("cap", "largest", "prices", "actions", "lateActions", "tooFew"),
      })
      .optional(),
    subIndices: SubIndices.optional(),
    intraday: Intraday.optional(),
    maintenance: Maintenance.optional(),
    powers: z.array(Power).optional(),
    appeals: z.strictObject({ clause: clauseRef, minimumUsers: rank }).optional(),
    reclassification: z.strictObject({ clause: clauseRef, noticeMonths: rank }).optional(),
    cites: clausesFor("universe", "weights", "determination"),
    assumptions: AssumptionChoices.optional(),
    assumedValues: z
      .record(z.string(), z.strictObject({ title: z.string(), flags: z.array(z.string()) }))
      .optional(),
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
