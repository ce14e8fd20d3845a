import type { BuiltFile } from "../../exports/review-files";
import type { Context } from "../../governance/command";
import { readEvent } from "../../governance/events/stored-event";
import { Refusal } from "../../governance/refusal";

/** The document in which an event was announced, exactly as it was given. */
export async function eventSource({ workspace: { db, blobs } }: Context, id: number): Promise<BuiltFile> {
  const { source } = await readEvent(db, id);
  if (!source) throw new Refusal("not-found", "The event has no source document.");
  return { name: source.name, bytes: await blobs.bytes(source.hash) };
}
