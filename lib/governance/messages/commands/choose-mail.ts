import { z } from "zod";
import type { LogEvent } from "../../../ledger/append";
import { command } from "../../command";

/** It is logged, because whether a member was to be told of a vote can matter later. */
export const chooseMail = command({
  name: "choose-mail",
  permission: "account",
  input: z.object({ tasks: z.boolean(), notices: z.boolean() }),
  prepare(choice, { actor: { id: userId } }) {
    return async (tx) => {
      await tx.mailChoice.upsert({ where: { userId }, create: { userId, ...choice }, update: choice });
      const state = (on: boolean): string => (on ? "on" : "off");
      const event: LogEvent = {
        action: "choose-mail",
        summary: "Chose which e-mail they get",
        after: `What awaits them: ${state(choice.tasks)}. Notices: ${state(choice.notices)}.`,
        details: choice,
      };
      return { events: [event], response: {} };
    };
  },
});
