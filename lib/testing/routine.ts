import { ALL_SCOPES } from "../governance/routine/scope";
import { routineView } from "../queries/routine/routine-view";
import { REASON } from "./committee";

/** Short ways to work the routine list, in a workspace of `committee()`. Manager submits, and Dual checks. */
export function routineDesk(c) {
  const view = (who = "manager") => routineView(c.context(who));
  const list = async (who) => (await view(who)).rows;
  return {
    view,
    list,
    async delegate(terms = {}) {
      const given = {
        series: "Asia Tech+",
        scope: ALL_SCOPES,
        until: "2026-12-31",
        reason: REASON,
        ...terms,
      };
      const { delegationId, motionId } = await c.run("manager", "propose-delegation", given);
      for (const who of ["ann", "ben", "cat"])
        await c.run(who, "vote-on-motion", { motionId, choice: "approve" });
      await c.run("manager", "release-delegation", { delegationId });
      return delegationId;
    },
    submitList: async (rows, who = "manager") =>
      c.run(who, "submit-routine", { rows: rows ?? (await list()) }),
    releaseList: async (rows, more = {}, who = "dual") =>
      c.run(who, "release-routine", { rows: rows ?? (await list()), ...more }),
  };
}
