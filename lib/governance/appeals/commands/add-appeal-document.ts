import { z } from "zod";
import { command } from "../../command";
import { attachment, identifier, storableText } from "../../fields";
import { Refusal } from "../../refusal";
import { prepareDocument } from "../store-document";

/** It may follow the decision, as the letter that tells of it does. */
export const addAppealDocument = command({
  name: "add-appeal-document",
  permission: "handle",
  input: z.object({
    appealId: identifier,
    text: storableText(4000).min(1, "Say what the document is."),
    files: attachment,
  }),
  async prepare({ appealId: id, text, files: { file } }, context) {
    if (!file) throw new Refusal("invalid", "Choose a file.");
    const appeal = await context.workspace.db.appeal.findUnique({ where: { id } });
    if (!appeal) throw new Refusal("not-found", "There is no such appeal.");
    const store = await prepareDocument(context, file, text);
    return async (tx, now) => ({ events: [await store(tx, appeal, now)], response: {} });
  },
});
