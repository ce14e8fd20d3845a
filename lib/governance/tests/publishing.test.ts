import { expect, test } from "vitest";
import { listNotices } from "../../queries/notices";
import { reviewFile } from "../../papers/review-downloads";
import { committee, REASON, STANDARD } from "../../testing/committee";
import { ladder } from "../../testing/market";

const UNPRICED = { ...STANDARD, cappingPrices: [] };
const pricedAt = (price) => ({
  cappingPrices: STANDARD.cappingPrices.map((row) => (row.id === "C01" ? { ...row, price } : row)),
});

test("a review goes from draft to effective, with indicative files and then final ones", async () => {
  const { open, submit, vote, announce, act, review, setDay, context } = await committee();
  const { id } = await open();
  const text = async () => (await reviewFile(context("admin"), id, "constituents.csv")).bytes.toString();
  const stages = [];
  const note = async () => stages.push((await review()).stage);
  await note();
  await submit().then(note);
  await expect(announce()).rejects.toThrow("needs 2 approvals");
  await vote("ann", "ben").then(note);
  for (const date of ["2026-03-08", "2026-03-21"])
    await expect(announce(date)).rejects.toThrow("from today to 20 Mar 2026");
  await announce().then(note);
  expect(await text()).toContain("INDICATIVE");
  expect((await listNotices(context("admin")))[0].body).toContain(
    "may be revised until 13 Mar 2026.\n\nAdditions: Name C14 (C14).\n\nDeletions: Name C25 (C25).",
  );
  await expect(announce()).rejects.toThrow("has been announced");
  await expect(act("manager", "discard-review", { reason: REASON })).rejects.toThrow(
    "must be revised or released",
  );
  await act("manager", "release-review").then(note);
  expect(await text()).toContain("FINAL");
  setDay("2026-03-23");
  await note();
  expect(stages).toEqual(["draft", "in-committee", "approved", "announced", "released", "effective"]);
});

test("announced changes can be revised through their date; afterwards only the weights can, without an amendment", async () => {
  const { open, approve, announce, override, load, amend, setDay, held, release, context } =
    await committee();
  await open(UNPRICED).then(approve);
  await announce();
  setDay("2026-03-13");
  await expect(amend()).rejects.toThrow("without an amendment");
  await override("C25", "keep");
  await approve();
  await announce();
  setDay("2026-03-14");
  await expect(override("C01", "force-out")).rejects.toThrow("could be revised until 13 Mar 2026");
  await expect(load({ securities: ladder(30, { 30: { shares: 20_000 } }) })).rejects.toThrow(
    "Open an amendment",
  );
  await load(pricedAt(1.1));
  await amend();
  await override("C01", "force-out");
  await release();
  expect(await held()).not.toContain("C01");
  expect((await listNotices(context("admin")))[0].body).toContain("Now out: Name C01 (C01).");
});

test("a change of members that was made in time, but not published in time, needs an amendment", async () => {
  const { open, approve, announce, override, setDay, release, amend, act } = await committee();
  await open().then(approve);
  await announce();
  await override("C25", "keep");
  await approve();
  setDay("2026-03-14");
  for (const attempt of [
    () => act("manager", "release-review"),
    () => announce("2026-03-16"),
    () => act("manager", "submit-review"),
  ])
    await expect(attempt()).rejects.toThrow("could be revised until 13 Mar 2026");
  await amend();
  expect((await release()).stage).toBe("released");
});

test("capping prices after approval need a sign-off of the weights alone, at the ordinary quorum", async () => {
  const { seat, open, override, approve, vote, load, submit, act, review, log } = await committee();
  await seat();
  await open(UNPRICED);
  await override("C25", "keep");
  await approve();
  await vote("cat");
  await load(pricedAt(1.1));
  await submit();
  expect((await review()).tally).toMatchObject({ rule: "weights", needed: 2, approvers: [] });
  await expect(act("manager", "release-review")).rejects.toThrow("and has 0");
  await vote("ann", "ben");
  expect((await log({ action: "approve" })).at(-1).summary).toContain("Approved the weights of revision");
  expect((await review()).state).toBe("approved");

  // The approval of the membership must still stand.
  await act("cat", "declare-conflict", { interest: REASON, recused: true });
  expect((await review()).tally).toMatchObject({ rule: "departure", needed: 3, met: false });
});

test.each([
  ["the membership was never approved", ({ submit, vote }) => submit().then(() => vote("ann"))],
  [
    "it was rejected",
    ({ approve, act }) =>
      approve().then(() => act("cat", "cast-vote", { choice: "reject", comment: REASON })),
  ],
  [
    "the securities changed too",
    ({ approve, load }) => approve().then(() => load({ securities: ladder(31) })),
  ],
  [
    "a decision was made too",
    ({ approve, rule }) => approve().then(() => rule({ power: "determination", matter: "A matter" })),
  ],
])("the whole review goes to the vote if %s", async (_, before) => {
  const team = await committee();
  await team.open(UNPRICED);
  await before(team);
  await team.load(pricedAt(1.1));
  await team.submit();
  expect((await team.review()).submission.basis).toBeNull();
});

test("an amendment needs a new vote, tells the market what changed, and keeps the old files as superseded", async () => {
  const { open, release, amend, override, act, approve, announce, context, review } = await committee();
  const { id } = await open();
  const first = await release();
  const file = (wanted?) => reviewFile(context("admin"), id, "constituents.csv", wanted);
  const original = await file();
  await amend();
  await expect(act("manager", "release-review")).rejects.toThrow("and has 0");
  await override("C25", "keep");
  await approve();
  expect(await file()).toEqual(original);
  await expect(announce()).rejects.toThrow("without an indicative stage");
  await act("manager", "release-review");

  const { publications, revisionHash } = await review();
  expect(publications.map(({ kind }) => kind)).toEqual(["release", "amendment"]);
  expect((await file()).bytes.toString()).toContain(revisionHash);
  expect(await file(String(publications[0].throughSeq))).toEqual({
    name: `SUPERSEDED-${original.name}`,
    bytes: original.bytes,
  });
  const [{ title, body }] = await listNotices(context("admin"));
  expect(title).toMatch(/March 2026 review: amendment$/);
  expect(body).toContain(`This replaces revision ${first.manifest.number}, whose files are superseded.`);
  expect(body).toMatch(/Now in: Name C25 \(C25\), at \S+%\.\nNow out: Name C20 \(C20\)\./);
  expect(body).not.toContain(REASON);
});

test("a discarded amendment leaves the release as it was, and a recalculation can follow it", async () => {
  const { open, release, amend, override, act, load, review, context } = await committee();
  await open();
  const { revisionHash } = await release();
  await amend();
  await override("C25", "keep");
  await act("manager", "discard-review", { reason: REASON });
  expect(await review()).toMatchObject({
    stage: "released",
    revisionHash,
    tally: { approvers: ["ann", "ben"] },
  });
  await amend("recalculation");
  await load(pricedAt(2));
  await release();
  const notices = await listNotices(context("admin"));
  expect(notices.map(({ kind }) => kind)).toEqual(["recalculation", "release"]);
  expect(notices[0].body).toMatch(
    /:\nName C01 \(C01\): price from 1 to 2; weight from 5\.00% to 9\.53%\.\nWeight: 19 other lines change/,
  );
});

test("an amendment makes the next review stale, and a review that has been replaced cannot be amended", async () => {
  const { open, release, amend, override, turnTo, review, act, submit } = await committee();
  const march = await open().then(release);
  const september = await open({ ...STANDARD, members: [] }, { month: "2026-09" });
  turnTo(march.id);
  await amend();
  await override("C25", "keep");
  await release();

  turnTo(september.id);
  await expect(submit()).rejects.toThrow("has been amended since this revision was computed");
  await act("manager", "refresh-review");
  const { stale, result } = await review();
  expect([stale, result.companies.find(({ company }) => company === "C25").wasMember]).toEqual([null, true]);
  await release();
  turnTo(march.id);
  await expect(amend()).rejects.toThrow("September 2026 review has replaced this one");
});
