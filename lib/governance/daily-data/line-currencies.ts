import type { Opening } from "../../history/opening";
import { loadRevision } from "../reviews/load-review";
import { loadSnapshot } from "../reviews/load-snapshot";
import { knownEvents } from "../events/recorded-events";
import { publicReviews } from "../timeline/load-record";
import type { Workspace } from "../workspace";

/** By id, the currency that each index's last released review, or an event, gives a line. */
export async function lineCurrencies(workspace: Workspace): Promise<Map<string, string>> {
  const latest = new Map((await publicReviews(workspace)).map((review) => [review.indexId, review]));
  const currencies = new Map<string, string>();
  for (const { facts } of await knownEvents(workspace))
    if (facts.currency) currencies.set(facts.otherId ?? facts.id, facts.currency);
  for (const { hash, opening } of latest.values()) {
    if (opening) {
      for (const { id, currency } of (await workspace.blobs.json<Opening>(hash)).securities.lines)
        currencies.set(id, currency);
      continue;
    }
    const { securities } = (await loadRevision(workspace, hash)).manifest.inputs;
    for (const { id, currency } of (await loadSnapshot(workspace, { securities })).securities.rows)
      currencies.set(id, currency);
  }
  return currencies;
}
