import type { ReviewInput } from "../../engine/review-input";
import { loadSnapshot } from "../../governance/reviews/load-snapshot";
import type { Revision } from "../../governance/reviews/revision";
import { departuresIn } from "../../governance/reviews/manifest";
import type { Workspace } from "../../governance/workspace";
import { engineData } from "../../snapshot/snapshot";

/** What the engine was given for a revision, decisions included, but for the volumes, which are slow to read. */
export async function inputOf(workspace: Workspace, { manifest, rulebook }: Revision): Promise<ReviewInput> {
  return {
    rulebook,
    review: manifest.month,
    ...engineData(await loadSnapshot(workspace, { ...manifest.inputs, volumes: undefined })),
    ...departuresIn(manifest.decisions),
  };
}
