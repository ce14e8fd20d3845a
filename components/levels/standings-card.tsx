import type { ReactNode } from "react";
import type { LevelStanding } from "@/lib/queries/levels/level-standing";
import { counted, day, indexLevel } from "@/lib/wording/format";
import { change } from "@/lib/wording/levels";
import { PendingResult } from "../jobs/pending-result";
import { Badge } from "../ui/badge";
import { Card } from "../ui/card";
import { Link } from "../ui/link";
import { Table, Td, Th } from "../ui/table";
import { TrackerFileLinks } from "./tracker-files";

export function StandingsCard({ standings }: { standings: readonly LevelStanding[] }): ReactNode {
  return (
    <Card
      title="Last published"
      description="Price return levels, in US dollars unless another currency is named."
    >
      <Table label="Last published levels" stacked className="min-w-4xl">
        <thead>
          <tr>
            <Th>Index</Th>
            <Th numeric>Level</Th>
            <Th numeric>On the day</Th>
            <Th numeric>Close of</Th>
            <Th className="pl-8">Status</Th>
            <Th>Files for trackers</Th>
          </tr>
        </thead>
        <tbody>
          {standings.map((standing) => {
            const { id, name, published, currency, files, whyNotDownload } = standing;
            return (
              <tr key={id}>
                <Td phone="title">
                  <Link href={`/levels/${id}`} className="font-medium hover:text-accent hover:underline">
                    {name}
                  </Link>
                </Td>
                <Td numeric phone="aside">
                  {published && currency !== "USD" && (
                    <span className="mr-1.5 text-xs text-muted">{currency}</span>
                  )}
                  {published ? indexLevel(published.value) : "–"}
                </Td>
                <Td numeric label="On the day">
                  {published && published.change !== null ? change(published.change) : "–"}
                </Td>
                <Td numeric label="Close of">
                  {published ? day(published.date) : "–"}
                </Td>
                <Td phone="line" className="pl-8">
                  <Status {...standing} />
                </Td>
                <Td phone="line">
                  <span className="flex gap-1.5 max-md:flex-wrap">
                    {files ? (
                      <TrackerFileLinks indexId={id} name={name} issued={files} blocked={whyNotDownload} />
                    ) : (
                      "–"
                    )}
                  </span>
                </Td>
              </tr>
            );
          })}
        </tbody>
      </Table>
    </Card>
  );
}

function Status({
  id,
  published,
  ready,
  restatedFrom,
  upgrade,
  obstacle,
  flags,
  pending,
  held,
  holds,
}: LevelStanding): ReactNode {
  if (pending) return <PendingResult pending={pending} />;
  if (restatedFrom)
    return (
      <Link href={`/levels/${id}/versions`}>
        <Badge tone="bad">
          Recalculation due{upgrade && " after the upgrade"}, from {day(restatedFrom)}
        </Badge>
      </Link>
    );
  if (obstacle)
    return <span className={published ? "text-[13px] text-bad" : "text-[13px] text-muted"}>{obstacle}</span>;
  const flagged = ready ? ready.flags.length : flags;
  return (
    <span className="flex flex-wrap gap-1.5">
      {ready ? (
        <Badge tone="accent">
          {ready.days > 0 ? counted(ready.days, "day") : "More variants"} ready to publish
        </Badge>
      ) : (
        !held && <Badge tone="good">All published</Badge>
      )}
      {held &&
        (holds[0] ? (
          <Link href={`/levels/${id}`}>
            <Badge tone="bad">Held from {day(holds[0].from)}</Badge>
          </Link>
        ) : (
          <Badge>More days to come</Badge>
        ))}
      {flagged > 0 && (
        <Link href={`/levels/${id}/flags`}>
          <Badge tone="caution">{counted(flagged, "warning")}</Badge>
        </Link>
      )}
    </span>
  );
}
