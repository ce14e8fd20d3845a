import { z } from "zod";
import { canonicalJson, sha256 } from "../../../ledger/hash";
import { day, upperFirst } from "../../../wording/format";
import { command } from "../../command";
import { seriesOf } from "../../committees/committee";
import { requireManager, requireSeries } from "../../committees/guards";
import { latestMotion, putMotion } from "../../committees/motion";
import { calendarDate, identifier, reason } from "../../fields";
import { Refusal, refuseIf } from "../../refusal";
import { delegationSubject } from "../delegation";
import { ALL_SCOPES, describeScope } from "../scope";
import { everyRulebook } from "../../rulebooks/current-rulebook";
import { readClocks } from "../../rulebooks/today";

/** It gives up the committee's vote on much, so it needs the higher quorum. A second proposal replaces the first. */
export const proposeDelegation = command({
  name: "propose-delegation",
  permission: "prepare",
  input: z.object({
    series: identifier,
    scope: z
      .array(z.enum(ALL_SCOPES), "Choose what it covers.")
      .min(1, "Choose what it covers.")
      .transform((chosen) => ALL_SCOPES.filter((scope) => chosen.includes(scope))),
    until: calendarDate,
    reason,
  }),
  async prepare({ series, scope, until, reason: note }, { workspace, actor }) {
    await requireSeries(workspace, series);
    if (until < (await readClocks(workspace)).todayOf(series))
      throw new Refusal("invalid", `${day(until)} has passed. Give the delegation's last day.`);
    // The index puts its entries into that committee's minutes.
    const indexId = (await everyRulebook(workspace)).find((own) => seriesOf(own) === series)?.id ?? null;
    const hash = sha256(canonicalJson({ series, scope, until }));

    return async (tx, now) => {
      await requireManager(tx, series, actor);
      const subjectId = await delegationSubject(tx, series);
      const open = await latestMotion(tx, subjectId);
      refuseIf(open?.outcome === null && open.hash === hash ? "This is before the committee already." : null);
      const id = (await tx.delegation.count()) + 1;
      const motionId = await putMotion(
        tx,
        {
          ...{ kind: "delegation", series, indexId, subjectId, hash, note, byId: actor.id },
          title: `Delegation ${id}: ${describeScope(scope)} in ${series}, until ${day(until)}`,
          path: `/committees#delegation-${id}`,
          preparerIds: [actor.id],
          departs: true,
          needsChair: false,
        },
        now,
      );
      await tx.delegation.create({ data: { id, series, motionId, scope, until } });
      const event = {
        action: "propose-delegation",
        summary: `Put delegation ${id} to the ${series} committee`,
        indexId,
        reason: note,
        after: `${upperFirst(describeScope(scope))}, until ${day(until)}`,
        details: { delegation: id, series, scope, until, subject: subjectId, hash },
      } as const;
      return { events: [event], response: { delegationId: id, motionId } };
    };
  },
});
