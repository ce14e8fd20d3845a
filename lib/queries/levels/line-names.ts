import { loadTimeline } from "../../governance/timeline/load-timeline";
import type { Workspace } from "../../governance/workspace";

/** By id, the name of each line that an index has held since a day. */
export async function lineNames(
  workspace: Workspace,
  indexId: string,
  from: string,
): Promise<Map<string, string>> {
  const names = new Map<string, string>();
  for (const { lines = [], moves } of await loadTimeline(workspace, indexId, from))
    for (const { id, name } of [...lines, ...moves.flatMap((move) => (move.kind === "add" ? move.line : []))])
      names.set(id, name);
  return names;
}
