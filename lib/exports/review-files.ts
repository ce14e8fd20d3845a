import { changesSheet } from "./changes-sheet";
import { constituentSheet } from "./constituent-sheet";
import type { ExportSource } from "./sheet";
import { writeCsv } from "./write-csv";
import { writeXlsx } from "./write-xlsx";

export const REVIEW_FILES = ["constituents.csv", "constituents.xlsx", "changes.csv", "changes.xlsx"] as const;
export type ReviewFile = (typeof REVIEW_FILES)[number];

export interface BuiltFile {
  name: string;
  bytes: Uint8Array;
}

/** A draft says so in its name, in every row and, in a workbook, on its tab. */
export async function buildReviewFile(file: ReviewFile, source: ExportSource): Promise<BuiltFile> {
  const { result, status, madeUp } = source;
  const marks = [...(status === "DRAFT" ? ["DRAFT"] : []), ...(madeUp ? ["made-up"] : [])];
  const content = file.startsWith("constituents") ? "Constituents" : "Changes";
  const sheet = content === "Constituents" ? constituentSheet(source) : changesSheet(source);
  return {
    name: [...marks, result.index, result.review, file].join("-"),
    bytes: file.endsWith(".csv") ? writeCsv(sheet) : await writeXlsx(sheet, [...marks, content].join(" ")),
  };
}
