import { randomUUID } from "node:crypto";
import { z } from "zod";
import type { LogEvent } from "../../../ledger/append";
import { changeAccess, type Held } from "../../access/change-access";
import { command, type Commit } from "../../command";
import { email, personName, roles } from "../../fields";
import { issueInvitation } from "../invitations";
import { Refusal } from "../../refusal";
import { roleTitles } from "../../roles";

/** The person chooses their own password from a one-time link, so that no administrator ever knows it. */
export const addPerson = command({
  name: "add-person",
  permission: "administer",
  input: z.object({ name: personName, email, roles }),
  prepare(input, context): Commit<Held & { userId: string; token?: string }> {
    return async (tx, now) => {
      if (await tx.user.findUnique({ where: { email: input.email } })) {
        throw new Refusal("conflict", `${input.email} already has an account.`);
      }
      const { id } = await tx.user.create({ data: { id: randomUUID(), ...input, createdAt: now } });
      const event: LogEvent = {
        action: "add-person",
        summary: `Added ${input.name} (${input.email})`,
        after: roleTitles(input.roles),
        details: { userId: id },
      };
      const token = await issueInvitation(tx, id, now);
      const { events, response } = await changeAccess(
        context,
        tx,
        { change: { kind: "link", userId: id } },
        now,
      );
      return { events: [event, ...events], response: { userId: id, ...response }, secret: { token } };
    };
  },
});
