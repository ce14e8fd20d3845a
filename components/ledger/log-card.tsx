import { ScrollText } from "lucide-react";
import type { ReactNode } from "react";
import type { LogFilter, LogPage, LogRow } from "@/lib/queries/record/decision-log";
import { counted, day } from "@/lib/wording/format";
import { Badge } from "../ui/badge";
import { Card } from "../ui/card";
import { EmptyState } from "../ui/empty-state";
import { Explainer } from "../ui/explainer";
import { ExportScope } from "../ui/export-scope";
import { Link } from "../ui/link";
import { Pager } from "../ui/pager";
import { Table, Td, Th } from "../ui/table";
import { Citation } from "./citation";
import { LogDownload, LogFilters } from "./log-filters";
import { PackLink } from "./pack-link";

export function LogCard({
  log,
  filter,
  namesReviews,
}: {
  log: LogPage;
  filter: LogFilter;
  namesReviews: boolean;
}): ReactNode {
  const { rows, total, more, page, pages, clauses, people, indices, reviewId } = log;
  const { page: _, ...terms } = filter;
  const latest = new Map(
    rows.toReversed().flatMap(({ reviewId, seq }) => (reviewId ? [[reviewId, seq] as const] : [])),
  );
  return (
    <Card
      title="Entries"
      description={`${more ? "More than " : ""}${counted(total, "entry", "entries")}, newest first`}
      actions={<LogDownload terms={{ ...terms, review: reviewId ?? "" }} />}
    >
      <LogFilters clauses={clauses} people={people} indices={indices} />
      {rows.length === 0 ? (
        <EmptyState icon={ScrollText} title="No entry matches these filters" />
      ) : (
        <ExportScope subjects={[...latest].map(([id, entry]) => ({ id, entry }))}>
          <Table label="Decision log" stacked className="min-w-4xl table-fixed text-[13px]">
            <thead>
              <tr>
                <Th className={(rows[0]?.seq ?? 0) < 10_000 ? "w-18" : "w-24"}>Entry</Th>
                <Th className="w-52">Who and when</Th>
                <Th>What</Th>
                <Th>Before and after</Th>
                <Th className="w-30">Clause or policy</Th>
                <Th>Reason</Th>
              </tr>
            </thead>
            <tbody className="align-top wrap-anywhere">
              {rows.map((row) => (
                <EntryRow key={row.seq} row={row} namesReview={namesReviews} />
              ))}
            </tbody>
          </Table>
        </ExportScope>
      )}
      <Pager label="Pages of the log" page={page} pages={pages} more={more} terms={terms} />
    </Card>
  );
}

function EntryRow({ row, namesReview }: { row: LogRow; namesReview: boolean }): ReactNode {
  const hashes = [
    ["Hash", row.hash],
    ["Follows", row.previousHash],
    ["Details", row.details],
  ];
  return (
    <tr>
      <Td phone="aside">
        <Explainer
          chip={`#${row.seq}`}
          className="font-mono text-muted hover:border-accent"
          title={`Entry ${row.seq} in the chain`}
        >
          <dl tabIndex={0} className="max-h-72 overflow-y-auto text-xs">
            {hashes.map(([label, value]) => (
              <div key={label} className="mt-1.5">
                <dt className="text-muted">{label}</dt>
                <dd className="font-mono break-all">{value}</dd>
              </div>
            ))}
          </dl>
        </Explainer>
      </Td>
      <Td phone="line" className="max-md:order-1">
        {row.actorName}
        <time dateTime={row.at} className="block text-muted">
          {day(row.at)}, {row.at.slice(11, 19)} UTC
        </time>
      </Td>
      <Td phone="title">
        <p className="font-medium">
          {row.summary} {row.judgement === "departure" && <Badge tone="caution">Departure</Badge>}
        </p>
        {namesReview && row.reviewTitle && (
          <Link href={row.href} className="text-muted hover:text-accent hover:underline">
            {row.reviewTitle}
          </Link>
        )}
        {row.packed && <PackLink entry={row.seq} />}
      </Td>
      <Td phone="line">
        {row.before && row.before !== row.after && <span className="text-muted">{row.before} → </span>}
        {row.after}
      </Td>
      <Td label={row.clause ? "Clause" : "Policy"}>
        <Citation row={row} />
      </Td>
      <Td phone="line" label="Reason:" className="whitespace-pre-line">
        {row.reason}
      </Td>
    </tr>
  );
}
