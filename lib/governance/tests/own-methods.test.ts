import { expect, test } from "vitest";
import { verifyPack } from "../../evidence/verify-pack";
import { membershipOn } from "../../queries/indices/membership";
import { previewImport } from "../../queries/imports/import-preview";
import { packCapping } from "../../papers/pack-capping";
import { evidencePack } from "../../papers/review-downloads";
import { declaredBy } from "../../rulebook/columns";
import { committee, REASON } from "../../testing/committee";
import { files, id, ids, koreanLine, ladder, range } from "../../testing/market";
import { proposalsFor } from "../events/proposal";
import { readEvent } from "../events/stored-event";

const add = ({ run }, text) =>
  run("admin", "add-index", { files: { rulebook: { name: "own.yaml", bytes: Buffer.from(text) } } });

test("an index on a column of its own is previewed, determined, released and replayed", async () => {
  const team = await committee();
  await add(
    team,
    'id: mine\ncolumns: { yield: fraction, sector: text }\nweighting: { by: yield, clause: "5.1" }\ncapping: { groups: { sector: 40% } }',
  );
  const securities = range(1, 4).map((rank) =>
    koreanLine(id(rank), 100, { "Yield (%)": rank, sector: rank < 3 ? "A" : "B" }),
  );
  const cappingPrices = range(1, 4).map((rank) => ({ id: id(rank), price: rank }));
  const { rulebook } = await team.open({ securities, cappingPrices }, { indexId: "mine" });
  const { sample } = await previewImport(team.context("manager"), {
    files: files({ securities }),
    declared: declaredBy(rulebook),
  });
  expect(sample.rows[0][sample.columns.indexOf("yield")]).toBe("0.01");

  // Two sectors cannot hold everything at 40% each.
  expect((await team.items()).filter(({ kind }) => kind === "determination")).toMatchObject([
    { title: "weights beyond a limit" },
  ]);
  await team.load({
    securities: securities.map((line) => ({ ...line, sector: line.id === "C01" ? "C" : line.sector })),
  });
  const released = await team.release();
  expect(released.result.lines.map(({ id, weight }) => [id, Number(weight)])).toEqual([
    ["C02", expect.closeTo(0.4, 12)],
    ["C04", expect.closeTo(1.6 / 7, 12)],
    ["C01", expect.closeTo(0.2, 12)],
    ["C03", expect.closeTo(1.2 / 7, 12)],
  ]);
  expect(JSON.stringify(packCapping(released))).toContain(
    "weights are in proportion to yield, rule 5.1. No sector may weigh more than 40%",
  );
  const { bytes } = await evidencePack(team.context("auditor"), released.id);
  expect(verifyPack("pack.zip", bytes)).toMatchObject({ verified: true });
});

test("a ladder is reviewed from the top, and one vote on an event refills both rungs", async () => {
  const team = await committee();
  await add(team, "id: upper\nselection: { count: 2 }\nreplace: next-ranked");
  await add(team, "id: lower\nbelow: upper\nselection: { count: 2 }\nreplace: next-ranked");
  await expect(team.open({ securities: ladder(6) }, { indexId: "lower" })).rejects.toThrow(
    "Release the March 2026 review of upper first",
  );
  await team.open({ securities: ladder(6) }, { indexId: "upper" });
  await team.release();
  await team.open({}, { indexId: "lower" });
  await expect(team.override("C01", "force-in", "manager", "determination")).rejects.toThrow(
    "is held by upper",
  );
  const { id: reviewId } = await team.release();
  expect(await team.held()).toEqual(ids([3, 4]));
  expect(verifyPack("pack.zip", (await evidencePack(team.context("auditor"), reviewId)).bytes).verified).toBe(
    true,
  );

  team.setDay("2026-04-14");
  const {
    eventIds: [eventId],
  } = await team.run("manager", "record-event", {
    type: "delisting",
    id: "C01",
    announcedOn: "2026-04-14",
    date: "2026-04-20",
  });
  const proposals = async () => proposalsFor(team.workspace, await readEvent(team.db, eventId));
  const manage = async (name, input) =>
    team.run("manager", name, { eventId, series: "upper", hash: (await proposals())[0].hash, ...input });
  await manage("decide-event", { kind: "terms", effective: "2026-04-21", reason: REASON });
  await manage("submit-event");
  for (const who of ["ann", "ben"])
    await team.run(who, "vote-on-motion", { motionId: (await proposals())[0].motion.id, choice: "approve" });
  await manage("release-event");
  const held = async (index) =>
    (await membershipOn(team.workspace, index, "2026-04-21")).lines.map((line) => line.id);
  expect([await held("upper"), await held("lower"), (await proposals()).map(({ stage }) => stage)]).toEqual([
    ids([2, 3]),
    ids([4, 5]),
    ["released"],
  ]);
});
