import { randomUUID } from "node:crypto";
import { inputHolding } from "../../engine/corrections";
import type { LogEvent } from "../../ledger/append";
import type { Rulebook } from "../../rulebook/rulebook";
import {
  correctionsIn,
  type CorrectionDecision,
  type Decision,
  type Inputs,
  type Manifest,
} from "../reviews/manifest";
import { lapseEvent } from "../reviews/revision-events";
import type { Workspace } from "../workspace";

/**
 * A derived index that runs on its parent's securities file runs on that file as the parent's release corrected it.
 * A correction of its own stands over the parent's, and one that the parent no longer has goes.
 */
export async function inheritCorrections(
  { blobs }: Workspace,
  { fedBy, clauses, cites }: Rulebook,
  { source, securities }: Inputs,
  decisions: Decision[],
): Promise<{ decisions: Decision[]; events: LogEvent[] }> {
  const parent =
    fedBy?.derived && source?.fromRevision ? await blobs.json<Manifest>(source.fromRevision) : null;
  if (!parent || parent.inputs.securities?.table !== securities?.table) return { decisions, events: [] };

  const offered = correctionsIn(parent.decisions).filter(
    ({ ruling }) => inputHolding(ruling.field) === "securities",
  );
  const gone: Decision[] = correctionsIn(decisions).filter(
    ({ inherits }) => inherits && !offered.some(({ id }) => id === inherits),
  );
  const standing = decisions.filter((decision) => !gone.includes(decision));
  const taken = offered
    .filter(
      ({ ruling: { line, field } }) =>
        !correctionsIn(standing).some(({ ruling }) => ruling.line === line && ruling.field === field),
    )
    .map((made): CorrectionDecision => {
      const clause = Object.hasOwn(clauses, made.clause) ? made.clause : cites.weights;
      return { ...made, id: randomUUID(), inherits: made.id, clause, ruling: { ...made.ruling, clause } };
    });
  const events = taken.map(({ id, title, ruling, company, companyName, clause, reason }): LogEvent => ({
    action: "make-ruling",
    summary: `Took a correction from ${source?.name}: ${title}`,
    company,
    companyName,
    clause,
    reason,
    details: { decision: id, ruling },
  }));
  return {
    decisions: [...standing, ...taken],
    events: [...gone.map((decision) => lapseEvent(decision)), ...events],
  };
}
