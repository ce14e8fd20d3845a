import type { ReactNode } from "react";
import type { LevelStanding } from "@/lib/queries/levels/level-standing";
import type { TodayView } from "@/lib/queries/today/today-view";
import { counted, day, together } from "@/lib/wording/format";
import { HoldsCard } from "../levels/holds-card";
import { PublishLevels } from "../levels/publish-levels";
import { Card } from "../ui/card";

const indices = ({ length }: readonly unknown[]): string => counted(length, "index", "indices");
const daysOf = (dates: readonly string[]): string => together([...new Set(dates)].sort().map(day));

export function PublishCard({ view, publishes }: { view: TodayView; publishes: boolean }): ReactNode {
  const { standings, routine, differences } = view;
  // The list is on this page already, and releasing it ends these holds.
  const listed = new Set(routine.rows.flatMap(({ id, state }) => (state === "left-out" ? [] : id)));
  const unlisted = standings.map((standing): LevelStanding => ({
    ...standing,
    holds: standing.holds.filter(({ key }) => !listed.has(key)),
  }));
  const ready = standings.flatMap((standing) => standing.ready?.close.date ?? []);
  const held = standings.filter((standing) => standing.held && standing.holds.length > 0);
  const byList = held.filter(({ holds }) => holds.some(({ key }) => listed.has(key)));
  const published = standings.flatMap((own) => (own.state === "published" && own.published?.date) || []);
  const sentences = [
    ready.length > 0 && `${indices(ready)} can be published to ${daysOf(ready)}.`,
    published.length > 0 && `${indices(published)} published to ${daysOf(published)}.`,
    byList.length > 0 && `${indices(byList)} held until the routine list is released.`,
    held.length > byList.length &&
      `${counted(held.length - byList.length, "index", "indices")} held by what is below.`,
    ready.length > 0 &&
      differences.length > 0 &&
      "Settle the differences first: an event that is not on record holds nothing.",
  ];
  return (
    <>
      <Card
        title="Publish"
        description={sentences.filter(Boolean).join(" ") || "No index has a level that can be published."}
        actions={publishes && <PublishLevels standings={standings} />}
      />
      <HoldsCard standings={unlisted} />
    </>
  );
}
