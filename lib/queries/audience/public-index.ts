import { publicIndexIds } from "../../governance/audience/audience";
import { Refusal } from "../../governance/refusal";
import { everyRulebook } from "../../governance/rulebooks/current-rulebook";
import type { Workspace } from "../../governance/workspace";
import { indexProfile, type IndexProfile } from "./index-profile";

/** The gate to everything that needs no account. An index that is not public looks like one that does not exist. */
export async function publicProfile(workspace: Workspace, indexId: string): Promise<IndexProfile> {
  if (!(await publicIndexIds(workspace.db)).includes(indexId))
    throw new Refusal("not-found", "There is no such public index.");
  return indexProfile(workspace, indexId);
}

/** In the usual order of indices. */
export async function profilesOf(workspace: Workspace, indexIds: readonly string[]): Promise<IndexProfile[]> {
  const profiles: IndexProfile[] = [];
  for (const { id } of await everyRulebook(workspace))
    if (indexIds.includes(id)) profiles.push(await indexProfile(workspace, id));
  return profiles;
}
