import { loadTimeline } from "../../governance/timeline/load-timeline";
import { closesOn } from "../../governance/daily-data/closes-on";
import { addDays } from "../../market/calendar-date";
import { compositionOn } from "../../market/composition";
import { csv } from "../data/made-up-market";
import type { Cast, DemoSession } from "../demo-session";

/** A vendor's file that disagrees with the holdings, and a wrong one that was withdrawn. Call it once levels are published. */
export async function seedDifferences(demo: DemoSession, { manager }: Cast): Promise<void> {
  const { workspace } = demo;
  const longest = await workspace.db.levelPublication.findFirst({
    orderBy: [{ from: "asc" }, { indexId: "asc" }],
  });
  if (!longest) return;
  const { indexId, through: date } = longest;
  const held = [...compositionOn(await loadTimeline(workspace, indexId), date).values()];
  const [issuer, buyer, markedDown] = held.filter(({ suspended }) => !suspended).slice(-3);
  const close = markedDown && (await closesOn(workspace, addDays(date, -1))).price(markedDown.id);
  if (!issuer || !buyer || !markedDown || !close) return;

  const load = (name: string, rows: Parameters<typeof csv>[1]): Promise<{ load: number }> =>
    demo.run(manager, "load-daily-data", { files: { securities: csv(`made-up-${name}-${date}.csv`, rows) } });
  const counts = (unit: number): Parameters<typeof csv>[1] => [
    { id: issuer.id, shares: Math.round((Number(issuer.shares) * 1.018) / unit) },
    { id: buyer.id, shares: Math.round((Number(buyer.shares) * 0.994) / unit) },
  ];
  await demo.run(manager, "withdraw-load", {
    load: (await load("shares-in-thousands", counts(1000))).load,
    reason: "Made up for the demo. The vendor sent the share counts in thousands.",
  });
  await load("shares", counts(1));
  await load("previous-closes", [
    { id: markedDown.id, previous_close: Number((Number(close.value) * 0.93).toPrecision(4)) },
  ]);
}
