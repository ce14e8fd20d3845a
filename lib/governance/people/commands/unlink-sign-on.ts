import { z } from "zod";
import type { LogEvent } from "../../../ledger/append";
import { command } from "../../command";
import { identifier, reason } from "../../fields";
import { Refusal } from "../../refusal";
import { isLinked, unlinkedMark } from "../sign-on";

/** For someone whose account at the provider has been replaced. The old account may have sessions, so all of theirs end. */
export const unlinkSignOn = command({
  name: "unlink-sign-on",
  permission: "administer",
  input: z.object({ userId: identifier, reason }),
  prepare({ userId, reason: why }) {
    return async (tx) => {
      const person = await tx.user.findUnique({ where: { id: userId } });
      if (!person) throw new Refusal("not-found", "There is no such person.");
      if (!person.providerSubject || !isLinked(person))
        throw new Refusal("conflict", `${person.name} is not linked to single sign-on.`);
      await tx.user.update({
        where: { id: userId },
        data: { providerSubject: unlinkedMark(userId), sessionEpoch: { increment: 1 } },
      });
      const event: LogEvent = {
        action: "unlink-sign-on",
        summary: `Unlinked ${person.name} from single sign-on`,
        reason: why,
        details: { userId, subject: person.providerSubject },
      };
      return { events: [event], response: {} };
    };
  },
});
