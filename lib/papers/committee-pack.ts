import type { Paper } from "./pdf/paper";
import { monthName } from "../wording/format";
import { reviewedNames } from "../wording/name-cut";
import { packCapping } from "./pack-capping";
import { packChanges } from "./pack-changes";
import { packCountries } from "./pack-countries";
import { packDecisions } from "./pack-decisions";
import { packRanking } from "./pack-ranking";
import { packSignOffs } from "./pack-sign-offs";
import { packSummary } from "./pack-summary";
import { packWeights } from "./pack-weights";
import { paperMarks } from "./paper-marks";
import type { PackSource } from "./pack-source";

/** What members read before the meeting and, once it is published, the record of what they agreed. */
export function committeePack(source: PackSource): Paper {
  const { rulebook, month, manifest, revisionHash, dated } = source;
  return {
    title: `${rulebook.name}, ${monthName(month)}: committee pack`,
    marks: paperMarks(source),
    reference: `Revision ${manifest.number}: ${revisionHash}`,
    dated,
    blocks: [
      { kind: "kicker", text: `Committee pack · ${monthName(month)} review` },
      { kind: "title", text: reviewedNames(rulebook) },
      ...[
        packSummary,
        packChanges,
        packRanking,
        packCountries,
        packCapping,
        packDecisions,
        packSignOffs,
        packWeights,
      ].flatMap((section) => section(source)),
    ],
  };
}
