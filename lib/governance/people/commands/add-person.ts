import { randomUUID } from "node:crypto";
import { z } from "zod";
import type { LogEvent } from "../../../ledger/append";
import { describeAccess } from "../../access/access-change";
import { changeAccess, type Held } from "../../access/change-access";
import { checkEntitlements } from "../../audience/audience";
import { command, type Commit } from "../../command";
import { email, identifier, personName, roles } from "../../fields";
import { issueInvitation } from "../invitations";
import { Refusal } from "../../refusal";

/** The person chooses their own password from a one-time link, so that no administrator ever knows it. */
export const addPerson = command({
  name: "add-person",
  permission: "administer",
  input: z.object({ name: personName, email, roles, indexIds: z.array(identifier).optional() }),
  async prepare(given, context): Promise<Commit<Held & { userId: string; token?: string }>> {
    const input = { ...given, indexIds: (await checkEntitlements(context.workspace, given)) ?? [] };
    return async (tx, now) => {
      if (await tx.user.findUnique({ where: { email: input.email } })) {
        throw new Refusal("conflict", `${input.email} already has an account.`);
      }
      const { id } = await tx.user.create({ data: { id: randomUUID(), ...input, createdAt: now } });
      const event: LogEvent = {
        action: "add-person",
        summary: `Added ${input.name} (${input.email})`,
        after: describeAccess({ ...input, active: true }),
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
