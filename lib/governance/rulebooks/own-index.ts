import { z } from "zod";
import type { Queries } from "../../db/database";
import type { Rulebook } from "../../rulebook/rulebook";
import { seriesZone } from "../../rulebook/series-zone";
import { counted } from "../../wording/format";
import type { Context } from "../command";
import { seriesOf } from "../committees/committee";
import { storableText } from "../fields";
import { Refusal } from "../refusal";
import type { Workspace } from "../workspace";
import { readRules } from "./read-rules";
import { everyFile, readStoredRules } from "./stored-rules";

type Library = Pick<Workspace, "rulebooks"> & { db: Queries };

export const MAX_CHARACTERS = 200_000;
export const DRAFT_RULES = "The draft";

/** Its spaces are kept, because YAML goes by them. */
export const rulesText = z
  .string()
  .max(MAX_CHARACTERS, `A rulebook may have at most ${counted(MAX_CHARACTERS, "character")}.`)
  .refine((text) => storableText(MAX_CHARACTERS).safeParse(text).success, "The rules are not plain text.");

export async function readOwnRulebook(context: Context, fileName: string, text: string): Promise<Rulebook> {
  const rulebook = await readRules(context, fileName, text);
  if (rulebook.id.includes("/") || rulebook.id.length > 80)
    throw new Refusal("invalid", `${fileName}: give the index a short id of letters, digits and hyphens`);
  if (rulebook.reviewedWith !== undefined)
    throw new Refusal(
      "invalid",
      `${fileName}: leave out reviewedWith, and list this index under the weightings of the other`,
    );
  return rulebook;
}

/** Refuses an index whose id is taken, or which would give its series a second time zone. */
export async function requireRoomFor(
  workspace: Library,
  rulebook: Rulebook,
  fileName: string,
): Promise<void> {
  const [files, series] = [everyFile(await readStoredRules(workspace, "")), seriesOf(rulebook)];
  const taken = [rulebook, ...(rulebook.weightings ?? [])].find(({ id }) =>
    files.some((file) => file.id === id),
  );
  if (taken) throw new Refusal("conflict", `There is already an index with the id ${taken.id}.`);
  const others = files.filter((file) => seriesOf(file) === series);
  const before = others.length > 0 && seriesZone(others);
  if (before && (rulebook.zone ?? seriesZone([...others, rulebook])) !== before)
    throw new Refusal(
      "invalid",
      `${fileName}: a series has one time zone. Write "zone: ${before}", which is that of ${series}, or name another series`,
    );
}

export async function storeOwnIndex(
  workspace: Library,
  rulebook: Rulebook,
  fileName: string,
  text: string,
): Promise<void> {
  await requireRoomFor(workspace, rulebook, fileName);
  await workspace.db.ownRulebook.create({ data: { id: rulebook.id, fileName, text } });
}
