import { z } from "zod";
import type { LogEvent } from "../../../ledger/append";
import { packBytes, saveBlobs } from "../../../ledger/blobs";
import type { TimeZone } from "../../../market/time-zone";
import type { Rulebook } from "../../../rulebook/rulebook";
import { describeIndex } from "../../../wording/explain-rulebook";
import { counted } from "../../../wording/format";
import { command, type Context } from "../../command";
import { seriesOf } from "../../committees/committee";
import { storableText, uploadedFile } from "../../fields";
import { Refusal } from "../../refusal";
import { readRules } from "../../rulebooks/read-rules";
import { readClocks } from "../../rulebooks/today";

const MAX_CHARACTERS = 200_000;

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
      if (workspace.rulebooks.ids.includes(id) || (await tx.ownRulebook.findUnique({ where: { id } })))
        throw new Refusal("conflict", `There is already an index with the id ${id}.`);
      await saveBlobs(tx, [blob]);
      const series = seriesOf(rulebook);
      const zoneOfSeries = async (): Promise<TimeZone | undefined> =>
        (await readClocks({ ...workspace, db: tx })).zones.get(series);
      const before = await zoneOfSeries();
      await tx.ownRulebook.create({ data: { id, fileName: file.name, text } });
      if (before && (rulebook.zone ?? (await zoneOfSeries())) !== before)
        throw new Refusal(
          "invalid",
          `${file.name}: a series has one time zone. Write "zone: ${before}", which is that of ${series}, or name another series`,
        );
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

async function readOwnRulebook(context: Context, fileName: string, text: string): Promise<Rulebook> {
  const rulebook = await readRules(context, fileName, text);
  if (rulebook.id.includes("/") || rulebook.id.length > 80)
    throw new Refusal("invalid", `${fileName}: give the index a short id of letters, digits and hyphens`);
  if (rulebook.reviewedWith !== undefined)
    throw new Refusal(
      "invalid",
      `${fileName}: an index of your own is reviewed by itself, so leave out reviewedWith`,
    );
  return rulebook;
}
