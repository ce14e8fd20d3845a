import { z } from "zod";
import { command, type Commit } from "../../command";
import { identifier } from "../../fields";
import { issueInvitation } from "../../people/invitations";
import { Refusal } from "../../refusal";

/** For a lost invitation or a forgotten password. */
export const reinvitePerson = command({
  name: "reinvite-person",
  permission: "administer",
  input: z.object({ userId: identifier }),
  prepare({ userId }): Commit<{ token?: string }> {
    return async (tx, now) => {
      const person = await tx.user.findFirst({ where: { id: userId, active: true } });
      if (!person) throw new Refusal("not-found", "There is no such active person.");
      const event = {
        action: "reinvite-person",
        summary: `Issued a password link for ${person.name}`,
        details: { userId },
      };
      return { events: [event], response: {}, secret: { token: await issueInvitation(tx, userId, now) } };
    };
  },
});
