import { rememberedBy } from "../remember";
import type { Revision } from "./load-review";
import { overridesIn, rulingsIn } from "./manifest";
import type { Standing, Submission } from "./standing";

export interface Tally {
  approvers: string[];
  needed: number;
  /** Why that many: the ordinary quorum, the higher one, or the ordinary one on the weights alone. */
  rule: "ordinary" | "departure" | "weights";
  /** Set while a decision that needs the chair's agreement lacks it. */
  awaitsChair: boolean;
  met: boolean;
}

type Voted = Pick<Standing, "committee" | "submissions" | "submission" | "revisionHash"> & Revision;

/** An override, a use of discretion, or a correction that changes who is in the index. */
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
      rulings.some((power) => !["correct-data", "country-status", "new-id"].includes(power))
    )
      return true;
    return rulings.length > 0 && held(result) !== held(rulesOnly);
  },
);

/** Counted afresh each time, and only for the very revision that was put to the vote. */
export function tally(review: Voted): Tally {
  const { submission, submissions, committee, revisionHash } = review;
  const current = submission?.revisionHash === revisionHash ? submission : null;
  const basis = submissions.find(({ id }) => id === current?.basisId);
  if (!basis || !fullTally(review, basis).met) return fullTally(review, current);
  const approvers = approversOf(current);
  return {
    approvers,
    needed: committee.quorum,
    rule: "weights",
    awaitsChair: false,
    met: approvers.length >= committee.quorum,
  };
}

/** Whether a submission's votes would carry the whole of this revision. */
export function fullTally(review: Voted, submission: Submission | null): Tally {
  const { committee, manifest } = review;
  const departs = departsFromRules(review);
  const [approvers, needed] = [approversOf(submission), departs ? committee.higherQuorum : committee.quorum];
  const needsChair = rulingsIn(manifest.decisions).some(({ ruling }) => ruling.power === "share-exception");
  const awaitsChair = needsChair && !approvers.includes(committee.chairId ?? "");
  return {
    approvers,
    needed,
    rule: departs ? "departure" : "ordinary",
    awaitsChair,
    met: approvers.length >= needed && !awaitsChair,
  };
}

function approversOf(submission: Submission | null): string[] {
  return (
    submission?.votes
      .filter(({ choice, counts }) => choice === "approve" && counts)
      .map(({ voter }) => voter.id) ?? []
  );
}
