import type { Metadata } from "next";
import type { ReactNode } from "react";
import { DatesTable } from "@/components/schedule/dates-table";
import { Subscribe } from "@/components/schedule/subscribe";
import { Card } from "@/components/ui/card";
import { PageFilter } from "@/components/ui/page-filter";
import { PageHeader } from "@/components/ui/page-header";
import { guardPage, singleValues, type SearchParams } from "@/lib/auth/guard-page";
import { groupBy } from "@/lib/market/group-by";
import { keyDates } from "@/lib/queries/schedule/key-dates";
import { monthName } from "@/lib/wording/format";

export const metadata: Metadata = { title: "Calendar" };

export default async function CalendarPage({
  searchParams,
}: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactNode> {
  const context = await guardPage("read");
  const all = await keyDates(context);
  const series = [...new Set(all.map((item) => item.series))].sort();
  const { series: wanted = "" } = singleValues(await searchParams);
  const dates = all.filter((item) => !series.includes(wanted) || item.series === wanted);
  const overdue = dates.filter((item) => item.overdue);
  return (
    <>
      <PageHeader
        title="Calendar"
        description="Cut-offs, capping dates, meetings, notices and effective dates for the coming year."
        actions={
          <>
            <PageFilter
              label="Series"
              param="series"
              options={[["", "Every series"], ...series.map((name) => [name, name] as const)]}
            />
            <Subscribe />
          </>
        }
      />
      {overdue.length > 0 && (
        <Card title="Overdue" className="border-bad">
          <DatesTable label="Overdue" dates={overdue} />
        </Card>
      )}
      {[
        ...groupBy(
          dates.filter((item) => !item.overdue && item.date >= item.today),
          ({ date }) => date.slice(0, 7),
        ),
      ].map(([month, own]) => (
        <Card key={month} title={monthName(month)}>
          <DatesTable label={`Dates in ${monthName(month)}`} dates={own} />
        </Card>
      ))}
    </>
  );
}
