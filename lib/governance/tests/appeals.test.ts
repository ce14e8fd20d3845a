import { expect, test } from "vitest";
import { listFollowUps } from "../../queries/notices";
import { committee, REASON } from "../../testing/committee";
import { line } from "../../testing/lines";
import { id, range } from "../../testing/market";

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
  for (const who of ["manager", "ann"]) await expect(assign(who)).rejects.toThrow("took part in that review");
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
