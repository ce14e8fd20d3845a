import type { Derivable } from "../../compute/derivations";
import type { Constituent } from "../../engine/review-result";
import { membershipFile, type FileLabel } from "../../exports/event-files";
import { QUICK_WORKBOOK_LINES, type BuiltFile } from "../../exports/review-files";
import { packLarge, type PackedBlob } from "../../ledger/blobs";
import type { CalendarDate } from "../../market/calendar-date";
import { rememberedBy } from "../remember";

interface Wanted {
  index: string;
  date: CalendarDate;
  format: "csv" | "xlsx";
  label: FileLabel;
}

type Given = Wanted & { linesHash: string; count: number };

const packLines = rememberedBy((lines: readonly Constituent[]) => lines, packLarge);

/** What `writeMembership` is given, and the content that it reads. */
export function membershipOf(lines: readonly Constituent[], wanted: Wanted): [Given, PackedBlob[]] {
  const packed = packLines(lines);
  return [{ ...wanted, linesHash: packed.hash, count: lines.length }, [packed]];
}

export const writeMembership: Derivable<Given, BuiltFile> = {
  name: "write-membership",
  lane: "papers",
  isLong: ({ count, format }) => format === "xlsx" && count > QUICK_WORKBOOK_LINES,
  // The label names the log's last entry, which can move on faster than a workbook is written.
  identity: ({ label: _, ...rest }) => rest,
  async run({ index, linesHash, date, format, label }, { blobs, report }) {
    report("Writing the file");
    return membershipFile(index, await blobs.json<Constituent[]>(linesHash), date, format, label);
  },
};
