import { z } from "zod";
import { command } from "../../command";
import { identifier, roles } from "../../fields";
import { Refusal } from "../../refusal";
import { roleTitles } from "../../roles";

/** People are deactivated, never deleted, because the log names them. */
export const changePerson = command({
  name: "change-person",
  permission: "administer",
  input: z.object({ userId: identifier, roles, active: z.boolean() }),
  prepare({ userId, ...access }) {
    return async (tx) => {
      const person = await tx.user.findUnique({ where: { id: userId } });
      if (!person) throw new Refusal("not-found", "There is no such person.");
      const [before, after] = [describeAccess(person), describeAccess(access)];
      if (before === after) throw new Refusal("conflict", "Nothing has been changed.");

      await tx.user.update({
        where: { id: userId },
        data: { ...access, sessionEpoch: { increment: access.active ? 0 : 1 } },
      });
      const administrators = {
        active: true,
        roles: { has: "administrator" },
        OR: [{ passwordHash: { not: null } }, { providerSubject: { not: null } }],
      };
      if ((await tx.user.count({ where: administrators })) === 0) {
        throw new Refusal("conflict", "The workspace must keep an administrator who can sign in.");
      }
      const event = {
        action: "change-person",
        summary: `Changed the access of ${person.name}`,
        before,
        after,
        details: { userId },
      };
      return { events: [event], response: {} };
    };
  },
});

function describeAccess(access: { roles: readonly string[]; active: boolean }): string {
  return `${roleTitles(access.roles)}${access.active ? "" : " (deactivated)"}`;
}
