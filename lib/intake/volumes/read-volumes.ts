import { dayNumber } from "../../market/calendar-date";
import { SUSPENDED, type VolumeHistory } from "../../market/volume-history";
import { unpack } from "../decode-text";
import { fileProblem, Unreadable, type Problem } from "../problem";
import { readTable, type SourceFile } from "../read-table";
import { scanPlain } from "./scan-plain";
import { VolumeRows } from "./volume-rows";

/** Joins files of daily volumes into one history. No line may have two rows for a day, in one file or across them. */
export function readVolumes(files: readonly SourceFile[]): { history: VolumeHistory; problems: Problem[] } {
  const rows = new VolumeRows();
  const ends: number[] = [];
  const problems = files.flatMap((file) => {
    const found = readInto(rows, file);
    ends.push(rows.size);
    return found;
  });
  const { history, duplicates } = rows.history();
  const fileAt = (position: number): SourceFile | undefined => files[ends.findIndex((end) => position < end)];
  const repeats = duplicates.map(({ id, first, again }) => {
    const earlier = `row ${rows.rowNumberAt(first)}${fileAt(first) === fileAt(again) ? "" : ` of ${fileAt(first)?.name}`}`;
    const place = { row: rows.rowNumberAt(again), column: "id", value: id };
    return fileProblem(
      fileAt(again)?.name ?? "",
      `is a duplicate: ${earlier} has the same id and date`,
      place,
    );
  });
  return { history, problems: problems.concat(repeats) };
}

function readInto(rows: VolumeRows, { name, bytes: packed }: SourceFile): Problem[] {
  let bytes: Uint8Array;
  try {
    bytes = unpack(packed);
  } catch (error) {
    if (error instanceof Unreadable) return [fileProblem(name, error.message)];
    throw error;
  }
  if (scanPlain(bytes, rows)) return [];
  const { table, problems } = readTable("volumes", { name, bytes });
  table.rows.forEach(({ id, date, volume = "0", shares = "0", suspended }, position) =>
    rows.add(
      rows.numberOf(id),
      dayNumber(date),
      suspended ? SUSPENDED : Number(volume),
      Number(shares),
      table.rowNumbers[position] ?? 0,
    ),
  );
  return problems;
}
