import type { Workspace } from "../workspace";
import { changedInputs, correctsCapping, sameMembership, WEIGHT_INPUTS } from "./compare-revisions";
import { loadRevision, type Review } from "./load-review";
import { departureIds, type Manifest } from "./manifest";
import { whyFixed } from "./policy";

/**
 * The date in an announcement binds what the market is told, so a change of members that was made in time but
 * not published in time needs an amendment too. The rules allow a change to be held back until it takes effect.
 */
export async function whyTooLate(workspace: Workspace, review: Review): Promise<string | null> {
  const [fixed, last] = [whyFixed(review), review.publications.at(-1)];
  if (!fixed || !last) return null;
  const announced = await loadRevision(workspace, last.revisionHash);
  const [from, to] = [announced.manifest, review.manifest];
  const onlyHeldBack =
    from.engine === to.engine &&
    from.rulebook === to.rulebook &&
    changedInputs(from, to).every((name) => WEIGHT_INPUTS.includes(name)) &&
    otherDepartures(from) === otherDepartures(to);
  return onlyHeldBack || sameMembership(announced, review) ? null : fixed;
}

function otherDepartures({ decisions }: Manifest): string {
  return departureIds(
    decisions.filter(
      (decision) =>
        !correctsCapping(decision) && (decision.kind !== "ruling" || decision.ruling.power !== "hold-back"),
    ),
  );
}
