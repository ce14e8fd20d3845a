import type { ReactNode } from "react";
import type { Moment } from "@/lib/queries/indices/company-history";
import { day } from "@/lib/wording/format";
import { Badge, type Tone } from "../ui/badge";
import { Card } from "../ui/card";
import { Rows } from "../ui/rows";
import { Said } from "./said";

const KINDS: Readonly<Record<Moment["kind"], [Tone, string]>> = {
  held: ["neutral", "Brought in"],
  joined: ["good", "Joined"],
  left: ["bad", "Left"],
  changed: ["neutral", "Changed"],
  event: ["accent", "Event"],
};

export function TimelineCard({ moments }: { moments: readonly Moment[] }): ReactNode {
  return (
    <Card
      title="Timeline"
      description="Its events, and every released change to its membership. The latest first."
    >
      <Rows none="No release or event has changed anything for it.">
        {moments.map((moment, position) => (
          <li key={position} className="flex flex-wrap gap-x-4 gap-y-1 px-4 py-2.5">
            <time dateTime={moment.date} className="w-24 text-muted tabular-nums">
              {day(moment.date)}
            </time>
            <span className="w-20">
              <Badge tone={KINDS[moment.kind][0]}>{KINDS[moment.kind][1]}</Badge>
            </span>
            <div className="min-w-0 flex-1 basis-64">
              {moment.index && <span className="font-medium">{moment.index}. </span>}
              <Said {...moment} />
            </div>
          </li>
        ))}
      </Rows>
    </Card>
  );
}
