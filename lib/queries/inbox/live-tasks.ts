import type { Context } from "../../governance/command";
import { manages, readCommittee, seriesOf } from "../../governance/committees/committee";
import { currentRulebook } from "../../governance/rulebooks/current-rulebook";
import { moment } from "../../wording/format";
import type { InboxItem } from "./inbox-item";

/** A hold, or a declaration that prices are in doubt, lasts until one of the index's managers ends it. */
export async function liveTasks({ workspace, actor }: Context): Promise<InboxItem[]> {
  const items: InboxItem[] = [];
  const open = await workspace.db.liveSpell.findMany({ where: { endedAt: null }, orderBy: { kind: "asc" } });
  for (const { indexId, kind, cause, startedAt } of open) {
    const rulebook = await currentRulebook(workspace, indexId);
    if (manages(await readCommittee(workspace.db, seriesOf(rulebook)), actor))
      items.push({
        title: `${rulebook.name} is ${kind}`,
        detail: `Since ${moment(startedAt.toISOString())}. ${cause}`,
        action: kind === "held" ? "Look into the hold" : "Look at its prices",
        href: `/live?index=${indexId}`,
      });
  }
  return items;
}
