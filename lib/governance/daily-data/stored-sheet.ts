import type { Shelf } from "./daily-store";
import { isSame, type Changes, type Sheet } from "./register";

/** A sheet as its differences from a snapshot. It needs no other sheet, so loads can come in any order, and go. Stored. */
export type StoredSheet = Sheet & { base: string } & ({ listed: string[] } | { absent: string[] });

export function overSnapshot({ date, fields, rows }: Sheet, base: string, snapshot: Changes): StoredSheet {
  const others = new Map(snapshot.entries.map(({ line }) => [line.id, line]));
  const listed: string[] = [];
  const differing = rows.filter((row) => {
    const line = others.get(row.id);
    if (!line || !fields.every((field) => isSame(row[field], line[field]))) return true;
    listed.push(row.id);
    others.delete(row.id);
    return false;
  });
  const ids = listed.length < others.size ? { listed } : { absent: [...others.keys()] };
  return { date, fields, rows: differing, base, ...ids };
}

/** A row may have more fields than the sheet names. Only those that it names are its own. */
export async function readSheet({ blobs }: Shelf, hash: string): Promise<Sheet> {
  const stored = await blobs.json<StoredSheet>(hash);
  const ids = new Set("listed" in stored ? stored.listed : stored.absent);
  const { entries } = await blobs.json<Changes>(stored.base);
  const same = entries.flatMap(({ line }) => (ids.has(line.id) === "listed" in stored ? line : []));
  return { date: stored.date, fields: stored.fields, rows: [...same, ...stored.rows] };
}
