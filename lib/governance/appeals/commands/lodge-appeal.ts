import { randomUUID } from "node:crypto";
import { z } from "zod";
import { day, monthName, zoneName } from "../../../wording/format";
import { STANDINGS, type AppellantStanding } from "../appeals";
import { command } from "../../command";
import { calendarDate, identifier, reason, storableText } from "../../fields";
import { Refusal } from "../../refusal";
import { loadReview } from "../../reviews/load-review";
import { currentRulebook } from "../../rulebooks/current-rulebook";

/** Records an appeal or a complaint about a published review. Anyone may complain; the rules say who may appeal. */
export const lodgeAppeal = command({
  name: "lodge-appeal",
  permission: "handle",
  input: z.object({
    reviewId: identifier,
    kind: z.enum(["appeal", "complaint"]),
    appellant: storableText(200).min(1, "Say who it is from."),
    standing: z.enum(Object.keys(STANDINGS) as AppellantStanding[]),
    /** For a group of users, their organisations, one a line. */
    organisations: storableText(4000).default(""),
    grounds: reason,
    receivedOn: calendarDate,
  }),
  async prepare(input, { workspace }) {
    const { kind, standing, appellant, grounds } = input;
    const { publications, indexId, month, today, zone } = await loadReview(workspace, input.reviewId);
    if (publications.length === 0)
      throw new Refusal("conflict", "Nothing of that review has been published.");
    if (input.receivedOn > today)
      throw new Refusal(
        "invalid",
        `It cannot have been received in the future. It is ${day(today)}, ${zoneName(zone)}.`,
      );
    // Who may appeal is judged by the rules of the day on which they did.
    const { appeals, name } = await currentRulebook(workspace, indexId, input.receivedOn);
    if (kind === "appeal") {
      if (!appeals)
        throw new Refusal(
          "invalid",
          `The rules of ${name} provide for no appeals. Record it as a complaint.`,
        );
      if (standing === "other")
        throw new Refusal(
          "invalid",
          `Rule ${appeals.clause} gives them no standing to appeal. Record it as a complaint.`,
        );
      const different = new Set(
        input.organisations
          .split(/[\n;]/)
          .map((line) => line.trim().toLowerCase().replace(/\s+/g, " "))
          .filter(Boolean),
      ).size;
      if (standing === "users" && different < appeals.minimumUsers)
        throw new Refusal(
          "invalid",
          `Rule ${appeals.clause} needs users from ${appeals.minimumUsers} different organisations, and ${different} are named.`,
        );
    }

    return async (tx) => {
      const id = randomUUID();
      await tx.appeal.create({ data: { ...input, id, indexId } });
      const summary = `Recorded ${kind === "appeal" ? "an appeal" : "a complaint"} from ${appellant} about the ${monthName(month)} review of ${name}`;
      return {
        events: [
          {
            action: "lodge-appeal",
            summary,
            indexId,
            clause: kind === "appeal" ? appeals?.clause : null,
            reason: grounds,
            after: STANDINGS[standing],
            details: { appeal: id, review: input.reviewId },
          },
        ],
        response: { appealId: id },
      };
    };
  },
});
