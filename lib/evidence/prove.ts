import { hashEntry } from "../ledger/entry";
import { Unproved, type Claim, type Evidence, type Proof } from "./claim";
import { LOG } from "./pack-format";
import { proveEvent } from "./prove-event";
import { proveLevels, proveRecalculation } from "./prove-levels";
import { proveRuleChange } from "./prove-rule-change";

/** Building a pack and verifying one both call this, so a pack holds exactly what its proof reads. Throws `Unproved`. */
export async function prove(claim: Claim, evidence: Evidence): Promise<Proof> {
  const { entries } = evidence;
  const altered = entries.find((entry) => entry.hash !== hashEntry(entry));
  if (altered) throw new Unproved(LOG, `entry ${altered.seq} does not match its hash`);
  const moved = entries.find(({ seq }, place) => seq <= (entries[place - 1]?.seq ?? 0));
  if (moved) throw new Unproved(LOG, `entry ${moved.seq} is out of order`);
  switch (claim.kind) {
    case "event":
      return proveEvent(claim, evidence);
    case "rule-change":
      return proveRuleChange(claim, evidence);
    case "levels":
      return proveLevels(claim, evidence);
    case "recalculation":
      return proveRecalculation(claim, evidence);
  }
}
