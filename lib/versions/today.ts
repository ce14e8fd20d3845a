import type { TaskTools } from "../compute/task";
import { ENGINE_VERSION, type ReviewResult } from "../engine/review-result";
import { runReview } from "../engine/run-review";
import { constituentSheet } from "../exports/constituent-sheet";
import { valuationSheet } from "../exports/index-level-sheets";
import { csvText } from "../exports/write-csv";
import { readSources } from "../governance/levels/level-sources";
import type { Sources } from "../governance/levels/sources";
import { knockOn } from "../governance/reviews/knock-on";
import { departuresIn, type Manifest } from "../governance/reviews/manifest";
import { attribute } from "../levels/attribution";
import { calculateSeries } from "../levels/calculate-series";
import { Incalculable } from "../levels/position";
import type { TimelineInput } from "../levels/timeline-input";
import { valueAtClose, valueAtOpen } from "../levels/valuation";
import { weightDrift } from "../levels/weight-drift";
import { decodeVolumes } from "../market/volume-history";
import type { Rulebook } from "../rulebook/rulebook";
import { engineData, type Snapshot } from "../snapshot/snapshot";
import { replayTreatment } from "./replay-treatment";

/** A revision as it is stored. The rules and tables are bytes, because how they are read is part of a version. */
export interface StoredReview {
  revision: Pick<Manifest, "month" | "decisions" | "engine">;
  rulebook: Uint8Array;
  tables: Record<string, Uint8Array>;
}

const json = <Value>(bytes: Uint8Array): Value => JSON.parse(Buffer.from(bytes).toString()) as Value;

function replayReview({ revision: { month, decisions }, rulebook, tables }: StoredReview): ReviewResult {
  const snapshot = Object.entries(tables).map(([input, bytes]) => [
    input,
    input === "volumes" ? decodeVolumes(bytes) : json(bytes),
  ]);
  return runReview({
    rulebook: json<Rulebook>(rulebook),
    review: month,
    ...engineData(Object.fromEntries(snapshot) as Snapshot),
    ...departuresIn(decisions),
  });
}

/** Everything that it takes to work released figures out again. `npm run freeze` keeps this, with all that it imports. */
export const arithmetic = {
  version: ENGINE_VERSION as number,
  replayReview,
  constituentSheet,
  csvText,
  readLevelInput: (tools: TaskTools, sources: Sources): Promise<TimelineInput> => readSources(tools, sources),
  calculateSeries,
  valueAtClose,
  valueAtOpen,
  valuationSheet,
  attribute,
  weightDrift,
  isIncalculable: (error: unknown): error is Error => error instanceof Incalculable,
  replayTreatment,
  knockOn,
};

/** Every frozen file has this shape too. Give a version's functions only what its own other functions returned. */
export type Arithmetic = typeof arithmetic;
