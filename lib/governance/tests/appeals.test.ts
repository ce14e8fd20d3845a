import { expect, test } from "vitest";
import { appealDocument, listAppeals } from "../../queries/appeals";
import { listFollowUps } from "../../queries/notices";
import { committee, REASON } from "../../testing/committee";
import { loadDaily, publishDaily } from "../../testing/daily-data";
import { afterMarch } from "../../testing/event-desk";
import { line } from "../../testing/lines";
import { id, range, rulebooks } from "../../testing/market";
import { writeRulebook } from "../../rulebook/write-rulebook";

const ASEAN = [
  { securities: range(1, 9).map((rank) => line(id(rank), "SG", (20 - rank) * 1e8)) },
  { indexId: "asean-all-share" },
];
const APPEAL = {
  kind: "appeal",
  appellant: "Name C09",
  standing: "company",
  grounds: REASON,
  receivedOn: "2026-03-09",
};

test("ASEAN 3.3 gives standing to companies and to users from ten organisations; anyone may complain", async () => {
  const { open, release, act, log } = await committee();
  const lodge = (changes = {}) => act("admin", "lodge-appeal", { ...APPEAL, ...changes });
  const funds = (count) =>
    range(1, count)
      .map((number) => `Fund ${number}`)
      .join("\n");
  await open(...ASEAN);
  await expect(lodge()).rejects.toThrow("Nothing of that review has been published");
  await release();
  await expect(lodge({ receivedOn: "2026-03-10" })).rejects.toThrow("in the future");
  await expect(lodge({ standing: "other" })).rejects.toThrow("3.3 gives them no standing");
  await expect(lodge({ standing: "users", organisations: `${funds(9)}\n FUND  9` })).rejects.toThrow(
    "10 different organisations, and 9 are named",
  );
  await lodge();
  await lodge({ standing: "users", organisations: funds(10) });
  await lodge({ kind: "complaint", standing: "other" });
  expect((await log({ action: "lodge-appeal" })).map(({ clause }) => clause)).toEqual(["3.3", "3.3", null]);
});

test("rules that provide for no appeals take only complaints", async () => {
  const { open, release, act } = await committee();
  await open().then(release);
  await expect(act("admin", "lodge-appeal", APPEAL)).rejects.toThrow("provide for no appeals");
});

test("it is decided once, by its handler, who took no part in the review; upholding it leaves a follow-up", async () => {
  const { open, release, act, run, context } = await committee();
  await open(...ASEAN).then(release);
  const { appealId } = await act("dan", "lodge-appeal", APPEAL);
  const assign = (handlerId) => run("admin", "assign-appeal", { appealId, handlerId });
  const decide = (who) => run(who, "decide-appeal", { appealId, outcome: "upheld", resolution: REASON });
  for (const who of ["manager", "ann"])
    await expect(assign(who)).rejects.toThrow("took part in what it is about");
  await expect(assign("auditor")).rejects.toThrow("cannot handle it");
  await assign("cat");
  await expect(decide("dan")).rejects.toThrow("Only the person to whom");
  await act("cat", "add-remark", { text: "I agree with the review." });
  await expect(decide("cat")).rejects.toThrow("since taken part");
  await assign("dan");
  await decide("dan");
  await expect(decide("dan")).rejects.toThrow("has been decided");
  await expect(assign("dual")).rejects.toThrow("has been decided");
  expect(await listFollowUps(context("manager"))).toMatchObject([
    { title: "Put right what the appeal from Name C09 found" },
  ]);
});

test("a complaint about an event, a level or a change of rules goes to someone who had no part in that, and keeps its documents", async () => {
  const c = await afterMarch();
  const indexId = "korea-tech-20";
  const complain = (about) => c.run("admin", "lodge-appeal", { ...APPEAL, kind: "complaint", ...about });
  const days = ["2026-03-20", "2026-03-23", "2026-03-24"];
  c.setDay("2026-03-24");
  await loadDaily(c.context("dual"), {
    prices: days.flatMap((date) => range(1, 30).map((n) => ({ id: id(n), date, price: 1 }))),
  });
  await publishDaily(c.context("manager"));
  c.setDay("2026-04-14");
  const eventId = await c.record({ type: "split", id: "C05", ratio: 2 }, "dual");
  await c.pass();
  const rules = writeRulebook(rulebooks.load(indexId)).replace("enterAt: 15", "enterAt: 13");
  const proposal = {
    indexId,
    title: "Narrow the entry",
    rationale: REASON,
    effectiveOn: "2026-09-21",
    rules,
  };
  const { changeId } = await c.run("manager", "propose-rule-change", proposal);
  await c.run("manager", "record-consultation", { changeId, party: "Users", response: REASON });
  await c.run("dan", "vote-on-rule-change", { changeId, choice: "stand-aside", comment: REASON });

  const letter = { name: "letter.txt", bytes: Buffer.from("Made up.") };
  const { appealId } = await complain({ about: "event", indexId, eventId, files: { file: letter } });
  await complain({ about: "level", indexId, levelOn: "2026-03-23" });
  await complain({ about: "rule-change", changeId });
  const rows = await listAppeals(c.workspace);
  const handlers = (href) =>
    rows
      .find(({ matter }) => matter.href.startsWith(href))
      .independent.map(([who]) => who)
      .sort();
  expect(handlers("/events/1")).toEqual(["admin", "dan"]);
  expect(handlers("/levels/korea-tech-20")).toEqual(["admin", "ann", "ben", "cat", "dan"]);
  expect(handlers("/rule-changes/")).toEqual(["admin", "ann", "ben", "cat", "dual"]);

  await c.run("admin", "assign-appeal", { appealId, handlerId: "dan" });
  await c.run("dan", "decide-appeal", { appealId, outcome: "dismissed", resolution: REASON });
  await c.run("dan", "add-appeal-document", {
    appealId,
    text: "Our reply",
    files: { file: { ...letter, name: "reply.txt" } },
  });
  const { documents } = (await listAppeals(c.workspace)).find((row) => row.id === appealId);
  expect(documents.map(({ fileName }) => fileName)).toEqual(["letter.txt", "reply.txt"]);
  expect(await appealDocument(c.workspace, documents[0].id)).toEqual(letter);

  await expect(complain({ about: "level", indexId, levelOn: "2026-03-22" })).rejects.toThrow(
    "no published level for 22 Mar",
  );
  await expect(complain({ about: "event", indexId, eventId: 9 })).rejects.toThrow("no such event");
  await expect(complain({ about: "event", eventId })).rejects.toThrow("Say which index");
  await expect(c.run("dan", "add-appeal-document", { appealId, text: "Nothing" })).rejects.toThrow(
    "Choose a file",
  );
});
