import { expect, test } from "vitest";
import { runSimulatedFeed } from "../../demo/simulated-feed";
import { liveTasks } from "../../queries/inbox/live-tasks";
import { liveView } from "../../queries/live/live-view";
import { client } from "../../testing/api-client";
import { committee, REASON, STANDARD } from "../../testing/committee";
import { loadDaily, publishDaily } from "../../testing/daily-data";
import { openWorkspace } from "../workspace";

const indexId = "korea-tech-20";
const at = (time) => `2026-03-24T${time}Z`;

/** Korea Tech+ closed at 1,000 yesterday with every price at 1, and it is now 09:00 UTC, an hour before its close. */
async function trading() {
  const c = await committee();
  await c.open();
  const { result } = await c.release();
  c.setDay("2026-03-24");
  await loadDaily(c.context("manager"), {
    prices: STANDARD.securities.map(({ id }) => ({ id, date: "2026-03-23", price: 1 })),
  });
  await publishDaily(c.context("manager"));
  const weight = (id) => Number(result.lines.find((line) => line.id === id).weight);
  return { ...c, weight, ids: result.lines.map(({ id }) => id) };
}

test("a day of ticks through two servers: part, firm, held, released, indicative and closed", async () => {
  const { workspace, db, context, run, log, weight, ids, seat } = await trading();
  const { secret } = await run("manager", "create-token", { name: "Feed", scopes: ["ticks", "read"] });
  const other = await openWorkspace({ db, embedded: true }, workspace.rulebooks, false, workspace.notary);
  const [first, second] = [workspace, { ...other, now: workspace.now }].map((server) =>
    client(server, secret),
  );
  const send = async (server, time, prices) => {
    const ticks = Object.entries(prices).map(([id, price]) => ({ id, price, at: at(time) }));
    return (await server.post("/ticks", { prices: ticks })).body;
  };
  const live = async () => (await second.get(`/indices/${indexId}/live`)).body;

  const good = 1000 * (1 + 0.02 * weight("C01"));
  expect((await send(first, "09:00:00", { C01: 1.02 })).indices).toEqual([
    { indexId, status: "part", level: expect.closeTo(good, 9) },
  ]);
  await send(second, "09:00:01", Object.fromEntries(ids.filter((id) => id !== "C01").map((id) => [id, "1"])));
  expect(await live()).toMatchObject({ status: "firm", priced: 1, level: expect.closeTo(good, 9) });

  const prices = [
    { id: "C01", price: 9, at: at("08:59:59") },
    { id: "C02", price: 9, at: at("09:59:00") },
    { id: "C30", price: 9, at: at("09:00:00") },
  ];
  const { ignored, used } = (await second.post("/ticks", { prices })).body;
  expect([used, ...ignored.map(({ item, cause }) => `${item} ${cause}`)]).toEqual([
    0,
    "1 out-of-order",
    "2 future",
    "3 not-held",
  ]);
  const malformed = await first.post("/ticks", {
    prices: [prices[0], { ...prices[0], price: -1 }],
    rates: [{ currency: "GBX", perUsd: 80, at: "09:00" }],
  });
  expect(malformed.status).toBe(422);
  expect(malformed.body.problems.map(({ file, row, column, value }) => [file, row, column, value])).toEqual([
    ["prices", 2, "price", "-1"],
    ["rates", 1, "currency", "GBX"],
    ["rates", 1, "at", "09:00"],
  ]);

  await Promise.all([first, second].map((server) => send(server, "09:00:02", { C02: 0.5 })));
  expect(await live()).toMatchObject({ status: "held", level: expect.closeTo(good, 9) });
  expect(await log({ action: "hold-index" })).toMatchObject([
    {
      clause: "Appendix C",
      reason: expect.stringContaining("from 1 to 0.5, a move of −50.00% against a limit of 30%"),
    },
  ]);
  await seat();
  expect(await liveTasks(context("manager"))).toMatchObject([{ href: `/live?index=${indexId}` }]);
  expect(await liveTasks(context("dual"))).toEqual([]);

  const { spells, detail } = await liveView(context("manager"), indexId);
  const release = {
    holdId: spells[0].id,
    clause: "Appendix C",
    reason: REASON,
    accept: detail.figures.breaches,
  };
  await expect(run("dual", "release-hold", release)).rejects.toThrow("index manager of Asia Tech+");
  await expect(run("manager", "release-hold", { ...release, clause: "4.1" })).rejects.toThrow("under rule");
  await send(first, "09:00:03", { C03: 0.6 });
  await expect(run("manager", "release-hold", release)).rejects.toThrow(/not accepted.*C03/);
  await send(first, "09:00:04", { C03: 1 });
  await run("manager", "release-hold", release);
  const resumed = expect.closeTo(good - 500 * weight("C02"), 9);
  expect((await send(second, "09:00:05", { C02: 0.5 })).indices).toEqual([
    { indexId, status: "firm", level: resumed },
  ]);
  expect(await log({ action: "release-hold" })).toMatchObject([
    { actorId: "manager", reason: REASON, after: expect.stringContaining("Accepted as true") },
  ]);
  await expect(run("manager", "release-hold", release)).rejects.toThrow("has been released");

  await run("manager", "declare-indicative", { indexId, indicative: true, reason: REASON });
  expect(await live()).toMatchObject({ status: "indicative", level: resumed });
  await run("manager", "declare-indicative", { indexId, indicative: false, reason: REASON });
  expect(await liveTasks(context("manager"))).toEqual([]);

  const outsider = await run("dual", "create-token", { name: "Feed", scopes: ["ticks"] });
  expect((await send(client(workspace, outsider.secret), "09:00:06", { C01: 1 })).used).toBe(0);

  const later = (time) => client({ ...workspace, now: () => new Date(at(time)) }, secret);
  expect((await send(later("10:01:01"), "10:00:00", { C01: 1 })).ignored).toMatchObject([
    { cause: "outside-hours" },
  ]);
  expect((await later("23:00:00").get(`/indices/${indexId}/live`)).body).toMatchObject({
    status: "closed",
    date: "2026-03-24",
    level: resumed,
  });
});

test("the simulated feed runs on a Sunday night, holds only when asked to, and only in the demo", async () => {
  const { workspace, context } = await trading();
  await expect(runSimulatedFeed(workspace, indexId)).rejects.toThrow("Only the demo");
  const demo = { ...workspace, demo: true, now: () => new Date("2026-03-29T22:00:00Z") };
  const detail = async () => (await liveView({ ...context("ann"), workspace: demo }, indexId)).detail;
  await runSimulatedFeed(demo, indexId);
  const { points, level, ...before } = await detail();
  expect(before).toMatchObject({ status: "firm", inHours: false });
  expect([points.length, points[0].status]).toEqual([21, "part"]);
  await runSimulatedFeed(demo, indexId, true);
  expect(await detail()).toMatchObject({ status: "held", level });
});
