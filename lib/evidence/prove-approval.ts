import { QUORUM } from "../governance/limits";
import type { Entry } from "../ledger/entry";
import { readDetails } from "../ledger/read-details";
import { counted } from "../wording/format";
import { Unproved } from "./claim";
import { LOG } from "./pack-format";

interface Carried {
  /** What was voted on: its hash or, for a change of rules, its id. */
  votedOn: string;
  approvedBy: readonly string[];
  quorum?: number;
  preparers: readonly string[];
}

/** From a subject's log alone: those whose last word since it was put was an approval, and who had no hand in it. */
export function proveApproval(
  entries: readonly Entry[],
  { votedOn, approvedBy, quorum = 0, preparers }: Carried,
): string {
  const [approvers, barred] = [new Set<string>(), new Set(preparers)];
  for (const entry of entries) {
    const [{ actorId }, { action, details }] = [entry, readDetails(entry)];
    if (action === "submit-event" || action === "propose-recalculation" || action === "propose-rule-change") {
      approvers.clear();
      barred.add(actorId);
    } else if (action === "withdraw-submission") approvers.clear();
    else if (action === "declare-conflict" && details.recused) barred.add(actorId);
    else if (action === "vote-on-motion" || action === "vote-on-rule-change") {
      const on = action === "vote-on-motion" ? details.hash : details.change;
      if (details.choice === "reject") approvers.clear();
      else if (details.choice === "approve" && on === votedOn) approvers.add(actorId);
      else approvers.delete(actorId);
    }
  }
  const count = new Set(approvedBy.filter((id) => approvers.has(id) && !barred.has(id))).size;
  const needed = Math.max(quorum, QUORUM);
  if (count < needed)
    throw new Unproved(
      LOG,
      `shows ${counted(count, "independent approval")} of it, and ${needed} were needed`,
    );
  return `It had ${counted(count, "independent approval")}, and needed ${needed}.`;
}
