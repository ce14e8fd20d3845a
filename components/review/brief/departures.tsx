import type { ReactNode } from "react";
import { decisionTitle } from "@/lib/governance/reviews/compare-revisions";
import type { Review } from "@/lib/governance/reviews/load-review";
import { isAnswer } from "@/lib/governance/reviews/manifest";
import { waivesRules } from "@/lib/governance/rulebooks/later-rules";
import { changeRows } from "@/lib/queries/revision/changes-view";
import { STATUS_LABELS } from "@/lib/queries/revision/status";
import { counted, together } from "@/lib/wording/format";
import { ClauseChip } from "../../rulebook/clause-chip";
import { Link } from "../../ui/link";
import { Signature } from "../../ui/signature";

const SHOWN = 4;

export function Departures({ review }: { review: Review }): ReactNode {
  const { id, manifest, question } = review;
  const decisions = manifest.decisions.filter((decision) => !isAnswer(decision) || waivesRules(decision));
  if (decisions.length === 0) return <p>None. The result is what the rules give.</p>;
  const knockOn = changeRows(review).filter(({ departs, target }) => departs && !target.override);
  const results = knockOn
    .slice(0, SHOWN)
    .map(
      ({ name, status }) =>
        `${name} ${status === "ineligible" ? "is " : ""}${STATUS_LABELS[status].toLowerCase()}`,
    );
  if (knockOn.length > SHOWN)
    results.push(counted(knockOn.length - SHOWN, "other has another place", "others have another place"));
  return (
    <>
      {!question.departs && <p>None. The rules ran on corrected data, which changes nobody’s place.</p>}
      <ul className="space-y-2">
        {decisions.slice(0, SHOWN).map((decision) => (
          <li key={decision.id}>
            <p className="font-medium">
              {decisionTitle(decision)} <ClauseChip clause={decision.clause} />
            </p>
            <Signature by={decision.by} at={decision.at} text={decision.reason} />
          </li>
        ))}
      </ul>
      {decisions.length > SHOWN && (
        <Link href={`/reviews/${id}/discretion`} className="block font-medium text-accent hover:underline">
          And {counted(decisions.length - SHOWN, "more decision")}
        </Link>
      )}
      {results.length > 0 && <p>As a result, {together(results)}.</p>}
    </>
  );
}
