import { CalendarClock } from "lucide-react";
import type { ReactNode } from "react";
import type { Deadline } from "@/lib/queries/inbox/deadline";
import { day, fromToday } from "@/lib/wording/format";
import { Badge } from "../ui/badge";

const SOON_DAYS = 3;

export function DeadlineBadge({ due: { date, days } }: { due: Deadline }): ReactNode {
  return (
    <Badge icon={CalendarClock} tone={days < 0 ? "bad" : days <= SOON_DAYS ? "caution" : "neutral"}>
      {days < 0 ? "Was due" : "Due"} by {day(date)}, {fromToday(days).toLowerCase()}
    </Badge>
  );
}
