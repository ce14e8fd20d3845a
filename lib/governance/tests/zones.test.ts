import { expect, test } from "vitest";
import { canonicalJson } from "../../ledger/hash";
import { membershipOn } from "../../queries/indices/membership";
import { keyDates } from "../../queries/schedule/key-dates";
import { writeRulebook } from "../../rulebook/write-rulebook";
import { committee, REASON, STANDARD } from "../../testing/committee";
import { rulebooks } from "../../testing/market";
import { loadReview } from "../reviews/load-review";
import { whyFixed } from "../reviews/policy";
import { currentRulebook } from "../rulebooks/current-rulebook";
import { hasOutdatedRulebook } from "../rulebooks/outdated-rulebook";
import { readClocks } from "../rulebooks/today";

// Hong Kong is eight hours ahead of UTC all year, so its days begin at 16:00 UTC.
async function clocked() {
  const team = await committee();
  const at = (moment) => (team.workspace.now = () => new Date(moment));
  const add = (text) =>
    team.run("admin", "add-index", { files: { rulebook: { name: "own.yaml", bytes: Buffer.from(text) } } });
  return { ...team, at, add };
}

test("a complaint, a deadline and an effective date go by the day in the series' zone", async () => {
  const { open, approve, announce, act, review, run, at, workspace } = await clocked();
  const { id: reviewId } = await open();
  await approve();
  await announce("2026-03-13");
  const complain = () =>
    run("manager", "lodge-appeal", {
      ...{ reviewId, kind: "complaint", appellant: "A fund", standing: "other" },
      ...{ grounds: REASON, receivedOn: "2026-03-14" },
    });
  at("2026-03-13T15:59:59Z");
  await expect(complain()).rejects.toThrow("in the future. It is 13 Mar 2026, Hong Kong time.");
  expect(whyFixed(await review())).toBeNull();
  at("2026-03-13T16:00:00Z");
  await complain();
  expect(whyFixed(await review())).toContain("could be revised until 13 Mar 2026");

  await act("manager", "release-review");
  const state = async () => [(await review()).stage, (await membershipOn(workspace, "korea-tech-20"))?.date];
  at("2026-03-22T15:59:59Z");
  expect(await state()).toEqual(["released", undefined]);
  at("2026-03-22T16:00:00Z");
  expect(await state()).toEqual(["effective", "2026-03-23"]);
});

test("a change of rules cannot start on a day that has ended in its zone, and starts at that zone's midnight", async () => {
  const { run, at, workspace } = await clocked();
  const rules = writeRulebook(rulebooks.load("korea-tech-20")).replace("enterAt: 15", "enterAt: 13");
  const propose = (effectiveOn, more = "") =>
    run("manager", "propose-rule-change", {
      ...{ indexId: "korea-tech-20", title: "Narrow the entry", rationale: REASON },
      ...{ effectiveOn, rules: rules + more },
    });
  at("2026-03-09T23:00:00Z");
  await expect(propose("2026-03-09")).rejects.toThrow("in the past");
  await expect(propose("2026-04-01", "zone: Asia/Seoul\n")).rejects.toThrow("cannot change the zone");
  const { changeId } = await propose("2026-04-01");
  await run("manager", "record-consultation", { changeId, party: "Users", response: REASON });
  for (const who of ["ann", "ben"]) await run(who, "vote-on-rule-change", { changeId, choice: "approve" });
  const enterAt = async () => (await currentRulebook(workspace, "korea-tech-20")).selection.enterAt;
  at("2026-03-31T15:59:59Z");
  expect(await enterAt()).toBe(15);
  at("2026-03-31T16:00:00Z");
  expect(await enterAt()).toBe(13);
});

test("a meeting is given in any zone, by default UTC, and falls on its series' day", async () => {
  const { run, context } = await clocked();
  const meeting = { series: "Asia Tech+", title: "Early", date: "2026-03-12" };
  await run("cat", "schedule-meeting", { ...meeting, time: "07:30", zone: "series" });
  await run("cat", "schedule-meeting", { ...meeting, time: "23:00" });
  await expect(run("cat", "schedule-meeting", { ...meeting, time: "09:00", zone: "Mars" })).rejects.toThrow(
    "Name a time zone",
  );
  expect((await keyDates(context("cat"))).filter(({ kind }) => kind === "meeting")).toMatchObject([
    { date: "2026-03-12", at: "2026-03-11T23:30:00.000Z" },
    { date: "2026-03-13", at: "2026-03-12T23:00:00.000Z" },
  ]);
});

test("an own index has the zone that it states, or else its series', its countries' or UTC", async () => {
  const { add, at, workspace } = await clocked();
  const korean = 'screens: [{ screen: listing-country, clause: "1", countries: [KR] }]';
  await add("id: stated\nzone: America/New_York");
  await add(`id: joined\nseries: GEIS\n${korean}`);
  await add(`id: korean\n${korean}`);
  await add("id: bare");
  const zones = [];
  for (const id of ["stated", "joined", "korean", "bare"])
    zones.push((await currentRulebook(workspace, id)).zone);
  expect(zones).toEqual(["America/New_York", "Europe/London", "Asia/Seoul", "UTC"]);
  at("2026-03-10T02:00:00Z");
  expect(await readClocks(workspace)).toMatchObject({ earliest: "2026-03-09", latest: "2026-03-10" });

  await expect(add("id: odd\nzone: Seoul")).rejects.toThrow("line 2, zone: expected a time zone");
  await expect(add("id: odd\nseries: GEIS\nzone: Asia/Seoul")).rejects.toThrow('Write "zone: Europe/London"');
  await expect(add(`id: odd\nseries: bare\n${korean}`)).rejects.toThrow('Write "zone: UTC"');
});

test("rules that were stored without a zone get their series', and do not count as outdated", async () => {
  const { open, db, at, workspace, run } = await clocked();
  const { zone: _, ...bare } = await currentRulebook(workspace, "korea-tech-20");
  const { changeId } = await run("manager", "propose-rule-change", {
    ...{ indexId: "korea-tech-20", title: "Renamed", rationale: REASON, effectiveOn: "2026-03-09" },
    rules: writeRulebook({ ...bare, name: "Renamed" }),
  });
  const toRules = canonicalJson({ ...bare, name: "Renamed" });
  await db.ruleChange.update({ where: { id: changeId }, data: { state: "approved", toRules } });
  expect(await currentRulebook(workspace, "korea-tech-20")).toMatchObject({
    name: "Renamed",
    zone: "Asia/Hong_Kong",
  });

  const { id, manifest } = await open(STANDARD);
  const json = async (hash) =>
    hash === manifest.rulebook ? JSON.parse(toRules) : workspace.blobs.json(hash);
  at("2026-03-09T23:00:00Z");
  const old = await loadReview({ ...workspace, blobs: { ...workspace.blobs, json } }, id);
  expect([old.rulebook.zone, old.today]).toEqual([undefined, "2026-03-10"]);
  expect(await hasOutdatedRulebook(workspace, old)).toBe(false);
});
