import { createReadStream } from "node:fs";
import { pipeline } from "node:stream";
import { createGunzip } from "node:zlib";
import { z } from "zod";

/**
 * A backup is gzipped JSON, a value a line. First comes this header. Then each table is `["table", name]` and its rows
 * as objects, each sequence is `["sequence", name, value]`, and the last line is `["end", rows]`.
 */
export const Header = z.object({
  format: z.literal("groundwork-backup-1"),
  at: z.string(),
  migrations: z.array(z.object({ migration_name: z.string(), checksum: z.string() })),
  /** The data folder's copies of the log's signatures. */
  checkpoints: z.string(),
  signingKey: z.string().nullable(),
});
export type Header = z.output<typeof Header>;

export const Marker = z.union([
  z.tuple([z.literal("table"), z.string()]),
  z.tuple([z.literal("sequence"), z.string(), z.string()]),
  z.tuple([z.literal("end"), z.number()]),
]);
export type Marker = z.output<typeof Marker>;

export class Damaged extends Error {
  constructor(file: string) {
    super(`${file} is not a whole Groundwork backup: it is cut short, damaged or something else`);
  }
}

export function parseLine<Schema extends z.ZodType>(
  schema: Schema,
  line: string,
  file: string,
): z.output<Schema> {
  try {
    return schema.parse(JSON.parse(line));
  } catch {
    throw new Damaged(file);
  }
}

/** Gzip's checksum is at the end, so only a reader who gets there knows that the lines were sound. */
export async function* readLines(file: string): AsyncGenerator<string, undefined> {
  const content = pipeline(createReadStream(file), createGunzip(), () => undefined).setEncoding("utf8");
  let unfinished = "";
  try {
    for await (const chunk of content as AsyncIterable<string>) {
      const lines = chunk.split("\n");
      lines[0] = unfinished + lines[0];
      unfinished = lines.pop() ?? "";
      yield* lines;
    }
  } catch (error) {
    throw (error as NodeJS.ErrnoException).code?.startsWith("Z_") ? new Damaged(file) : error;
  }
}
