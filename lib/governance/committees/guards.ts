import type { Queries } from "../../db/database";
import { Refusal, refuseIf } from "../refusal";
import type { Actor } from "../roles";
import { everyRulebook } from "../rulebooks/current-rulebook";
import type { Workspace } from "../workspace";
import { readCommittee, seriesOf, whyNotManage } from "./committee";

export async function requireSeries(workspace: Workspace, series: string): Promise<void> {
  if (!(await everyRulebook(workspace)).map(seriesOf).includes(series))
    throw new Refusal("not-found", "There is no such series.");
}

export async function requireManager(db: Queries, series: string, actor: Actor): Promise<void> {
  refuseIf(whyNotManage(await readCommittee(db, series), actor));
}
