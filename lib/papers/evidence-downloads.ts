import { z } from "zod";
import { buildClaimPack, type Case } from "../evidence/build-claim-pack";
import { eventCase } from "../evidence/cases/event-case";
import { levelsCase, publicationCase } from "../evidence/cases/level-cases";
import { ruleChangeCase } from "../evidence/cases/rule-change-case";
import type { BuiltFile } from "../exports/review-files";
import type { Context } from "../governance/command";
import { calendarDate, identifier, parseInput } from "../governance/fields";
import { calculatedAs, latestPublication } from "../governance/levels/publications";
import { Refusal } from "../governance/refusal";
import { hasPack } from "../ledger/has-pack";
import { evidencePack } from "./review-downloads";

const number = (what: string): z.ZodType<number> =>
  z.coerce.number(`Give the number of ${what}.`).pipe(z.int32(`Give the number of ${what}.`));
const OfEntry = z.object({ entry: number("the log entry that released it") });
const OfLevels = z
  .object({
    index: identifier,
    from: calendarDate,
    to: calendarDate,
    version: number("a version").optional(),
  })
  .refine(({ from, to }) => from <= to, "The period ends before it begins.");

/** The pack of whatever a log `entry` released, or of an `index`'s levels `from` one day `to` another. */
export async function evidenceOf(context: Context, query: Record<string, string>): Promise<BuiltFile> {
  const { workspace } = context;
  if (query.index !== undefined) return buildClaimPack(workspace, await periodCase(context, query));
  const entry = await workspace.db.ledgerEntry.findUnique({
    where: { seq: parseInput(OfEntry, query).entry },
  });
  if (!entry || !hasPack(entry))
    throw new Refusal("not-found", "That entry released nothing that has an evidence pack.");
  switch (entry.action) {
    case "release-event":
      return buildClaimPack(workspace, await eventCase(workspace, entry));
    case "release-rule-change":
      return buildClaimPack(workspace, await ruleChangeCase(context, entry));
    case "publish-levels":
    case "release-recalculation":
      return buildClaimPack(workspace, await publicationCase(workspace, entry));
    default:
      return evidencePack(context, entry.reviewId ?? "", String(entry.seq));
  }
}

async function periodCase({ workspace }: Context, query: unknown): Promise<Case> {
  const { index, version, ...period } = parseInput(OfLevels, query);
  const { family } = await calculatedAs(workspace, index);
  const publication = await latestPublication(workspace.db, family.id, version);
  if (!publication)
    throw new Refusal(
      "not-found",
      `${family.name} has no published levels${version === undefined ? "" : ` of version ${version}`}.`,
    );
  return levelsCase(workspace, publication, period);
}
