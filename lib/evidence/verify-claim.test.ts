import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import { dueRecalculation } from "../governance/levels/recalculation";
import { hashEntry } from "../ledger/entry";
import { canonicalJson, sha256 } from "../ledger/hash";
import { addDays, dayNumber, isWeekend } from "../market/calendar-date";
import { packFloats, unpackFloats } from "../market/pack-floats";
import { evidenceOf } from "../papers/evidence-downloads";
import { writeRulebook } from "../rulebook/write-rulebook";
import { committee, REASON } from "../testing/committee";
import { loadDaily, publishDaily } from "../testing/daily-data";
import { afterMarch, ASIA_TOP } from "../testing/event-desk";
import { ids, range, rulebooks } from "../testing/market";
import { routineDesk } from "../testing/routine";
import { edited, editedJson, signedAgain } from "../testing/tamper";
import { verifyAnyPack } from "./verify-claim";

const INDEX = "korea-tech-20";
const check = (files) => verifyAnyPack("pack.zip", zipSync(files, { level: 0 }));
const faultOf = async (files) =>
  (await check(signedAgain(files))).faults.map(({ file, cause }) => `${file} ${cause}`).join();
const jsonIn = (files, name) => JSON.parse(strFromU8(files[name]));

async function packOf(c, query, who = "auditor") {
  const { name, bytes } = await evidenceOf(c.context(who), query);
  return {
    name,
    files: unzipSync(bytes),
    report: await verifyAnyPack(name, bytes, c.workspace.notary.fingerprint),
  };
}
const packsOf = async (c, action) => {
  const packs = [];
  for (const { seq } of await c.log({ action })) packs.push(await packOf(c, { entry: String(seq) }));
  return packs;
};

const withLog = (files, edit) =>
  editedJson(files, "log.json", (log) => ({
    ...log,
    entries: edit(log.entries).map((entry) => ({ ...entry, hash: hashEntry(entry) })),
  }));

/** Replaces a file, and its hash wherever that is named, so that nothing but the arithmetic can tell. */
function forged(files, name, bytes) {
  const [was, now] = [sha256(files[name]), sha256(bytes)];
  let result = { ...files, [name]: bytes };
  for (const other of Object.keys(files).filter((path) => !path.startsWith("manifest."))) {
    if (other === name || !strFromU8(result[other]).includes(was)) continue;
    const text = strFromU8(result[other]).replaceAll(was, now);
    result = forged(result, other, strToU8(text));
  }
  return name === "log.json" ? withLog(result, (entries) => entries) : result;
}

test("an event's pack replays it as things stood, whatever was recorded, amended or withdrawn since", async () => {
  const c = await afterMarch(ASIA_TOP, "asia-top-capped");
  const withdrawn = await c.record({ type: "delisting", id: "C31", date: "2026-04-16" });
  const delisting = await c.record({ type: "delisting", id: "C02" });
  await c.decide({ kind: "terms", effective: "2026-04-20" });
  await c.pass();
  await c.run("manager", "withdraw-event", { eventId: withdrawn, reason: REASON });
  await c.record({ type: "split", id: "C05", ratio: 2 });
  await c.pass();
  c.turnToEvent(delisting);
  await c.decide({ kind: "terms", effective: "2026-04-22" });
  await c.pass();

  const [first, split, amended] = await packsOf(c, "release-event");
  expect([first, split, amended].map(({ report }) => report.faults)).toEqual([[], [], []]);
  expect([first.name, amended.name]).toEqual([
    expect.stringMatching(/^SUPERSEDED-event-2-/),
    expect.stringMatching(/^event-2-/),
  ]);
  // C31 is the first reserve, but it was on record as delisted when the first release was made.
  const added = ({ files }) =>
    jsonIn(files, "released/treatment.json").indices[0].changes.find(({ move }) => move.kind === "add")
      .company;
  expect([added(first), added(amended)]).toEqual(["C32", "C31"]);
  expect(first.report).toMatchObject({ kind: "event", reproducedBy: 3 });

  const { files } = first;
  for (const name of Object.keys(files)) {
    const { [name]: _, ...without } = files;
    expect((await check(without)).verified, name).toBe(false);
    expect((await check({ ...files, [name]: Uint8Array.of(...files[name], 32) })).verified, name).toBe(false);
  }
  const noReplay = "released/treatment.json is not what the event gives when version 3 works it out again";
  const record = jsonIn(files, "inputs/on-record.json");
  const unaware = canonicalJson({ ...record, events: record.events.filter(({ id }) => id !== withdrawn) });
  expect(await faultOf(forged(files, "inputs/on-record.json", strToU8(unaware)))).toBe(noReplay);
  const other = strFromU8(files["released/treatment.json"]).replaceAll('"C32"', '"C33"');
  expect(await faultOf(forged(files, "released/treatment.json", strToU8(other)))).toBe(noReplay);
  expect(
    await faultOf(edited(files, "released/event-2-changes.csv", (text) => text.replace("C32", "C33"))),
  ).toMatch("event-2-changes.csv is not the one that the log names");
  expect(
    await faultOf(
      withLog(files, (entries) => entries.filter(({ actorId }) => actorId !== "ann" && actorId !== "ben")),
    ),
  ).toMatch("shows 1 independent approval of it");
});

test("rows of a routine list that build on each other each have a pack, which shows two people and the delegation", async () => {
  const c = await afterMarch();
  const { delegate, submitList, releaseList } = routineDesk(c);
  await delegate();
  await c.record({ type: "split", id: "C06", ratio: 3, date: "2026-04-27" });
  await c.record({ type: "split", id: "C06", ratio: 2 });
  await submitList();
  await releaseList();
  const packs = await packsOf(c, "release-event");
  expect(packs.map(({ report }) => report.found[0])).toEqual(
    Array(2).fill("One person submitted it and another checked it, under delegation 1."),
  );
  const alone = (entries) => entries.map((entry) => ({ ...entry, actorId: "manager" }));
  expect(await faultOf(withLog(packs[0].files, alone))).toMatch(
    "one person submitted this treatment and another",
  );
});

test("a period's levels and a recalculation are worked out again from prices, and a wrong figure or price fails", async () => {
  const c = await afterMarch();
  const manager = c.context("manager");
  let loaded = "2026-03-19";
  for (const date of ["2026-04-30", "2026-05-29", "2026-06-02"]) {
    const days = range(1, dayNumber(date) - dayNumber(loaded)).map((count) => addDays(loaded, count));
    const prices = days
      .filter((day) => !isWeekend(dayNumber(day)))
      .flatMap((day) =>
        ids(range(1, 30)).map((id) => ({ id, date: day, price: day < "2026-05-12" ? 1 : 1.1 })),
      );
    c.setDay((loaded = date));
    await loadDaily(manager, { prices });
    await publishDaily(manager);
  }
  await loadDaily(manager, {
    prices: ids(range(1, 30)).map((id) => ({ id, date: "2026-05-12", price: 1.05 })),
  });
  const { hash } = await dueRecalculation(c.workspace, INDEX);
  const { motionId } = await c.run("manager", "propose-recalculation", {
    indexId: INDEX,
    hash,
    reason: REASON,
  });
  for (const who of ["ann", "ben"]) await c.run(who, "vote-on-motion", { motionId, choice: "approve" });
  await c.run("manager", "release-recalculation", { indexId: INDEX, hash });

  // Every price is 1 until 11 May and then 1.1, so a level of 1,000 becomes 1,100. The correction makes 12 May 1,050.
  const period = { index: INDEX, from: "2026-05-09", to: "2026-05-13" };
  const [old, now] = [await packOf(c, { ...period, version: "1" }), await packOf(c, period)];
  const levels = ({ files }) =>
    strFromU8(files["released/levels.csv"])
      .trim()
      .split("\r\n")
      .slice(1)
      .map((row) => Math.round(row.split(",")[1]));
  expect([levels(old), levels(now)]).toEqual([
    [1000, 1100, 1100],
    [1000, 1050, 1100],
  ]);
  expect(old.name).toBe("SUPERSEDED-korea-tech-20-levels-v1-2026-05-11-2026-05-13-evidence.zip");
  expect(now.report.found).toEqual([expect.stringMatching(/stored at the start of May 2026.* of 3 days/)]);
  expect((await packsOf(c, "publish-levels")).map(({ report }) => report.verified)).toEqual([
    true,
    true,
    true,
  ]);

  const [recalculation] = await packsOf(c, "release-recalculation");
  expect(recalculation.report.found.at(-1)).toBe("Version 2 restates the index on 1 day of version 1.");
  const [date, measure, ...figures] = strFromU8(recalculation.files["restated.csv"])
    .split("\r\n")[1]
    .split(",");
  expect([date, measure, ...figures.map(Math.round)]).toEqual(["2026-05-12", "capital USD", 1100, 1050]);
  expect(
    await faultOf(
      withLog(recalculation.files, (entries) => entries.filter(({ actorId }) => actorId !== "ben")),
    ),
  ).toMatch("shows 1 independent approval");

  const { files } = now;
  const panelWith = (key) =>
    Object.keys(files).find((name) => {
      const text = strFromU8(files[name], true);
      return (
        text.startsWith('{"days":[', 4) &&
        text.includes(key) &&
        text.includes(String(dayNumber("2026-05-12")))
      );
    });
  for (const name of [panelWith('"C01","C02"'), panelWith('"index capital USD"')]) {
    const { values, ...header } = unpackFloats(files[name]);
    values[header.days.indexOf(dayNumber("2026-05-12")) * header.keys.length] *= 1.0001;
    expect(await faultOf(forged(files, name, packFloats(header, values)))).toMatch(
      "is not what its inputs give for 12 May 2026",
    );
  }
  expect(
    await faultOf(edited(files, "released/levels.csv", (text) => text.replace("05-12,1", "05-12,2"))),
  ).toMatch("does not have the figures that were published");
  await expect(packOf(c, { ...period, from: "2026-01-01", to: "2026-01-31" })).rejects.toThrow(
    "no level in that period",
  );
  await expect(packOf(c, { ...period, to: "2026-05-01" })).rejects.toThrow("ends before it begins");
  await expect(packOf(c, { entry: "1" })).rejects.toThrow("released nothing");
});

test("a rule change's pack runs the review under both sets of rules, and keeps a draft's data from outsiders", async () => {
  const c = await committee();
  await c.seat();
  await c.open();
  const rules = writeRulebook(rulebooks.load(INDEX))
    .replace("enterAt: 15", "enterAt: 13")
    .replace("exitAt: 25", "exitAt: 26");
  const proposal = {
    indexId: INDEX,
    title: "Widen the buffer",
    rationale: REASON,
    effectiveOn: "2026-09-21",
    rules,
  };
  const { changeId } = await c.run("manager", "propose-rule-change", proposal);
  const file = { name: "../reply.txt", bytes: Buffer.from("Made up.") };
  await c.run("manager", "record-consultation", {
    changeId,
    party: "Users",
    response: REASON,
    files: { file },
  });
  for (const who of ["ann", "ben", "cat"])
    await c.run(who, "vote-on-rule-change", { changeId, choice: "approve" });

  // C14 no longer enters, and C25 no longer leaves.
  const [{ name, files, report }] = await packsOf(c, "release-rule-change");
  expect([name, report.found]).toEqual([
    "DRAFT-korea-tech-20-rule-change-1-evidence.zip",
    ["It had 3 independent approvals, and needed 3.", expect.stringContaining("2 companies move")],
  ]);
  expect(Object.keys(files)).toContainEqual(expect.stringMatching(/^attachments\/\d+\/_+reply\.txt$/));
  expect(await c.db.reading.findMany()).toMatchObject([{ userId: "auditor" }]);
  await expect(packOf(c, { entry: String(report.entry) }, "dan")).rejects.toThrow(
    "for the committee and the managers",
  );
  const laxer = strFromU8(files["rules/after.json"]).replace('"enterAt":13', '"enterAt":14');
  expect(await faultOf(forged(files, "rules/after.json", strToU8(laxer)))).toMatch(
    "effect.json is not what the two sets of rules give",
  );
});
