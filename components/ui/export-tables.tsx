"use client";

import { Download } from "lucide-react";
import type { ReactNode } from "react";
import { toast } from "sonner";
import type { ExportLabel } from "@/lib/queries/table-export";
import { callServer } from "../commands/call-server";
import { buttonStyle } from "./button-style";
import { originsWithin } from "./export-scope";
import { saveCsv } from "./save-file";
import { textOfTable } from "./table-text";

/** A signed figure is no formula, so it needs no guard. */
const FIGURE = /^[+−-]?[\d,.]*(%| pp)?$|^–$/;

/** Nothing is saved until the server has said how it is marked, and so has recorded the download. */
export async function saveTablesAround(control: Element | null): Promise<unknown> {
  const holder = control?.closest(".group\\/tables");
  if (!holder) return;
  const tables = [...holder.querySelectorAll("table")];
  const origins = originsWithin(holder);
  if (origins.some(({ partial }) => partial))
    return toast.error("Only the first rows have arrived. Export the table once it is whole.");
  const texts = tables.map(textOfTable);
  const { value: label, failure } = await callServer<ExportLabel>("/api/exports", {
    method: "POST",
    body: JSON.stringify({
      title: (tables[0]?.ariaLabel || "table").slice(0, 100).toWellFormed(),
      rows: texts.reduce((count, { length }) => count + length - 1, 0),
      subjects: origins.flatMap(({ subjects = [] }) => subjects),
      marks: origins.flatMap(({ mark }) => mark ?? []),
    }),
  });
  if (failure) return toast.error(`Nothing was saved. ${failure.message}`, { duration: 8000 });

  const { csvText } = await import("@/lib/exports/write-csv");
  const parts = texts.map(([header = [], ...rows]) =>
    csvText({
      rows: rows.map((row) => [
        ...header.map((_, place) => row[place] ?? ""),
        ...label.columns.map(([, value]) => value),
      ]),
      columns: [...header, ...label.columns.map(([name]) => name)].map((name, place) => ({
        name,
        width: 0,
        type: place < header.length && rows.every((row) => FIGURE.test(row[place] ?? "")) ? "number" : "text",
      })),
    }),
  );
  saveCsv(label.name, parts.join("\r\n"));
}

/** Saves the tables of the card or dialog around it as they are shown, filtered and sorted. It appears only if there is one. */
export function ExportTables(): ReactNode {
  return (
    <button
      type="button"
      title="Export as shown (CSV)"
      aria-label="Export as shown"
      onClick={({ currentTarget }) => void saveTablesAround(currentTarget)}
      className={buttonStyle(
        { variant: "quiet", size: "small" },
        "hidden px-1.5 group-has-[table]/tables:inline-flex",
      )}
    >
      <Download aria-hidden />
    </button>
  );
}
