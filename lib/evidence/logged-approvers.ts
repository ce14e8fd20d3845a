import { actionsWith } from "../ledger/actions";
import type { Entry } from "../ledger/entry";
import { readDetails } from "../ledger/read-details";

const ENDS_A_VOTE = actionsWith("ends-a-vote");

/** From a review's log alone: whose last word on this revision was an approval, and who never stood aside. */
export function loggedApprovers(entries: readonly Entry[], revision: string): Set<string> {
  const [approvers, aside] = [new Set<string>(), new Set<string>()];
  for (const entry of entries) {
    const [{ actorId }, { action, details }] = [entry, readDetails(entry)];
    if (ENDS_A_VOTE.includes(entry.action)) approvers.clear();
    else if (action === "approve" && details.revisionHash === revision) approvers.add(actorId);
    else if (action === "abstain") approvers.delete(actorId);
    else if (action === "declare-conflict" && details.recused) aside.add(actorId);
  }
  return new Set([...approvers].filter((id) => !aside.has(id)));
}
