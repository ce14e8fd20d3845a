import { randomUUID } from "node:crypto";
import { z } from "zod";
import type { LogEvent } from "../../../ledger/append";
import { dateIn } from "../../../market/time-zone";
import { day, zoneName } from "../../../wording/format";
import { STANDINGS, type AppellantStanding } from "../appeals";
import { command } from "../../command";
import { attachment, calendarDate, reason, storableText } from "../../fields";
import { Refusal } from "../../refusal";
import { currentRulebook } from "../../rulebooks/current-rulebook";
import { zoneOfIndex } from "../../rulebooks/today";
import { describeMatter } from "../describe-matter";
import { findMatter, MatterFields } from "../find-matter";
import { idOfMatter } from "../matter";
import { prepareDocument } from "../store-document";

/** Records an appeal or a complaint, with any document that came with it. Anyone may complain; the rules say who may appeal. */
export const lodgeAppeal = command({
  name: "lodge-appeal",
  permission: "handle",
  input: MatterFields.extend({
    kind: z.enum(["appeal", "complaint"]),
    appellant: storableText(200).min(1, "Say who it is from."),
    standing: z.enum(Object.keys(STANDINGS) as AppellantStanding[]),
    /** For a group of users, their organisations, one a line. */
    organisations: storableText(4000).default(""),
    grounds: reason,
    receivedOn: calendarDate,
    files: attachment,
  }),
  async prepare(input, context) {
    const { workspace } = context;
    const { kind, standing, appellant, organisations, grounds, receivedOn, files } = input;
    const { matter, indexId } = await findMatter(workspace, input);
    const zone = await zoneOfIndex(workspace, indexId);
    const today = dateIn(zone, workspace.now());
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

    const { title } = await describeMatter(workspace, indexId, matter);
    const storeDocument =
      files.file && (await prepareDocument(context, files.file, `As received from ${appellant}.`));
    return async (tx, now) => {
      const [id, reviewId] = [randomUUID(), idOfMatter(matter)];
      const appeal = await tx.appeal.create({
        data: { id, indexId, reviewId, kind, standing, appellant, organisations, grounds, receivedOn },
      });
      const lodged: LogEvent = {
        action: "lodge-appeal",
        summary: `Recorded ${kind === "appeal" ? "an appeal" : "a complaint"} from ${appellant} about ${title}`,
        indexId,
        clause: kind === "appeal" ? appeals?.clause : null,
        reason: grounds,
        after: STANDINGS[standing],
        details: { appeal: id, review: matter.about === "review" ? reviewId : null, matter: reviewId },
      };
      const documents = storeDocument ? [await storeDocument(tx, appeal, now)] : [];
      return { events: [lodged, ...documents], response: { appealId: id } };
    };
  },
});
