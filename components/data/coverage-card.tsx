import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { Link } from "@/components/ui/link";
import { Table, Td, Th } from "@/components/ui/table";
import { EVERY_DAY, type Coverage } from "@/lib/queries/data/coverage";
import { counted, day, grouped } from "@/lib/wording/format";
import { DAILY_NAMES, span } from "@/lib/wording/market-data";

const GAPS_SHOWN = 4;

export function CoverageCard({ coverage }: { coverage: readonly Coverage[] }): ReactNode {
  return (
    <Card
      title="What is loaded"
      description={
        <>
          A gap is a weekday with no prices, rates or volumes at all, unless the{" "}
          <Link href="/calendars" className="underline underline-offset-2">
            exchange holidays
          </Link>{" "}
          show that the markets were shut.
        </>
      }
    >
      <Table label="What is loaded" className="min-w-2xl">
        <thead>
          <tr>
            <Th>Data</Th>
            <Th>First day</Th>
            <Th>Last day</Th>
            <Th numeric>Days</Th>
            <Th className="w-2/5 pl-6">Gaps</Th>
          </tr>
        </thead>
        <tbody>
          {coverage.map(({ kind, from, to, days, gaps }) => (
            <tr key={kind}>
              <Td className="font-medium">{DAILY_NAMES[kind]}</Td>
              <Td className="whitespace-nowrap">
                {from ? day(from) : <span className="text-muted">None yet</span>}
              </Td>
              <Td className="whitespace-nowrap">{to && day(to)}</Td>
              <Td numeric>{days > 0 && grouped(days)}</Td>
              <Td className="pl-6 text-[13px]">
                {gaps.slice(0, GAPS_SHOWN).map((gap, position) => (
                  <span key={gap.from}>
                    {position > 0 && "; "}
                    <Link
                      href={`/data?month=${gap.from.slice(0, 7)}`}
                      scroll={false}
                      className="font-medium text-caution underline underline-offset-2"
                    >
                      {span(gap.from, gap.to)}
                    </Link>
                  </span>
                ))}
                {gaps.length > GAPS_SHOWN && `; and ${counted(gaps.length - GAPS_SHOWN, "earlier gap")}`}
                {gaps.length === 0 && days > 0 && (
                  <span className="text-muted">
                    {EVERY_DAY.includes(kind) ? "None" : "Not needed every day"}
                  </span>
                )}
              </Td>
            </tr>
          ))}
        </tbody>
      </Table>
    </Card>
  );
}
