import { expect, test } from "vitest";
import { fromTemplate, TEMPLATES } from "../../builder/templates";
import { sha256 } from "../../ledger/hash";
import { builderChoices, MARKET_DATA } from "../../queries/builder/builder-choices";
import { TrialRequest, tryRules } from "../../queries/builder/try-rules";
import { methodologyFile } from "../../papers/methodology";
import { writeRulebook } from "../../rulebook/write-rulebook";
import { committee, REASON, STANDARD } from "../../testing/committee";
import { afterMarch } from "../../testing/event-desk";
import { files, ladder, rulebooks } from "../../testing/market";
import { pdfPages } from "../../testing/pdf";
import { readDraft } from "../drafts/stored-draft";
import { currentRulebook } from "../rulebooks/current-rulebook";

const TOP = fromTemplate(TEMPLATES["top-n"]);
const tried = (c, request) => tryRules(c.context("manager"), TrialRequest.parse(request));

test("a draft changes freely, a change voids its vote, and what is launched is what was approved", async () => {
  const c = await committee();
  const { draftId } = await c.run("dual", "save-draft", { name: "Mine", text: "id: [" });
  const on = async () => ({ draftId, hash: (await readDraft(c.db, draftId)).hash });
  const save = async (text) => c.run("manager", "save-draft", { name: "Mine", text, replaces: await on() });
  const manage = async (name) => c.run("manager", name, { ...(await on()), reason: REASON });
  const approve = async (who) =>
    c.run(who, "vote-on-motion", { motionId: (await readDraft(c.db, draftId)).motion.id, choice: "approve" });

  await expect(manage("propose-launch")).rejects.toThrow("The draft, line 1");
  await save("id: geis");
  await expect(manage("propose-launch")).rejects.toThrow("already an index with the id geis");
  await save(TOP);
  const stale = { name: "Mine", text: "id: other", replaces: { draftId, hash: sha256("id: geis") } };
  await expect(c.run("manager", "save-draft", stale)).rejects.toThrow("saved again since you loaded it");

  await manage("propose-launch");
  await expect(approve("dual")).rejects.toThrow("helped to prepare");
  for (const who of ["ann", "ben"]) await approve(who);
  await save(TOP.replace("count: 50", "count: 45"));
  await expect(manage("release-launch")).rejects.toThrow("as it now stands");
  await manage("propose-launch");
  for (const who of ["ann", "ben"]) await approve(who);
  await manage("release-launch");
  expect((await currentRulebook(c.workspace, "my-top-50")).selection.count).toBe(45);
  await expect(save(TOP)).rejects.toThrow("only by a rule change");
  await expect(manage("discard-draft")).rejects.toThrow("has been launched");
});

test("a trial names each mistake by line and setting", async () => {
  const { mistakes, trial } = await tried(await committee(), { text: "id: mine\ncapping:\n  compnay: 10%" });
  expect([mistakes, trial]).toMatchObject([
    [{ line: 3, setting: "capping.compnay", cause: expect.stringContaining("company") }],
    undefined,
  ]);
});

test("a trial runs on an upload, or on a release's file with a column that its own index never read", async () => {
  const securities = ladder(30).map((line, place) => ({ ...line, dividend_yield: (place + 1) / 1000 }));
  const c = await afterMarch({ ...STANDARD, securities });
  const text = fromTemplate(TEMPLATES.dividend).replace("count: 30, enterAt: 20, exitAt: 46", "count: 20");
  expect((await builderChoices(c.workspace)).sources).toMatchObject([
    ["korea-tech-20", expect.stringContaining("March 2026")],
  ]);
  for (const request of [{ data: "korea-tech-20" }, { files: files({ securities }) }]) {
    const { trial } = await tried(c, { text, ...request });
    // The twenty highest yields, 1.1% to 3.0%, come to 41%. The five of 0.5% or less are screened out.
    expect(trial.members[0]).toMatchObject({ company: "C30", rank: 1, weight: expect.closeTo(3 / 41, 12) });
    expect(trial.leftOut).toEqual(
      expect.arrayContaining([
        { clause: "3.2", count: 5 },
        { clause: "4.1", count: 5 },
      ]),
    );
    expect(trial.limits).toMatchObject([{ ceiling: 0.1, holds: true }]);
  }
  const without = await tried(c, { text, files: files({ securities: ladder(30) }) });
  expect(without.trial.faults.join()).toContain("dividend_yield");
});

test("a trial of a change starts from today's members, and one of a lower rung leaves out the rung above", async () => {
  const c = await afterMarch();
  const smaller = writeRulebook(rulebooks.load("korea-tech-20")).replace("count: 20", "count: 19");
  const { trial } = await tried(c, { text: smaller, changes: "korea-tech-20", data: "korea-tech-20" });
  expect([trial.totals.deletions, Number(trial.totals.turnover)]).toEqual([
    1,
    expect.closeTo(9980 / 199_790, 12),
  ]);

  await c.run("admin", "add-index", {
    files: { rulebook: { name: "upper.yaml", bytes: Buffer.from("id: upper\nselection: { count: 10 }") } },
  });
  const lower = await tried(c, {
    text: "id: lower\nbelow: upper\nselection: { count: 2 }",
    data: "korea-tech-20",
  });
  expect(lower.trial.members.map(({ company }) => company)).toEqual(["C11", "C12"]);
});

test("the market data keeps an index's own column, so that its trial and its review need no upload", async () => {
  const c = await committee();
  const text = "id: income\ncolumns: { payout: fraction }\nselection: { count: 2, by: payout }";
  await c.run("admin", "add-index", {
    files: { rulebook: { name: "income.yaml", bytes: Buffer.from(text) } },
  });
  const load = (date, securities) =>
    c.run("manager", "load-daily-data", { date, files: files({ securities }) });
  await load(
    "2026-02-19",
    ladder(5).map((line, place) => ({ ...line, payout: `${place + 1}%` })),
  );
  await load("2026-02-20", [{ id: "C01", payout: "9%" }]);
  await load("2026-02-23", ladder(5));
  const { trial } = await tried(c, { text, data: MARKET_DATA });
  expect(trial.members.map(({ company }) => company)).toEqual(["C01", "C05"]);
  await c.open({}, { indexId: "income" });
  expect(await c.held()).toEqual(["C01", "C05"]);
});

test("the methodology has the user's own numbers and words beside the values that are applied", async () => {
  const c = await committee();
  const text = `${fromTemplate(TEMPLATES["10-40"])}clauses:\n  "5.2": No fund may be too concentrated.\n`;
  const { draftId } = await c.run("manager", "save-draft", { name: "Mine", text });
  const { name, bytes } = await methodologyFile(c.context("ann"), draftId, true);
  const words = (await pdfPages(bytes)).join(" ").replace(/\s+/g, " ");
  expect(name).toBe("DRAFT-my-capped-10-40-methodology.pdf");
  expect(words).toMatch(/5\.2 .*No fund may be too concentrated\..*9%.*4\.5%.*38%/);
});
