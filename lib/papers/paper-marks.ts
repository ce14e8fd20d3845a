import type { ExportSource } from "../exports/sheet";

const STATUS_MARKS: Readonly<Record<ExportSource["status"], string[]>> = {
  DRAFT: ["DRAFT", "UNDER EMBARGO"],
  INDICATIVE: ["INDICATIVE", "NOT FOR TRADING"],
  FINAL: [],
};

export function paperMarks({ status, madeUp }: Pick<ExportSource, "status" | "madeUp">): string[] {
  return [...STATUS_MARKS[status], ...(madeUp ? ["MADE-UP DATA"] : [])];
}
