import { setImmediate } from "node:timers/promises";
import type { Queries } from "../db/database";

/** Names content that is on its way into the database. One owner can have several. */
export interface Parcel {
  owner: string;
  name: string;
}

/** Small enough that moving one holds up nobody, on the embedded database too. */
const PART = 256 * 1024;

export const base64 = ({ buffer, byteOffset, length }: Uint8Array): string =>
  Buffer.from(buffer, byteOffset, length).toString("base64");

export async function writeParts(db: Queries, { owner, name }: Parcel, bytes: Uint8Array): Promise<void> {
  for (let position = 0; position < bytes.length; position += PART) {
    await db.$executeRaw`INSERT INTO "Part" (owner, name, position, bytes)
      VALUES (${owner}, ${name}, ${position}, decode(${base64(bytes.subarray(position, position + PART))}, 'base64'))`;
    // The embedded database answers without a turn of the event loop.
    await setImmediate();
  }
}

export async function readParts(db: Queries, { owner, name }: Parcel, size: number): Promise<Buffer> {
  const bytes = Buffer.alloc(size);
  for (let position = 0; position < size;) {
    const [part] = await db.$queryRaw<{ data: string }[]>`SELECT encode(bytes, 'base64') AS data FROM "Part"
      WHERE owner = ${owner} AND name = ${name} AND position = ${position}`;
    if (!part) throw new Error(`A part of ${owner} is missing`);
    position += bytes.write(part.data, position, "base64");
    await setImmediate();
  }
  return bytes;
}

/** Also clears whatever a killed process left a day ago. It cannot run in a transaction. */
export async function dropParts(db: Queries, owner: string): Promise<void> {
  await db.$executeRaw`DELETE FROM "Part" WHERE owner = ${owner} OR "createdAt" < now() - interval '1 day'`;
  // The embedded database never does this by itself, and would grow by every upload.
  await db.$executeRaw`VACUUM (SKIP_LOCKED, TRUNCATE false) "Part"`;
}
