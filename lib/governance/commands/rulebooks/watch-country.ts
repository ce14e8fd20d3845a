import { z } from "zod";
import { countryName } from "../../../market/country";
import { statusOf } from "../../../rulebook/geography";
import { MARKET_STATUSES } from "../../../market/market-status";
import { STATUS_NAMES } from "../../../wording/name-cut";
import { command } from "../../command";
import { seriesOf } from "../../committees/committee";
import { requireManager } from "../../committees/guards";
import { countryCode, identifier, reason } from "../../fields";
import { publishNotice } from "../../messages/publish-notice";
import { Refusal } from "../../refusal";
import { currentRulebook } from "../../rulebooks/current-rulebook";

/** Puts a country on the watch list for a move to another status or, without `towards`, takes it off. */
export const watchCountry = command({
  name: "watch-country",
  permission: "prepare",
  input: z.object({
    indexId: identifier,
    country: countryCode,
    towards: z.enum([...MARKET_STATUSES, "unclassified"]).optional(),
    reason,
  }),
  async prepare({ indexId, country, towards, reason: why }, { workspace, actor }) {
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
      const summary = towards
        ? `Put ${countryName(country)} on the watch list, for a move to ${STATUS_NAMES[towards]?.toLowerCase()}`
        : `Took ${countryName(country)} off the watch list`;
      await publishNotice(
        tx,
        { indexId, kind: "watch-list", title: `${rulebook.name}: watch list`, body: `${summary}.\n\n${why}` },
        now,
      );
      return {
        events: [
          {
            action: "watch-country",
            summary,
            indexId,
            clause,
            reason: why,
            details: { country, towards: towards ?? null },
          },
        ],
        response: {},
      };
    };
  },
});
