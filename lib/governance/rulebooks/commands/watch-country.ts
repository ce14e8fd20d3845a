import { z } from "zod";
import { countryName } from "../../../market/country";
import { statusOf } from "../../../rulebook/geography";
import { MARKET_STATUSES } from "../../../market/market-status";
import { command } from "../../command";
import { seriesOf } from "../../committees/committee";
import { requireManager } from "../../committees/guards";
import { countryCode, identifier, previewed, reason, statement } from "../../fields";
import { Refusal } from "../../refusal";
import { currentRulebook } from "../current-rulebook";
import { publishNotices, requireAsPreviewed } from "../../notices/publish-notices";
import { watchNotice, watchSummary } from "../rule-notices";

/** Puts a country on the watch list for a move to another status or, without `towards`, takes it off. */
export const watchCountry = command({
  name: "watch-country",
  permission: "prepare",
  input: z.object({
    indexId: identifier,
    country: countryCode,
    towards: z.enum([...MARKET_STATUSES, "unclassified"]).optional(),
    reason,
    statement,
    previewed,
  }),
  async prepare(input, { workspace, actor }) {
    const { indexId, country, towards, reason: why } = input;
    const rulebook = await currentRulebook(workspace, indexId, "latest");
    const clause = rulebook.reclassification?.clause;
    if (clause === undefined) throw new Refusal("invalid", `${rulebook.name} keeps no watch list.`);
    const status = statusOf(rulebook, country) ?? "unclassified";
    if (towards === status) throw new Refusal("invalid", `${countryName(country)} already has that status.`);

    return async (tx, now) => {
      await requireManager(tx, seriesOf(rulebook), actor);
      const { count } = await tx.watchedCountry.deleteMany({ where: { indexId, country } });
      if (Boolean(towards) === count > 0)
        throw new Refusal(
          "conflict",
          `${countryName(country)} is ${towards ? "already" : "not"} on the watch list.`,
        );
      if (towards)
        await tx.watchedCountry.create({ data: { indexId, country, towards, reason: why, since: now } });
      const notices = [await watchNotice(tx, rulebook, input)];
      requireAsPreviewed(notices, input.previewed);
      await publishNotices(tx, notices, now);
      return {
        events: [
          {
            action: "watch-country",
            summary: watchSummary(input),
            indexId,
            clause,
            reason: why,
            details: { country, towards: towards ?? null, statement: input.statement },
          },
        ],
        response: {},
      };
    };
  },
});
