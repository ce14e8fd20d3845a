import { z } from "zod";
import type { BuiltFile } from "../exports/review-files";
import type { Context } from "../governance/command";
import { identifier, parseInput } from "../governance/fields";
import { Refusal } from "../governance/refusal";
import { indexPublications } from "../queries/audience/index-publications";
import { either } from "../wording/format";
import { reviewFile } from "./review-downloads";

export const WhichPublished = z.object({
  indexId: identifier,
  publication: z.coerce
    .number()
    .int()
    .min(1)
    .max(2 ** 31 - 1),
  file: identifier.describe("Its name in the list, such as constituents.csv."),
});

/** One of the files that `indexPublications` lists for an index, and no other. */
export async function publishedFile(context: Context, written: unknown): Promise<BuiltFile> {
  const { file, ...which } = parseInput(WhichPublished, written);
  const [found] = (await indexPublications(context.workspace, which)).publications;
  if (!found)
    throw new Refusal("not-found", "publication must be a number from this index's list of publications.");
  const names = found.files.map((own) => own.file);
  if (!names.includes(file)) throw new Refusal("not-found", `file must be ${either(names)}.`);
  return reviewFile(context, found.reviewId, file, String(found.publication));
}
