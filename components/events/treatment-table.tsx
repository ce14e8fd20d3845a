"use client";

import type { ReactNode } from "react";
import type { TreatmentRow } from "@/lib/queries/events/treatment-rows";
import { counted, day } from "@/lib/wording/format";
import { ClauseChip } from "../rulebook/clause-chip";
import { Badge } from "../ui/badge";
import { cn } from "../ui/cn";
import { ExportScope } from "../ui/export-scope";
import { Link } from "../ui/link";
import { Table, Td, Th } from "../ui/table";

/** A quarterly update can have hundreds of changes, and the rest of them are folded. */
const UNFOLDED = 3;
/** On a phone each row is a block, so that nobody ticks a change that is out of sight. */
const STACKED = [
  "max-md:[&_thead]:hidden max-md:[&_tr]:relative max-md:[&_tr]:block max-md:[&_tr]:border-b max-md:[&_tr]:py-2",
  "max-md:[&_td]:block max-md:[&_td]:border-0 max-md:[&_td]:py-0.5 max-md:[&_td]:pl-11! max-md:[&_td]:text-left",
  "max-md:[&_[data-box]]:absolute max-md:[&_[data-box]]:-left-7",
].join(" ");
const BOX = "mt-0.5 block size-4 accent-accent";

interface TreatmentTableProps<Row> {
  label: string;
  rows: readonly Row[];
  /** Those that have a tick box. */
  choosable: readonly Row[];
  isChosen: (row: Row) => boolean;
  onChoose: (rows: readonly Row[], chosen: boolean) => void;
  last: { heading: string; cell: (row: Row) => ReactNode };
}

/** Many proposals at once, each with its figures and its clause, to be ticked and acted on together. */
export function TreatmentTable<Row extends TreatmentRow>(props: TreatmentTableProps<Row>): ReactNode {
  const { label, rows, choosable, isChosen, onChoose, last } = props;
  const boxed = new Set(choosable);
  const ticked = choosable.filter(isChosen).length;
  return (
    <ExportScope subjects={rows.map(({ id, hash }) => ({ id, revision: hash }))}>
      <Table
        label={label}
        className={cn("md:min-w-3xl [&_td]:align-top", STACKED)}
        frame={{ className: "md:max-h-[70vh]" }}
      >
        <thead>
          <tr>
            {boxed.size > 0 && (
              <Th className="w-8 pr-0">
                <input
                  type="checkbox"
                  aria-label="All rows"
                  className={BOX}
                  checked={ticked === boxed.size}
                  ref={(box) => void (box && (box.indeterminate = ticked > 0 && ticked < boxed.size))}
                  onChange={({ target }) => onChoose(choosable, target.checked)}
                />
              </Th>
            )}
            <Th>Event</Th>
            <Th>Series</Th>
            <Th>Change</Th>
            <Th numeric>At the open on</Th>
            <Th>{last.heading}</Th>
          </tr>
        </thead>
        <tbody>
          {rows.map((row, place) => {
            const { id, eventId, title, terms, series, effective, late, changes } = row;
            const continues = rows[place - 1]?.eventId === eventId;
            return (
              <tr key={id} className={cn(boxed.has(row) && !isChosen(row) && "bg-canvas text-muted")}>
                {boxed.size > 0 && (
                  <Td data-box className="pr-0">
                    {boxed.has(row) && (
                      <input
                        type="checkbox"
                        aria-label={`${title} in ${series}`}
                        className={BOX}
                        checked={isChosen(row)}
                        onChange={({ target }) => onChoose([row], target.checked)}
                      />
                    )}
                  </Td>
                )}
                <Td className="wrap-anywhere md:w-1/4">
                  <Link
                    href={`/events/${eventId}`}
                    className={cn(
                      "hover:text-accent hover:underline",
                      continues ? "text-muted" : "font-medium",
                    )}
                  >
                    {title}
                  </Link>
                  {!continues && <div className="text-[13px] text-muted">{terms}</div>}
                </Td>
                <Td className="whitespace-nowrap">{series}</Td>
                <Td className="space-y-1">
                  {changes.length === 0 && "No change"}
                  <Changes row={row} changes={changes.slice(0, UNFOLDED)} />
                  {changes.length > UNFOLDED && (
                    <details className="space-y-1">
                      <summary className="text-[13px] font-medium text-accent">
                        {counted(changes.length - UNFOLDED, "more change")}
                      </summary>
                      <Changes row={row} changes={changes.slice(UNFOLDED)} />
                    </details>
                  )}
                </Td>
                <Td numeric>
                  {effective ? day(effective) : "–"}
                  {late && (
                    <div>
                      <Badge tone="caution">Notice overdue</Badge>
                    </div>
                  )}
                </Td>
                <Td className="md:w-1/5">{last.cell(row)}</Td>
              </tr>
            );
          })}
        </tbody>
      </Table>
    </ExportScope>
  );
}

function Changes({ row, changes }: { row: TreatmentRow; changes: TreatmentRow["changes"] }): ReactNode {
  return changes.map(({ text, clause, indices }, place) => (
    <div key={place}>
      <span className="tabular-nums">{text}</span> <ClauseChip clause={clause} text={row.clauses[clause]} />
      <div className="text-[13px] text-muted">{indices.join(", ")}</div>
    </div>
  ));
}
