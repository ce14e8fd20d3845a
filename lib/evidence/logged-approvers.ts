import type { Entry } from "../ledger/entry";

/** After any of these, no earlier vote counts. */
const ENDS_A_VOTE = ["submit-review", "send-back", "withdraw-submission", "void-votes"];

/** From a review's log alone: whose last word on this revision was an approval, and who never stood aside. */
export function loggedApprovers(entries: readonly Entry[], revision: string): Set<string> {
  const [approvers, aside] = [new Set<string>(), new Set<string>()];
  for (const { action, actorId, details } of entries) {
    const { revisionHash, recused } = JSON.parse(details) as { revisionHash?: string; recused?: boolean };
    if (ENDS_A_VOTE.includes(action)) approvers.clear();
    else if (action === "approve" && revisionHash === revision) approvers.add(actorId);
    else if (action === "abstain") approvers.delete(actorId);
    else if (action === "declare-conflict" && recused) aside.add(actorId);
  }
  return new Set([...approvers].filter((id) => !aside.has(id)));
}
