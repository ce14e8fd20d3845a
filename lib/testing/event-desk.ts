import { proposalsFor } from "../governance/events/proposal";
import { readEvent } from "../governance/events/stored-event";
import { membershipOn } from "../queries/indices/membership";
import { committee, REASON, STANDARD } from "./committee";
import { line } from "./lines";
import { id, range } from "./market";

export const ASIA_TOP = {
  securities: range(1, 45).map((rank) =>
    line(id(rank), "HK", (100 - rank) * 1e9, { underlying: "all-world" }),
  ),
  cappingPrices: range(1, 45).map((rank) => ({ id: id(rank), price: (100 - rank) * 1e3 })),
};

/** A March review released, and short ways to act on the latest event in its series. */
export async function afterMarch(
  tables = STANDARD,
  indexId = "korea-tech-20",
  { beforeOpening, beforeRelease, connection } = {},
) {
  const c = await committee(connection);
  await beforeOpening?.(c);
  await c.open(tables, { indexId });
  await beforeRelease?.(c);
  await c.release();
  c.setDay("2026-04-14");
  let eventId;
  const proposal = async () => (await proposalsFor(c.workspace, await readEvent(c.db, eventId)))[0];
  const on = async () => ({ eventId, series: (await proposal()).series, hash: (await proposal()).hash });
  const manage = async (name, input) => c.run("manager", name, { ...(await on()), ...input });
  async function vote(...voters) {
    const motionId = (await proposal()).motion.id;
    for (const who of voters) await c.run(who, "vote-on-motion", { motionId, choice: "approve" });
  }
  return {
    ...c,
    proposal,
    manage,
    voteOn: vote,
    onEvent: on,
    turnToEvent: (other) => (eventId = other),
    record: async (facts, who = "manager") =>
      ([eventId] = (
        await c.run(who, "record-event", { announcedOn: "2026-04-14", date: "2026-04-20", ...facts })
      ).eventIds)[0],
    decide: (ruling) => manage("decide-event", { reason: REASON, ...ruling }),
    async pass() {
      await manage("submit-event");
      await vote("ann", "ben", "cat");
      await manage("release-event");
    },
    members: async (date) => (await membershipOn(c.workspace, indexId, date)).lines.map((held) => held.id),
  };
}
