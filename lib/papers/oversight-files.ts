import { z } from "zod";
import type { BuiltFile } from "../exports/review-files";
import type { Sheet } from "../exports/sheet";
import { writeWorkbook } from "../exports/write-xlsx";
import type { Derivable } from "../compute/derivations";
import type { Context } from "../governance/command";
import { derive } from "../governance/derive";
import { parseInput } from "../governance/fields";
import { oversightReport, type OversightReport } from "../queries/oversight/oversight-report";
import { spell, type Section } from "../queries/oversight/section";
import { day, grouped, together } from "../wording/format";
import { facts, leftOut } from "./pack-parts";
import { paperMarks } from "./paper-marks";
import type { Block, Paper } from "./pdf/paper";
import { printPaper } from "./print-papers";

const ROWS_PRINTED = 1000;
const Format = z.object({ format: z.enum(["pdf", "xlsx"], "Give the format as pdf or xlsx.") });

export async function oversightFile(context: Context, query: Record<string, string>): Promise<BuiltFile> {
  const { workspace, actor } = context;
  const { format } = parseInput(Format, query);
  const report = await oversightReport(context, query, {
    what: `Downloaded the oversight report as ${format}`,
    isDownload: true,
  });
  const { from, to, series, head, embargoed, outsideOf } = report;
  const dated = workspace.now().toISOString();
  const marks = paperMarks({ status: embargoed ? "DRAFT" : "FINAL", madeUp: workspace.demo });
  const about: [string, string | null][] = [
    ["Covers", series ?? "Every series"],
    ["Drawn up", `For ${actor.name}, from the log up to entry ${grouped(head?.seq ?? 0)}`],
    ["Days", "Those of a review are in its series' time zone, and all others in UTC"],
    [
      "Left out",
      outsideOf.length > 0
        ? `Any unpublished decision in ${together(outsideOf)}, which ${actor.name} may not see`
        : null,
    ],
  ];
  const title = `Oversight report, ${day(from)} to ${day(to)}`;
  const reference = head ? `Entry ${head.seq}: ${head.hash}` : "The log is empty";
  const stem = [
    embargoed && "DRAFT",
    workspace.demo && "made-up",
    series
      ?.toLowerCase()
      .replace(/[^\p{L}\p{N}]+/gu, "-")
      .replace(/-$/, ""),
    "oversight",
    from,
    to,
  ];
  const name = `${stem.filter(Boolean).join("-")}.${format}`;
  if (format === "pdf") {
    const paper: Paper = { title, marks, reference, dated, blocks: blocksOf(report, about) };
    return { name, bytes: await derive(workspace, printPaper, paper) };
  }
  const summary: Sheet = {
    columns: [22, 40, 30].map((width, place) => ({
      name: ["Summary", title, marks.join(", ")][place] ?? "",
      type: "text",
      width,
    })),
    rows: [
      ...report.stats.map(({ label, value, note }) => [label, value, note]),
      ...about.filter(([, value]) => value),
      ["Log", reference],
      ...report.sections.map(({ tab, note }) => [tab, note]),
    ],
  };
  const tabs = report.sections.map((section): [string, Sheet] => [section.tab, sheetOf(section)]);
  return { name, bytes: await derive(workspace, writeTabs, [["Summary", summary], ...tabs]) };
}

export const writeTabs: Derivable<[string, Sheet][], Uint8Array> = {
  name: "write-tabs",
  lane: "papers",
  isLong: (tabs) => tabs.some(([, { rows }]) => rows.length > 500),
  run: writeWorkbook,
};

function sheetOf({ columns: all, rows }: Section): Sheet {
  const columns = all.filter(({ joined }) => !joined);
  return {
    columns: columns.map(({ title, type }) => ({
      name: title,
      type,
      width: type === "text" ? 32 : Math.max(12, title.length + 2),
    })),
    rows: rows.map(({ cells }) => columns.map(({ title }) => cells[title]?.toString() ?? null)),
  };
}

function blocksOf({ from, to, stats, sections }: OversightReport, about: [string, string | null][]): Block[] {
  return [
    { kind: "kicker", text: "Oversight report" },
    { kind: "title", text: `${day(from)} to ${day(to)}` },
    facts(about),
    { kind: "stats", stats: stats.slice(0, 3) },
    { kind: "stats", stats: stats.slice(3) },
    ...sections.flatMap(({ title, note, none, columns: all, rows, verdict }): Block[] => {
      if (rows.length === 0)
        return [
          { kind: "section", text: title },
          { kind: "text", text: none },
        ];
      const columns = all.filter(({ width }) => width);
      return [
        { kind: "section", text: title },
        { kind: "lead", text: note },
        {
          kind: "table",
          columns: columns.map(({ title: heading, width = 1, type }) => ({
            title: heading,
            width,
            numeric: type === "number",
          })),
          rows: rows.slice(0, ROWS_PRINTED).map(({ cells, amiss }) =>
            columns.map((column) => ({
              text: spell(column, cells[column.title]),
              tone: amiss && column.title === verdict ? "caution" : "ink",
            })),
          ),
        },
        ...leftOut(rows.length, ROWS_PRINTED, "first", "in the workbook"),
      ];
    }),
  ];
}
