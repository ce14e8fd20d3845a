import { changesSheet } from "./changes-sheet";
import { constituentSheet } from "./constituent-sheet";
import { reserveSheet } from "./reserve-sheet";
import type { ExportSource, Sheet } from "./sheet";

/** The tabs are cut from the published tables, so that they cannot differ from them. */
export function workbookTabs(source: ExportSource): Record<string, Sheet> {
  const { columns, rows } = changesSheet(source);
  const changes = (kind: string): Sheet => ({ columns, rows: rows.filter(([change]) => change === kind) });
  const { selection } = source.rulebook;
  return {
    Inclusions: changes("addition"),
    Exclusions: changes("deletion"),
    ...(source.result.lines.some(({ segment }) => segment) && { "Size changes": changes("segment") }),
    Weights: constituentSheet(source),
    ...(selection.method === "rank-buffer" && selection.reserve && { "Reserve list": reserveSheet(source) }),
  };
}
