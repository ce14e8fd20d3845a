import type { BuiltFile } from "../exports/review-files";
import { requireEntitled } from "../governance/audience/audience";
import type { Context } from "../governance/command";
import { Refusal } from "../governance/refusal";
import { currentRulebook } from "../governance/rulebooks/current-rulebook";
import type { Workspace } from "../governance/workspace";
import { indexProfile } from "../queries/audience/index-profile";
import { publicProfile } from "../queries/audience/public-index";
import { constituentFile } from "../queries/indices/released-files";
import { levelFile } from "../queries/levels/level-files";
import { trackerFile } from "../queries/levels/tracker-files";
import { factsheetFile } from "./factsheet";
import { printMethodology } from "./methodology";
import { publishedFile } from "./published-file";

async function paperOf(workspace: Workspace, indexId: string, file: string): Promise<BuiltFile> {
  if (file === "factsheet.pdf") return factsheetFile(workspace, await indexProfile(workspace, indexId));
  if (file === "methodology.pdf")
    return printMethodology(workspace, await currentRulebook(workspace, indexId));
  throw new Refusal("not-found", "There is no such file.");
}

export async function publicFile(workspace: Workspace, indexId: string, file: string): Promise<BuiltFile> {
  return paperOf(workspace, (await publicProfile(workspace, indexId)).id, file);
}

/** Every download of a subscriber's pages. The index is always that of the address, whatever the query says. */
export async function subscriberFile(
  context: Context,
  indexId: string,
  file: string,
  query: Record<string, string>,
): Promise<BuiltFile> {
  await requireEntitled(context, indexId);
  const which = { ...query, indexId };
  if (file === "daily") return trackerFile(context, which);
  if (file === "constituents") return constituentFile(context, which);
  if (file === "review") return publishedFile(context, which);
  if (/^(levels|valuation)\./.test(file))
    return levelFile(context, indexId, file, { date: query.date, version: query.version });
  return paperOf(context.workspace, indexId, file);
}
