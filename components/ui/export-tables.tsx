"use client";

import { Download } from "lucide-react";
import type { ReactNode } from "react";
import { buttonStyle } from "./button-style";
import { saveCsv } from "./save-file";
import { textOfTable } from "./table-text";

/** A signed figure is no formula, so it needs no guard. */
const FIGURE = /^[+−-]?[\d,.]*(%| pp)?$|^–$/;

async function save(holder: Element | null): Promise<void> {
  const tables = [...(holder?.querySelectorAll("table") ?? [])];
  const texts = tables.map(textOfTable);
  const { csvText } = await import("@/lib/exports/write-csv");
  const parts = texts.map(([header = [], ...rows]) =>
    csvText({
      rows,
      columns: header.map((name, place) => ({
        name,
        width: 0,
        type: rows.every((row) => FIGURE.test(row[place] ?? "")) ? "number" : "text",
      })),
    }),
  );
  saveCsv(tables[0]?.ariaLabel ?? "table", parts.join("\r\n"));
}

/** Saves the tables of the card or dialog around it as they are shown, filtered and sorted. It appears only if there is one. */
export function ExportTables(): ReactNode {
  return (
    <button
      type="button"
      title="Export as shown (CSV)"
      aria-label="Export as shown"
      onClick={({ currentTarget }) => void save(currentTarget.closest(".group\\/tables"))}
      className={buttonStyle(
        { variant: "quiet", size: "small" },
        "hidden px-1.5 group-has-[table]/tables:inline-flex",
      )}
    >
      <Download aria-hidden />
    </button>
  );
}
