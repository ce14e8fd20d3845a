import { ChevronLeft, ChevronRight } from "lucide-react";
import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { buttonStyle } from "@/components/ui/button-style";
import { Card } from "@/components/ui/card";
import { Link } from "@/components/ui/link";
import { Table, Td, Th } from "@/components/ui/table";
import { addMonths, type Month } from "@/lib/market/calendar-date";
import type { DayData } from "@/lib/queries/data/day-data";
import { day, grouped, monthName } from "@/lib/wording/format";
import { DAILY_NAMES, whatIsMissing } from "@/lib/wording/market-data";

/** `first` and `last` are the months that can be turned to. */
export function DaysCard({
  month,
  first,
  last,
  days,
}: {
  month: Month;
  first: Month;
  last: Month;
  days: readonly DayData[];
}): ReactNode {
  const turn = (by: 1 | -1): ReactNode => (
    <Link
      href={`/data?month=${addMonths(month, by)}`}
      scroll={false}
      className={buttonStyle({ size: "small" })}
    >
      {by < 0 && <ChevronLeft aria-hidden />}
      {monthName(addMonths(month, by))}
      {by > 0 && <ChevronRight aria-hidden />}
    </Link>
  );
  return (
    <Card
      title={monthName(month)}
      description="The rows loaded for each day, and what the lines that were held lack."
      actions={
        <>
          {month > first && turn(-1)}
          {month < last && turn(1)}
        </>
      }
    >
      <Table label="Days loaded" className="min-w-3xl" frame={{ className: "max-h-104" }}>
        <thead>
          <tr>
            <Th>Day</Th>
            {days[0]?.parts.map(({ kind }) => (
              <Th key={kind} numeric>
                {DAILY_NAMES[kind]}
              </Th>
            ))}
            <Th className="w-2/5 pl-6">For the indices</Th>
          </tr>
        </thead>
        <tbody>
          {days.map((data) => {
            const missing = whatIsMissing(data);
            return (
              <tr key={data.date}>
                <Td className="whitespace-nowrap">{day(data.date)}</Td>
                {data.parts.map(({ kind, count }) => (
                  <Td key={kind} numeric className={count > 0 ? "" : "text-muted"}>
                    {count > 0 ? grouped(count) : "–"}
                  </Td>
                ))}
                <Td className="pl-6 text-[13px]">
                  {missing ? (
                    <>
                      <Badge tone="caution">Gap</Badge> {missing}
                    </>
                  ) : (
                    <span className="text-muted">{data.held > 0 ? "Complete" : "Nothing is needed"}</span>
                  )}
                </Td>
              </tr>
            );
          })}
        </tbody>
      </Table>
    </Card>
  );
}
