import { latestPublication, readSeries } from "../../governance/levels/publications";
import type { Workspace } from "../../governance/workspace";
import { basesOf, pointsOf } from "../../levels/series";
import { homeOf } from "../../rulebook/home-currency";
import { lastClose, type Close } from "../levels/level-standing";
import type { IndexStatus } from "./index-status";
import { WHOLE } from "../../levels/timeline-input";

export interface IndexLevel {
  /** The last published price return level. */
  close: (Close & { currency: string }) | null;
  /** A hold outranks a declaration that its prices are unreliable. */
  state: "unstarted" | "running" | "indicative" | "held" | "retired";
}

/** By index. It reads only what is published, so that the overview never waits for a calculation. */
export async function indexLevels(
  workspace: Workspace,
  indices: readonly IndexStatus[],
): Promise<Map<string, IndexLevel>> {
  const spells = await workspace.db.liveSpell.findMany({ where: { endedAt: null } });
  const levels = new Map<string, IndexLevel>();
  for (const { rulebook, released, opening } of indices) {
    const { id, reviewedWith, retired } = rulebook;
    const last = await latestPublication(workspace.db, reviewedWith ?? id);
    const months = last ? [...(await readSeries(workspace, last, 2)).values()] : [];
    const part = reviewedWith === undefined ? WHOLE : id;
    const family = indices.find((other) => other.rulebook.id === reviewedWith)?.rulebook ?? rulebook;
    const [currency = "USD"] = basesOf(months, part, homeOf(family));
    const close = lastClose(pointsOf(months, part, `capital ${currency}`));
    const spell = (["held", "indicative"] as const).find((kind) =>
      spells.some((one) => one.indexId === id && one.kind === kind),
    );
    levels.set(id, {
      close: close && { ...close, currency },
      state: retired ? "retired" : (spell ?? (released || opening ? "running" : "unstarted")),
    });
  }
  return levels;
}
