import { z } from "zod";
import { MARKET_STATUSES } from "../market/market-status";
import { ASSUMPTION_KEYS, readingsOf, type Assumptions } from "./assumptions";
import { CalendarFile } from "./calendar-rules";
import { citable, inOneForm, isSection } from "./check-settings";
import { Columns, ConditionFile } from "./condition-rules";
import { clauseRef, clausesFor, countries, currency, fraction, rank, zone } from "./fields";
import { Intraday } from "./intraday-rules";
import { Maintenance } from "./maintenance-rules";
import { Power } from "./power-rules";
import { TREATMENTS } from "./rulebook";
import { ScreenRule } from "./screen-rules";
import { SelectionFile } from "./selection-rules";
import { SubIndices } from "./sub-index-rules";
import { Investability, Valuation } from "./valuation-rules";
import { CappingFile, OtherWeightingsFile, WeightingFile } from "./weighting-rules";

const AssumptionChoices = z
  .strictObject(Object.fromEntries(ASSUMPTION_KEYS.map((key) => [key, z.enum(Object.keys(readingsOf(key)))])))
  .partial() as z.ZodType<Assumptions>;

const FullText = z.strictObject({
  title: z.string().optional(),
  treatment: z.enum(TREATMENTS).optional(),
  summary: z.string(),
});
const ClauseText = inOneForm<z.output<typeof FullText>>((written) =>
  isSection(written) ? FullText : z.string().transform((summary) => ({ summary })),
);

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
    calendar: CalendarFile.optional(),
    valuation: Valuation.optional(),
    investability: Investability.optional(),
    screens: z.array(ScreenRule).optional(),
    columns: Columns.optional(),
    where: z.array(ConditionFile).max(100, "give at most 100 conditions").optional(),
    within: citable("index", z.string()).optional(),
    minimumFreeFloat: citable("above", fraction).optional(),
    selection: SelectionFile.optional(),
    below: citable("index", z.string()).optional(),
    replace: citable("with", z.enum(["next-ranked"])).optional(),
    weighting: WeightingFile.optional(),
    capping: CappingFile.optional(),
    weightings: OtherWeightingsFile.optional(),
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
    clauses: z.record(z.string(), ClauseText).optional(),
  },
  {
    error: (issue) =>
      issue.code === "invalid_type" ? "expected settings such as `id: my-index`" : undefined,
  },
);

export type RulebookFile = z.output<typeof RulebookFile>;
