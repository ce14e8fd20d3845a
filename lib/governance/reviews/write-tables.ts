import type { Derivable } from "../../compute/derivations";
import { buildReviewFile, QUICK_WORKBOOK_LINES, type BuiltFile } from "../../exports/review-files";
import type { ExportSource } from "../../exports/sheet";
import { loadRevision } from "./load-review";

interface Tables extends Pick<ExportSource, "revisionHash" | "status" | "madeUp"> {
  files: readonly string[];
  lines: number;
}

export function tablesOf(
  files: readonly string[],
  { revisionHash, status, madeUp, result }: ExportSource,
): Tables {
  return { files, revisionHash, status, madeUp, lines: result.lines.length };
}

/** A revision's CSV files and workbooks, in the order asked for. Null stands for a file that the index does not have. */
export const writeTables: Derivable<Tables, (BuiltFile | null)[]> = {
  name: "write-tables",
  lane: "papers",
  isLong: ({ lines }) => lines > QUICK_WORKBOOK_LINES,
  async run({ files, ...labels }, tools) {
    tools.report("Reading the revision");
    const source = { ...labels, ...(await loadRevision(tools, labels.revisionHash)) };
    const built = [];
    for (const file of files) {
      tools.report("Writing the file");
      built.push(await buildReviewFile(file, source));
    }
    return built;
  },
};
