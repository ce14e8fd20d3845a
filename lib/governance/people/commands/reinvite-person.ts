import { z } from "zod";
import type { LogEvent } from "../../../ledger/append";
import { changeAccess, type Held } from "../../access/change-access";
import { command, type Commit } from "../../command";
import { identifier } from "../../fields";
import { issueInvitation } from "../invitations";
import { Refusal } from "../../refusal";

/** For a lost invitation or a forgotten password. */
export const reinvitePerson = command({
  name: "reinvite-person",
  permission: "administer",
  input: z.object({ userId: identifier }),
  prepare({ userId }, context): Commit<Held & { token?: string }> {
    return async (tx, now) => {
      const person = await tx.user.findFirst({ where: { id: userId, active: true } });
      if (!person) throw new Refusal("not-found", "There is no such active person.");
      const event: LogEvent = {
        action: "reinvite-person",
        summary: `Issued a password link for ${person.name}`,
        details: { userId },
      };
      const token = await issueInvitation(tx, userId, now);
      const { events, response } = await changeAccess(context, tx, { change: { kind: "link", userId } }, now);
      return { events: [event, ...events], response, secret: { token } };
    };
  },
});
