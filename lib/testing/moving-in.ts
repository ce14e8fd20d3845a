import { proposalsFor } from "../governance/events/proposal";
import { readEvent } from "../governance/events/stored-event";
import { REASON } from "./committee";
import { files, ladder } from "./market";

/** Twenty lines at a dollar each. C01 counts for half of a quarter of its shares, and the others in full. */
export const MEMBERS = ladder(20).map((line, place) => ({
  ...line,
  investability: place === 0 ? "0.25" : "1",
  capping_factor: place === 0 ? "0.5" : "1",
}));

/** Short ways to bring an index into a `committee()`'s workspace, and to pass an event on it. */
export function movingIn(c, indexId = "korea-tech-20") {
  const propose = ({ date = "2026-04-10", capital = 2500, total, net, members = MEMBERS, ...rest } = {}) => {
    const { reserve, earlier, who = "manager", ...input } = rest;
    return c.run(who, "propose-opening", {
      ...{ indexId, date, levels: { [indexId]: { capital, total, net } }, reason: REASON },
      files: files({ members, reserve, earlier }),
      ...input,
    });
  };
  async function approve(motionId) {
    for (const who of ["ann", "ben"]) await c.run(who, "vote-on-motion", { motionId, choice: "approve" });
  }
  async function bringIn(given?) {
    const proposed = await propose(given);
    await approve(proposed.motionId);
    await c.run("manager", "release-opening", { indexId, hash: proposed.hash });
    return proposed;
  }
  const proposal = async (eventId) => (await proposalsFor(c.workspace, await readEvent(c.db, eventId)))[0];
  const record = async (facts) =>
    (await c.run("manager", "record-event", { announcedOn: "2026-04-08", ...facts })).eventIds[0];
  async function pass(eventId) {
    const { series, hash } = await proposal(eventId);
    await c.run("manager", "submit-event", { eventId, series, hash });
    await approve((await proposal(eventId)).motion.id);
    await c.run("manager", "release-event", { eventId, series, hash });
  }
  const addIndex = (text) =>
    c.run("admin", "add-index", { files: { rulebook: { name: "own.yaml", bytes: Buffer.from(text) } } });
  return { addIndex, propose, approve, bringIn, proposal, record, pass };
}
