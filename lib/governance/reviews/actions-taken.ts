import type { CorporateAction } from "../../market/corporate-action";
import type { Workspace } from "../workspace";
import { loadSnapshot } from "./load-snapshot";
import type { Revision } from "./load-review";

export type Took = (action: Pick<CorporateAction, "id" | "type" | "exDate">) => boolean;

/** Tells whether a revision's shares reflect a corporate action, from the events on record or from its own file of them. */
export async function actionsTaken(
  workspace: Workspace,
  { manifest: { inputs }, result }: Revision,
): Promise<Took> {
  const { actions, events } = await loadSnapshot(workspace, {
    actions: inputs.actions,
    events: inputs.events,
  });
  const { capping } = result.dates;
  const taken = [
    ...(events?.adjustments ?? []),
    ...(actions?.rows.filter(
      ({ exDate, announcedOn }) => capping && (exDate <= capping || announcedOn <= capping),
    ) ?? []),
  ];
  return ({ id, type, exDate }) =>
    taken.some((other) => other.id === id && other.type === type && other.exDate === exDate);
}
