import type { ReactNode } from "react";
import { spell, type Column, type ReportRow, type Section } from "@/lib/queries/oversight/section";
import { grouped } from "@/lib/wording/format";
import { Badge } from "../ui/badge";
import { Card } from "../ui/card";
import { cn } from "../ui/cn";
import { Link } from "../ui/link";
import { Table, Td, Th } from "../ui/table";

const SHOWN = 100;
/** A column this wide holds sentences. */
const PROSE = 24;

/** The report's own files are its export, because they say what is under embargo. */
export function SectionCard({ section }: { section: Section }): ReactNode {
  const { title, note, none, rows } = section;
  const columns = section.columns.filter(({ width }) => width);
  const total = columns.reduce((sum, { width = 0 }) => sum + width, 0);
  return (
    <Card title={title} description={rows.length > 0 ? note : none} exportable={false}>
      {rows.length > 0 && (
        <Table stacked label={title} className="text-[13px]">
          <thead>
            <tr>
              {columns.map(({ title: name, type, width = 0 }) => (
                <Th key={name} numeric={type === "number"} style={{ width: `${(100 * width) / total}%` }}>
                  {name}
                </Th>
              ))}
            </tr>
          </thead>
          <tbody className="align-top">
            {rows.slice(0, SHOWN).map((row, place) => (
              <tr key={place}>
                {columns.map((column) => (
                  <Cell key={column.title} section={section} row={row} column={column} />
                ))}
              </tr>
            ))}
          </tbody>
        </Table>
      )}
      {rows.length > SHOWN && (
        <p className="border-t px-4 py-2.5 text-[13px] text-muted">
          These are the first {SHOWN} of {grouped(rows.length)}. The workbook has them all.
        </p>
      )}
    </Card>
  );
}

function Cell({ section, row, column }: { section: Section; row: ReportRow; column: Column }): ReactNode {
  const { title, type, width = 0 } = column;
  const value = spell(column, row.cells[title]);
  if (title === section.verdict)
    return (
      <Td phone="aside">
        <Badge tone={row.amiss ? "caution" : "neutral"}>{value}</Badge>
      </Td>
    );
  if (title === section.lead)
    return (
      <Td phone="title" className="font-medium wrap-anywhere">
        {row.href ? (
          <Link href={row.href} className="hover:text-accent hover:underline">
            {value}
          </Link>
        ) : (
          value
        )}
      </Td>
    );
  return (
    <Td
      numeric={type === "number"}
      label={title}
      phone={value === "" ? "hidden" : width >= PROSE ? "line" : undefined}
      className={cn(type === "text" ? "wrap-anywhere whitespace-pre-line" : "whitespace-nowrap")}
    >
      {value}
    </Td>
  );
}
