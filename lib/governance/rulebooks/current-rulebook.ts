import { canonicalJson, sha256 } from "../../ledger/hash";
import { ASSUMPTION_KEYS, readingsOf } from "../../rulebook/assumptions";
import type { Rulebook } from "../../rulebook/rulebook";
import { Refusal } from "../refusal";
import type { Review } from "../reviews/load-review";
import { OPEN_STATES } from "../reviews/standing";
import type { Workspace } from "../workspace";

/** The rules that a review opened now would use: the index's file, with this workspace's assumptions. */
export async function currentRulebook({ db, rulebooks }: Workspace, indexId: string): Promise<Rulebook> {
  if (!rulebooks.ids.includes(indexId)) throw new Refusal("not-found", "There is no such index.");
  const rulebook = rulebooks.load(indexId);
  const choices = await db.assumptionChoice.findMany({ where: { indexId } });
  const chosen = ASSUMPTION_KEYS.flatMap((key) => {
    const reading = choices.find((choice) => choice.key === key)?.reading;
    return reading !== undefined && Object.hasOwn(readingsOf(key), reading) ? [[key, reading]] : [];
  });
  return { ...rulebook, assumptions: { ...rulebook.assumptions, ...Object.fromEntries(chosen) } };
}

export async function hasOutdatedRulebook(workspace: Workspace, review: Review): Promise<boolean> {
  if (!OPEN_STATES.includes(review.state)) return false;
  return sha256(canonicalJson(await currentRulebook(workspace, review.indexId))) !== review.manifest.rulebook;
}
