import type { ReactNode } from "react";
import type { SuspensionClock } from "@/lib/queries/events/suspension-clocks";
import { day } from "@/lib/wording/format";
import { Badge } from "../ui/badge";
import { Card } from "../ui/card";
import { cn } from "../ui/cn";
import { Link } from "../ui/link";
import { Row, Rows } from "../ui/rows";

export function SuspensionsCard({ clocks }: { clocks: readonly SuspensionClock[] }): ReactNode {
  return (
    clocks.length > 0 && (
      <Card title="Suspended members">
        <Rows>
          {clocks.map(({ eventId, name, index, clause, since, day: today, days, leavesOn, settled }) => (
            <Row
              key={`${eventId} ${index}`}
              actions={
                <>
                  <span aria-hidden className="flex gap-0.5">
                    {Array.from({ length: days }, (_, place) => (
                      <span
                        key={place}
                        className={cn(
                          "h-3 w-2 rounded-xs",
                          place >= today ? "bg-sunken" : today > days ? "bg-bad" : "bg-caution",
                        )}
                      />
                    ))}
                  </span>
                  <Badge tone={settled ? "neutral" : today > days ? "bad" : "caution"}>
                    {today > days ? `Day ${today}${settled ? "" : ", overdue"}` : `Day ${today} of ${days}`}
                  </Badge>
                </>
              }
            >
              <Link href={`/events/${eventId}`} className="font-medium hover:text-accent hover:underline">
                {name}
              </Link>
              <p className="text-[13px] text-muted">
                {index}, since {day(since)}.{" "}
                {settled
                  ? `Decided: ${settled.toLowerCase()}.`
                  : `Under rule ${clause} it normally leaves on ${day(leavesOn)}.`}
              </p>
            </Row>
          ))}
        </Rows>
      </Card>
    )
  );
}
