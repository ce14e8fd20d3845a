import { randomUUID } from "node:crypto";
import type { Queries } from "../../db/database";
import type { LogEvent } from "../../ledger/append";
import { packBytes, saveAhead, saveBlobs } from "../../ledger/blobs";
import type { Context } from "../command";

type Store = (
  tx: Queries,
  appeal: Record<"id" | "kind" | "appellant" | "indexId", string>,
  now: Date,
) => Promise<LogEvent>;

/** Keeps a document with an appeal, exactly as it came. */
export async function prepareDocument(
  { workspace, actor }: Context,
  file: { name: string; bytes: Uint8Array },
  text: string,
): Promise<Store> {
  const blob = packBytes(file.bytes);
  const unsaved = await saveAhead(workspace.db, [blob]);
  return async (tx, { id, kind, appellant, indexId }, at) => {
    await saveBlobs(tx, unsaved);
    await tx.remark.create({
      data: {
        id: randomUUID(),
        subjectId: id,
        authorId: actor.id,
        text,
        fileName: file.name,
        fileHash: blob.hash,
        at,
      },
    });
    return {
      action: "add-appeal-document",
      summary: `Added a document to the ${kind} from ${appellant}`,
      indexId,
      reason: text,
      after: file.name,
      details: { appeal: id, file: blob.hash },
    };
  };
}
