import { z } from "zod";
import { command } from "../../command";
import { password } from "../../fields";
import { hashPassword, passwordMatches } from "../passwords";
import { Refusal } from "../../refusal";

/** Ends every session of the person, this one included. */
export const changePassword = command({
  name: "change-password",
  permission: "account",
  input: z.object({ currentPassword: z.string().max(1000), password }),
  async prepare(input, { workspace, actor }) {
    const where = { id: actor.id };
    const stored = (await workspace.db.user.findUnique({ where }))?.passwordHash;
    if (!(await passwordMatches(input.currentPassword, stored)))
      throw new Refusal("invalid", "The current password is wrong.");
    const passwordHash = await hashPassword(input.password);
    return async (tx) => {
      await tx.user.update({ where, data: { passwordHash, sessionEpoch: { increment: 1 } } });
      return { events: [{ action: "change-password", summary: "Changed their password" }], response: {} };
    };
  },
});
