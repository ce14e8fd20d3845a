import { z } from "zod";
import { SEGMENTS } from "../market/member";
import { byColumn, inOneForm } from "./check-settings";
import {
  amount,
  clauseRef,
  clausesFor,
  countries,
  country,
  fraction,
  months,
  positiveFraction,
  rank,
  slug,
} from "./fields";

const limits = z.strictObject({ enter: positiveFraction, stay: positiveFraction });
const widening = [
  ({ enter, stay }: z.output<typeof limits>) => Number(stay) >= Number(enter),
  { path: ["stay"], message: "must be at least as high as enter" },
] satisfies Parameters<typeof limits.refine>;

/** Positions are measured against the index universe, which is smaller than the region, so they pass 100%. */
const position = z.union([
  positiveFraction,
  z
    .string()
    .regex(/^1\d\d%$/)
    .transform((text) => String(parseInt(text) / 100)),
]);

/** Countries that are ranked together. In `newIssueMonths` only new listings are considered. */
const region = { id: slug, name: z.string(), countries, months, newIssueMonths: months.optional() };

export const Band = limits.extend({ segment: z.enum(SEGMENTS) }).refine(...widening);

export const CountryScreen = z.strictObject({
  enterAbove: fraction,
  stayAt: fraction,
  clauses: z.strictObject({ enter: clauseRef, stay: clauseRef, admitted: clauseRef }),
});

/** In each region, the companies that make up the top part of its full cap. */
export const Coverage = z
  .strictObject({
    regions: z.array(z.strictObject(region)).min(1),
    ...limits.shape,
    launch: positiveFraction,
    clauses: z.strictObject({
      buffer: clauseRef,
      launch: clauseRef,
      schedule: clauseRef,
      newIssues: clauseRef,
      secondaryListing: clauseRef.optional(),
    }),
  })
  .refine(...widening);

/** In each region, large, mid and small by position, and micro by investable cap. */
export const SizeSegments = z.strictObject({
  regions: z.array(z.strictObject({ ...region, inclusion: fraction, exclusion: fraction })).min(1),
  rankingCap: positiveFraction,
  indexUniverse: positiveFraction,
  large: limits,
  mid: limits,
  small: z.strictObject({ enter: position, stay: position }),
  /** Of the full cap of the region's large and mid members. */
  minimumWeight: fraction,
  floors: z.strictObject({ inclusion: amount, exclusion: amount }),
  micro: z.strictObject({ enterAbove: amount, stayAt: amount, beyond: positiveFraction }),
  /** The only segments open to lines on some market sections. */
  sectionLimits: z.record(country, z.record(z.string(), z.array(z.enum(SEGMENTS)).min(1))).optional(),
  /** Multiples of the mid inclusion level. */
  fastEntry: z.strictObject({ fullCap: amount, investableCap: amount }),
  clauses: z.strictObject({
    ranking: clauseRef,
    rankingCap: clauseRef,
    levels: clauseRef,
    enter: clauseRef,
    stay: clauseRef,
    schedule: clauseRef,
    newIssues: clauseRef,
    sections: clauseRef,
    fastEntry: clauseRef,
  }),
});

/** Exchanges choose the members. `sections` tells apart two exchanges in one country. */
export const Nominated = z.strictObject({
  exchanges: z
    .array(
      z.strictObject({ name: z.string(), country, sections: z.array(z.string()).optional(), count: rank }),
    )
    .min(1),
  clauses: z.strictObject({ chosen: clauseRef, count: clauseRef }),
});

const StageFile = z.strictObject({
  count: rank.optional(),
  enterAt: rank.optional(),
  exitAt: rank.optional(),
  by: z.string().optional(),
  lowestFirst: z.boolean().optional(),
  perGroup: byColumn(rank).optional(),
  clause: clauseRef.optional(),
  clauses: clausesFor("enter", "exit", "count", "shortfall", "groups", "bands"),
});
export type StageFile = z.output<typeof StageFile>;

/** As written. Which keys are there decides the method. */
const OneSelection = StageFile.extend({
  countryScreen: CountryScreen.optional(),
  reserve: z.strictObject({ count: rank, clause: clauseRef }).optional(),
  bands: z.array(Band).min(1).optional(),
  interimMonths: months.optional(),
  coverage: Coverage.optional(),
  segments: SizeSegments.optional(),
  nominated: Nominated.optional(),
  everyEligible: clauseRef.optional(),
});

/** A list of stages is held as its last, with the others under `earlier`. */
export type SelectionFile = z.output<typeof OneSelection> & { earlier?: StageFile[] };

const Stages = z
  .array(
    OneSelection.pick({ reserve: true, countryScreen: true }).extend({ ...StageFile.shape, count: rank }),
  )
  .min(1, "expected at least one stage")
  .max(10, "give at most 10 stages")
  .refine(
    (stages) => stages.slice(0, -1).every(({ reserve, countryScreen }) => !reserve && !countryScreen),
    "only the last stage may have a reserve or a countryScreen",
  )
  .transform((stages) => ({ ...stages.at(-1), earlier: stages.slice(0, -1) }));

export const SelectionFile = inOneForm<SelectionFile>((written) =>
  Array.isArray(written) ? Stages : OneSelection,
);

const METHODS = ["bands", "coverage", "segments", "nominated", "everyEligible"] as const;

/** More than one is a mistake. */
export function methodsIn(selection: SelectionFile): string[] {
  const counts = (selection.count ?? selection.enterAt ?? selection.exitAt) !== undefined;
  return [...METHODS.filter((method) => selection[method]), ...(counts ? ["a count"] : [])];
}
