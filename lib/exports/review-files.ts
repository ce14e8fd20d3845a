import { cutIndex, type Cut } from "../engine/sub-indices/cut-index";
import { spellCut } from "../engine/sub-indices/parse-cut";
import type { Rulebook } from "../rulebook/rulebook";
import { companionsOf } from "../rulebook/companions";
import { changesSheet } from "./changes-sheet";
import { constituentSheet } from "./constituent-sheet";
import { ftseStyleFile } from "./ftse-style-file";
import { levelsSheet } from "./levels-sheet";
import { reserveSheet } from "./reserve-sheet";
import type { ExportSource, Sheet } from "./sheet";
import { publishedCuts, subIndexSheet } from "./sub-index-sheet";
import { workbookTabs } from "./workbook-tabs";
import { writeCsv } from "./write-csv";
import { writeWorkbook, writeXlsx } from "./write-xlsx";

export interface BuiltFile {
  name: string;
  bytes: Uint8Array;
}

/** One table that a review publishes, in one format or both. */
export interface PublishedTable {
  /** With a format, the file's name in an address: `constituents.csv`. */
  stem: string;
  title: string;
  description: string;
  formats: readonly ("csv" | "xlsx")[];
  /** For a workbook's tab. */
  tab: string;
  /** Set if it is about another index than the review's own. */
  index?: string;
  /** Set if it holds for the indices that are reviewed with this one too. */
  shared?: true;
  /** The columns that tell its rows apart, if not `id`. */
  key?: readonly string[];
  sheet: (source: ExportSource) => Sheet;
}

const BOTH = ["csv", "xlsx"] as const;

export function publicationsOf(rulebook: Rulebook): PublishedTable[] {
  const { selection } = rulebook;
  const companions = companionsOf(rulebook);
  const found: (PublishedTable | false | undefined)[] = [
    {
      stem: "constituents",
      title: "Constituent file",
      description: "Every line, with identifiers, price, shares, investability, capping factor and weight.",
      formats: BOTH,
      tab: "Constituents",
      sheet: constituentSheet,
    },
    ...companions.map(({ id, name }) => ({
      stem: `${id}-constituents`,
      title: `${name} constituents`,
      description: rulebook.weightings?.some((own) => own.id === id && own.capping)
        ? "The same lines with its own weights."
        : "The same lines with no capping.",
      formats: BOTH,
      tab: "Constituents",
      index: id,
      sheet: (source: ExportSource) => cutSheet(source, { base: id }, id),
    })),
    {
      stem: "changes",
      title: "List of changes",
      description: "Additions, deletions and weight changes, each with its clause.",
      formats: BOTH,
      tab: "Changes",
      sheet: changesSheet,
    },
    selection.method === "rank-buffer" &&
      selection.reserve && {
        stem: "reserve",
        title: "Reserve list",
        description: "The companies next in line, in order.",
        formats: BOTH,
        tab: "Reserve list",
        shared: true,
        key: ["company"],
        sheet: reserveSheet,
      },
    selection.method === "size-segments" && {
      stem: "levels",
      title: "Size and fast-entry levels",
      description: "For each region, in US dollars.",
      formats: BOTH,
      tab: "Levels",
      key: ["region"],
      sheet: levelsSheet,
    },
    publishedCuts(rulebook).length > 0 && {
      stem: "sub-indices",
      title: "Sub-index weights",
      description: "Each line's weight in each sub-index that holds it.",
      formats: ["csv"],
      tab: "Sub-indices",
      key: ["sub_index", "id"],
      sheet: subIndexSheet,
    },
  ];
  return found.flatMap((publication) => publication || []);
}

/** The indices whose subscribers get a table. */
export function indicesOf({ index, shared }: PublishedTable, rulebook: Rulebook): string[] {
  return index ? [index] : [rulebook, ...(shared ? companionsOf(rulebook) : [])].map(({ id }) => id);
}

export const QUICK_WORKBOOK_LINES = 1000;

/** What a publication builds and stores. The PDFs and a long workbook would hold it up, and wait for a first request. */
export function fileNamesOf({ rulebook, result }: Pick<ExportSource, "rulebook" | "result">): string[] {
  return [
    ...publicationsOf(rulebook).flatMap(({ stem, formats }) => formats.map((format) => `${stem}.${format}`)),
    ...(result.lines.length <= QUICK_WORKBOOK_LINES ? ["workbook.xlsx"] : []),
    "ftse-style.csv",
  ];
}

export function downloadName(file: string, source: ExportSource, index = source.result.index): string {
  return [...marksOf(source), index, source.result.review, file].join("-");
}

/** A draft says so in its name, in every row and, in a workbook, on its tab. Null if the index has no such file. */
export async function buildReviewFile(file: string, source: ExportSource): Promise<BuiltFile | null> {
  const marked = (tab: string): string => [...marksOf(source), tab].join(" ");
  if (file === "ftse-style.csv") return { name: downloadName(file, source), bytes: ftseStyleFile(source) };
  if (file === "workbook.xlsx") {
    const tabs = Object.entries(workbookTabs(source));
    const bytes = await writeWorkbook(tabs.map(([tab, sheet]) => [marked(tab), sheet]));
    return { name: downloadName(file, source), bytes };
  }
  const publication = publicationsOf(source.rulebook).find(({ stem, formats }) =>
    formats.some((format) => file === `${stem}.${format}`),
  );
  if (!publication) return null;
  const { index, sheet, tab } = publication;
  return {
    name: downloadName(index ? file.slice(index.length + 1) : file, source, index),
    bytes: file.endsWith(".csv") ? writeCsv(sheet(source)) : await writeXlsx(sheet(source), marked(tab)),
  };
}

/** The constituent file of any part of an index. Its `index` column spells the cut out. */
export function buildCutFile(cut: Cut, source: ExportSource): BuiltFile {
  const { index, review } = source.result;
  const terms = Object.entries(spellCut(cut));
  return {
    name: `${[...marksOf(source), index, review, ...terms.flat()].join("-").replaceAll(",", "+").slice(0, 150)}-constituents.csv`,
    bytes: writeCsv(cutSheet(source, cut, [index, ...terms.map((term) => term.join("="))].join(" "))),
  };
}

function cutSheet(source: ExportSource, cut: Cut, index: string): Sheet {
  return constituentSheet({
    ...source,
    result: { ...source.result, index, lines: cutIndex(source.result.lines, cut, source.rulebook) },
  });
}

function marksOf({ status, madeUp }: ExportSource): string[] {
  return [...(status === "FINAL" ? [] : [status]), ...(madeUp ? ["made-up"] : [])];
}
