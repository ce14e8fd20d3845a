import { expect, test } from "vitest";
import { inbox } from "../../queries/inbox/inbox";
import { everyIndexStatus } from "../../queries/indices/index-status";
import { membershipOn } from "../../queries/indices/membership";
import { keyDates } from "../../queries/schedule/key-dates";
import { committee, REASON, STANDARD } from "../../testing/committee";
import { loadDaily, publishDaily } from "../../testing/daily-data";
import { afterMarch } from "../../testing/event-desk";
import { weekdays } from "../../testing/lines";
import { upgradedWorkspace } from "../../testing/version-2";
import { latestPublication } from "../levels/publications";

const INDEX = "korea-tech-20";
const listed = async (c) => (await everyIndexStatus(c.context("manager"))).map(({ rulebook }) => rulebook.id);

test("a new workspace lists every series until it chooses, and an older one is not asked", async () => {
  const c = await committee();
  expect([(await listed(c)).length, (await c.db.workspace.findFirst()).seriesChosen]).toEqual([11, false]);
  await expect(c.run("admin", "choose-series", { series: ["Asia"] })).rejects.toThrow("no series “Asia”");
  await c.run("admin", "choose-series", { series: ["Asia Top"] });
  expect(await listed(c)).toEqual(["asia-top", "asia-top-capped"]);
  await expect(c.open()).rejects.toThrow("is hidden");

  await c.run("admin", "hide-index", { indexId: "asia-top", hidden: true });
  await c.run("admin", "hide-index", { indexId: INDEX, hidden: false });
  expect(await listed(c)).toEqual([INDEX]);
  await c.open();
  await expect(c.run("admin", "choose-series", {})).rejects.toThrow("is open");
  await c.release();
  await expect(c.run("admin", "hide-index", { indexId: INDEX, hidden: true })).rejects.toThrow(
    "must retire it first",
  );

  const old = await upgradedWorkspace();
  expect([(await listed(old)).length, (await old.db.workspace.findFirst()).seriesChosen]).toEqual([11, true]);
});

test("a retired index has a notice, no later level, event, file or review, and keeps its record", async () => {
  const c = await afterMarch();
  const propose = (indexId, terms) =>
    c.run("manager", "propose-rule-change", {
      indexId,
      title: "Retirement",
      rationale: REASON,
      effectiveOn: "2026-04-20",
      ...terms,
    });
  await expect(propose("geis", { retire: true })).rejects.toThrow("is drawn from this index");
  const { changeId } = await propose(INDEX, { retire: true });
  await c.run("manager", "record-consultation", { changeId, party: "Its trackers", response: REASON });
  for (const who of ["ann", "ben"]) await c.run(who, "vote-on-rule-change", { changeId, choice: "approve" });
  expect((await c.db.notice.findFirst({ where: { kind: "rule-change" } })).body).toContain(
    "retired from 20 Apr 2026",
  );
  await expect(propose(INDEX, { retire: true })).rejects.toThrow("can change no more");
  const hide = () => c.run("admin", "hide-index", { indexId: INDEX, hidden: true });
  await expect(hide()).rejects.toThrow("runs until it is retired");

  c.setDay("2026-09-14");
  const manager = c.context("manager");
  const prices = weekdays("2026-04-15", "2026-04-22").flatMap((date) =>
    STANDARD.securities.map(({ id }) => ({ id, date, price: 1 })),
  );
  await loadDaily(manager, { prices });
  await publishDaily(manager, INDEX);
  expect((await latestPublication(c.db, INDEX)).through).toBe("2026-04-17");
  await c.record({ type: "split", id: "C05", ratio: 2, announcedOn: "2026-05-04", date: "2026-05-11" });
  expect(await c.proposal()).toBeUndefined();
  await expect(c.open({ ...STANDARD, members: [] }, { month: "2026-09" })).rejects.toThrow(
    "retired from 20 Apr 2026",
  );
  const mentions = JSON.stringify([
    await inbox(manager, await everyIndexStatus(manager)),
    await keyDates(manager),
  ]);
  expect(mentions).not.toContain("Korea Tech+ 20 Capped, September");

  await hide();
  expect(await listed(c)).not.toContain(INDEX);
  expect(await c.members("2026-04-17")).toHaveLength(20);
  expect(await membershipOn(c.workspace, INDEX, "2026-04-20")).toBeNull();
});
