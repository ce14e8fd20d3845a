import { monthName } from "../../wording/format";
import type { Question } from "../committees/question";
import { rememberedBy } from "../remember";
import { waivesRules } from "../rulebooks/later-rules";
import type { Revision } from "./revision";
import { overridesIn, rulingsIn } from "./manifest";
import type { Standing } from "./standing";

/** An override, a waiver of the rules, a use of discretion, or a correction that changes who is in the index. */
const departsFromRules = rememberedBy(
  ({ manifest }: Revision) => manifest,
  ({ manifest: { decisions }, result, rulesOnly }) => {
    const held = ({ lines }: Revision["result"]): string =>
      lines
        .map(({ id, segment }) => `${id} ${segment}`)
        .sort()
        .join();
    const rulings = rulingsIn(decisions).map(({ ruling }) => ruling.power);
    if (
      overridesIn(decisions).length > 0 ||
      decisions.some(waivesRules) ||
      rulings.some((power) => !["correct-data", "country-status", "new-id"].includes(power))
    )
      return true;
    return rulings.length > 0 && held(result) !== held(rulesOnly);
  },
);

/** What the committee is asked about this revision, or would be if it were submitted. */
export function reviewQuestion(standing: Standing, revision: Revision, obstacle: string | null): Question {
  const { id, indexId, month, committee, members, conflicts, preparerIds, submission, state } = standing;
  return {
    ...{ kind: "review", subjectId: id, indexId, path: `/reviews/${id}/approval`, committee, members },
    ...{ id: null, votes: [], basis: null, approvedBy: [], withdrawal: null, conflicts },
    outcome: state === "discarded" ? "withdrawn" : null,
    ...submission,
    title: `${revision.rulebook.name}, ${monthName(month)}`,
    preparerIds: [
      ...new Set([
        ...preparerIds,
        ...Object.values(revision.manifest.inputs).flatMap((input) => input?.store?.loadedBy ?? []),
      ]),
    ],
    departs: departsFromRules(revision),
    needsChair: rulingsIn(revision.manifest.decisions).some(
      ({ ruling }) => ruling.power === "share-exception",
    ),
    obstacle,
  };
}
