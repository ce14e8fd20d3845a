import type { ReactNode } from "react";
import { daysBetween } from "@/lib/market/calendar-date";
import { wallTime } from "@/lib/market/time-zone";
import { DATE_KINDS, type KeyDate } from "@/lib/queries/schedule/key-dates";
import { day, fromToday, zoneName } from "@/lib/wording/format";
import { Badge, type Tone } from "../ui/badge";
import { cn } from "../ui/cn";
import { ExportScope } from "../ui/export-scope";
import { Link } from "../ui/link";
import { Table, Td, Th } from "../ui/table";

const TONES: Readonly<Record<KeyDate["kind"], Tone>> = {
  "cut-off": "neutral",
  capping: "neutral",
  meeting: "accent",
  notice: "caution",
  effective: "good",
  rules: "neutral",
};
const WEEKDAY = new Intl.DateTimeFormat("en-GB", { weekday: "short", timeZone: "UTC" });

export function DatesTable({ label, dates }: { label: string; dates: readonly KeyDate[] }): ReactNode {
  return (
    <ExportScope subjects={dates.flatMap(({ embargoed }) => (embargoed ? { id: embargoed } : []))}>
      <Table label={label} className="table-fixed sm:min-w-3xl">
        <thead>
          <tr>
            <Th className="w-24 sm:w-44">Date</Th>
            <Th className="w-32 max-sm:hidden">Kind</Th>
            <Th>What</Th>
            <Th className="w-36 max-sm:hidden">Series</Th>
            <Th numeric className="w-32 max-sm:hidden">
              From today
            </Th>
          </tr>
        </thead>
        <tbody>
          {dates.map(({ id, date, zone, today, at, kind, title, series, href, overdue }, place) => {
            const repeats = dates[place - 1]?.date === date && dates[place - 1]?.today === today;
            return (
              <tr key={id}>
                <Td className="tabular-nums">
                  <span className={cn(repeats && "sr-only")}>
                    {WEEKDAY.format(new Date(date))} {day(date)}
                  </span>
                </Td>
                <Td className="max-sm:hidden">
                  <Badge tone={overdue ? "bad" : TONES[kind]}>{DATE_KINDS[kind]}</Badge>
                </Td>
                <Td>
                  <Link href={href} className="font-medium hover:text-accent hover:underline">
                    {title}
                  </Link>
                  {at && (
                    <span className="text-muted">
                      , {wallTime(zone, at).slice(11)} {zoneName(zone)}
                    </span>
                  )}
                  <p className="text-[13px] text-muted sm:hidden">{`${DATE_KINDS[kind]}, ${series}`}</p>
                  {overdue && <p className="text-[13px] text-bad">{overdue}</p>}
                </Td>
                <Td className="text-muted max-sm:hidden">{series}</Td>
                <Td numeric className="text-muted max-sm:hidden">
                  <span className={cn(repeats && "sr-only")}>{fromToday(daysBetween(today, date))}</span>
                </Td>
              </tr>
            );
          })}
        </tbody>
      </Table>
    </ExportScope>
  );
}
