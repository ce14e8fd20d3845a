import { z } from "zod";
import { changeAccess } from "../../access/change-access";
import { checkEntitlements } from "../../audience/audience";
import { command } from "../../command";
import { identifier, roles, storableText } from "../../fields";

/** People are deactivated, never deleted, because the log names them. */
export const changePerson = command({
  name: "change-person",
  permission: "administer",
  input: z.object({
    userId: identifier,
    roles,
    indexIds: z.array(identifier).optional(),
    active: z.boolean(),
    reason: storableText(4000).optional(),
  }),
  async prepare({ reason, ...access }, context) {
    const indexIds = await checkEntitlements(context.workspace, access);
    const change = { kind: "person", ...access, indexIds } as const;
    return (tx, now) => changeAccess(context, tx, { change, reason: reason || undefined }, now);
  },
});
