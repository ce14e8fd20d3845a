import { z } from "zod";
import type { LogEvent } from "../../../ledger/append";
import { packBytes, saveBlobs } from "../../../ledger/blobs";
import { describeIndex } from "../../../wording/explain-rulebook";
import { counted } from "../../../wording/format";
import { command } from "../../command";
import { storableText, uploadedFile } from "../../fields";
import { Refusal } from "../../refusal";
import { MAX_CHARACTERS, readOwnRulebook, storeOwnIndex } from "../own-index";

/** Adds an index of the workspace's own, from a rulebook file. */
export const addIndex = command({
  name: "add-index",
  permission: "administer",
  input: z.object({ files: z.object({ rulebook: uploadedFile }) }),
  async prepare({ files: { rulebook: file } }, context) {
    const { workspace } = context;
    const text = new TextDecoder().decode(file.bytes);
    if (text.length > MAX_CHARACTERS)
      throw new Refusal(
        "invalid",
        `${file.name} has more than ${counted(MAX_CHARACTERS, "character")}, which is the limit for a rulebook.`,
      );
    if (!storableText(MAX_CHARACTERS).safeParse(text).success)
      throw new Refusal("invalid", `${file.name} is not a YAML rulebook in UTF-8.`);
    const rulebook = await readOwnRulebook(context, file.name, text);
    const { id } = rulebook;
    const blob = packBytes(file.bytes);

    return async (tx) => {
      await storeOwnIndex({ ...workspace, db: tx }, rulebook, file.name, text);
      await saveBlobs(tx, [blob]);
      const event: LogEvent = {
        action: "add-index",
        summary: `Added the index ${rulebook.name}`,
        indexId: id,
        after: describeIndex(rulebook),
        details: { file: blob.hash },
      };
      return { events: [event], response: { indexId: id } };
    };
  },
});
