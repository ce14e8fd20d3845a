import { z } from "zod";
import type { LogEvent } from "../../../ledger/append";
import { changeAccess, type Held } from "../../access/change-access";
import { command, type Commit } from "../../command";
import { email, identifier, personName, storableText } from "../../fields";
import { Refusal } from "../../refusal";

/** A name is corrected at once. An address is a way into the account, so it changes as any other access does. */
export const correctPerson = command({
  name: "correct-person",
  permission: "administer",
  input: z.object({
    userId: identifier,
    name: personName.optional(),
    email: email.optional(),
    reason: storableText(4000).optional(),
  }),
  prepare({ userId, name, email: address, reason: given }, context): Commit<Held> {
    const reason = given || undefined;
    return async (tx, now) => {
      const person = await tx.user.findUnique({ where: { id: userId } });
      if (!person) throw new Refusal("not-found", "There is no such person.");
      const renamed: LogEvent[] = [];
      if (name && name !== person.name) {
        await tx.user.update({ where: { id: userId }, data: { name } });
        const summary = `Corrected the name of ${person.name}`;
        renamed.push({
          action: "correct-person",
          summary,
          reason,
          before: person.name,
          after: name,
          details: { userId },
        });
      }
      if (!address || address === person.email) {
        if (renamed.length === 0) throw new Refusal("conflict", "Nothing has been changed.");
        return { events: renamed, response: {} };
      }
      const change = { kind: "address", userId, email: address } as const;
      const { events, response } = await changeAccess(context, tx, { change, reason }, now);
      return { events: [...renamed, ...events], response };
    };
  },
});
