// What is kept of version 2. Its commit is older than lib/versions/today.ts, so `npm run freeze` puts this file in
// that one's place. The imports are that commit's, and are never checked against today's source.
import { ENGINE_VERSION } from "../engine/review-result";
import { runReview } from "../engine/run-review";
import { constituentSheet } from "../exports/constituent-sheet";
import { valuationSheet } from "../exports/index-level-sheets";
import { csvText } from "../exports/write-csv";
import { readSources } from "../governance/levels/level-sources";
import { departuresIn } from "../governance/reviews/manifest";
import { parseSliced } from "../ledger/sliced-json";
import { attribute } from "../levels/attribution";
import { calculateSeries } from "../levels/calculate-series";
import { Incalculable } from "../levels/position";
import { valueAtClose, valueAtOpen } from "../levels/valuation";
import { weightDrift } from "../levels/weight-drift";
import { decodeVolumes } from "../market/volume-history";
import { engineData } from "../snapshot/snapshot";

const json = (bytes) => JSON.parse(Buffer.from(bytes).toString());

function replayReview({ revision: { month, decisions, engine }, rulebook, tables }) {
  const snapshot = Object.entries(tables).map(([input, bytes]) => [
    input,
    input === "volumes" ? decodeVolumes(bytes) : json(bytes),
  ]);
  const result = runReview({
    rulebook: json(rulebook),
    review: month,
    ...engineData(Object.fromEntries(snapshot)),
    ...departuresIn(decisions),
  });
  // Version 1's results lack the later columns, which are blank in a file that was released from one.
  return engine === 1
    ? { ...result, lines: result.lines.map(({ segment, listedIn, icb, ...line }) => line) }
    : result;
}

/** It parses for itself, so that it shares no object with a later version. */
function readLevelInput({ blobs: { bytes }, report }, sources) {
  const parsed = new Map();
  const decoded = (hash, decode) => {
    if (!parsed.has(hash)) parsed.set(hash, bytes(hash).then(decode));
    return parsed.get(hash);
  };
  return readSources({ blobs: { decoded, json: (hash) => decoded(hash, parseSliced) }, report }, sources);
}

export const arithmetic = {
  version: ENGINE_VERSION,
  replayReview,
  constituentSheet,
  csvText,
  readLevelInput,
  calculateSeries,
  valueAtClose,
  valueAtOpen,
  valuationSheet,
  attribute,
  weightDrift,
  isIncalculable: (error) => error instanceof Incalculable,
};
