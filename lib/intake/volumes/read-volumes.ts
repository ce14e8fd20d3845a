import { dayNumber } from "../../market/calendar-date";
import type { Volume } from "../../market/quote";
import { SUSPENDED, type VolumeHistory } from "../../market/volume-history";
import { completeRows } from "../complete-rows";
import { tooManyRows } from "../formats/grid";
import { membersOf, type Member } from "../formats/open-file";
import { MAX_VOLUME_ROWS } from "../limits";
import type { Mapping, SourceFile } from "../mapping";
import { has, type Part, type Understood } from "../part";
import { fileProblem, fileWarning, Problems, type Problem } from "../problem";
import { readMember } from "../read-table";
import { TABLE_SPECS } from "../table-kinds";
import { scanPlain } from "./scan-plain";
import { VolumeRows } from "./volume-rows";

export interface VolumeReading {
  history: VolumeHistory;
  problems: Problem[];
  understood: (Understood | null)[];
}

/** Joins files of daily volumes, and zips of them, into one history. No line may have two rows for a day. */
export function readVolumes(files: readonly SourceFile[], limit = MAX_VOLUME_ROWS): VolumeReading {
  const rows = new VolumeRows();
  const problems = new Problems();
  const read: { name: string; end: number }[] = [];
  const understood = files.map((file) =>
    problems.attempt(file.name, () => {
      const start = rows.size;
      const members = membersOf(file);
      let first: Understood | null = null;
      for (const member of members) {
        const found = readInto(rows, member, file.mapping ?? {}, problems, limit);
        read.push({ name: member.name, end: rows.size });
        if (!found) return first;
        first ??= found;
      }
      return (
        first && {
          ...first,
          rows: rows.size - start,
          format: members.length > 1 ? `${members.length} files. ${first.format}` : first.format,
        }
      );
    }),
  );

  const { history, duplicates } = rows.history();
  const fileAt = (position: number): string => read.find(({ end }) => position < end)?.name ?? "";
  for (const { id, first, again } of duplicates) {
    const earlier = `row ${rows.rowNumberAt(first)}${fileAt(first) === fileAt(again) ? "" : ` of ${fileAt(first)}`}`;
    problems.add(
      fileProblem(fileAt(again), `is a duplicate: ${earlier} has the same id and date`, {
        row: rows.rowNumberAt(again),
        column: "id",
        value: id,
      }),
    );
  }
  return { history, problems: problems.list(), understood };
}

/** Null if the file is such that the rest of its zip is not worth reading. */
function readInto(
  rows: VolumeRows,
  member: Member,
  mapping: Mapping,
  problems: Problems,
  limit: number,
): Understood | null {
  const bytes = member.bytes();
  const lines = countLines(bytes, limit + 2 - rows.size);
  if (rows.size + lines > limit + 1) throw tooManyRows(limit);
  const isMapped = Object.values(mapping).some((part: object) => Object.keys(part).length > 0);
  const headers = !isMapped && scanPlain(bytes, rows);
  if (headers)
    return {
      file: member.name,
      format: "Text in UTF-8, separated by commas",
      headerRow: 1,
      ...headers,
      options: [],
      rows: 0,
    };

  const part = readMember("volumes", { ...member, bytes: () => bytes }, mapping, problems);
  if (!part) return null;
  dropClosedDays(part, problems);
  for (const { fields, row } of completeRows(TABLE_SPECS.volumes, part, problems)) {
    const { id, date, volume = "0", shares = "0", suspended } = fields as unknown as Volume;
    rows.add(rows.numberOf(id), dayNumber(date), suspended ? SUSPENDED : Number(volume), Number(shares), row);
  }
  return part.understood;
}

/** Exchanges give a file for a holiday too, with every volume blank. As a day of no trades it would lower every median. */
function dropClosedDays(part: Part, problems: Problems): void {
  const [first] = part.drafts;
  const isDaily =
    has(part, "volume") &&
    part.drafts.length > 1 &&
    part.drafts.every(({ fields }) => fields.date === first?.fields.date);
  if (
    !first ||
    !isDaily ||
    part.drafts.some(({ fields, bad }) => bad || fields.volume !== undefined || fields.suspended)
  )
    return;
  problems.add(
    fileWarning(first.file, "every volume is blank, so the market is taken to have been shut that day", {
      column: "volume",
    }),
  );
  part.drafts = [];
}

/** A file too short to hold too many rows is not counted. */
function countLines(data: Uint8Array, atMost: number): number {
  if (data.length < atMost * SHORTEST_ROW) return 0;
  const bytes = Buffer.from(data.buffer, data.byteOffset, data.length);
  let count = 0;
  for (let at = bytes.indexOf(10); at >= 0 && count < atMost; at = bytes.indexOf(10, at + 1)) count++;
  return count;
}

const SHORTEST_ROW = "A,2026-03-04,\n".length;
