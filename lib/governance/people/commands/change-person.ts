import { z } from "zod";
import { changeAccess } from "../../access/change-access";
import { command } from "../../command";
import { identifier, roles, storableText } from "../../fields";

/** People are deactivated, never deleted, because the log names them. */
export const changePerson = command({
  name: "change-person",
  permission: "administer",
  input: z.object({ userId: identifier, roles, active: z.boolean(), reason: storableText(4000).optional() }),
  prepare({ reason, ...access }, context) {
    const change = { kind: "person", ...access } as const;
    return (tx, now) => changeAccess(context, tx, { change, reason: reason || undefined }, now);
  },
});
