import { expect, test } from "vitest";
import { listFollowUps, listNotices } from "../../queries/notices";
import { committee, REASON } from "../../testing/committee";
import { ladder } from "../../testing/market";
import { previewNotices } from "../../queries/preview-notices";

const DETERMINATION = { power: "determination", matter: "Stapled units count as one line" };

test.each([
  ["korea-tech-20", "2.2.2"],
  ["asean-all-share", "2.4.2"],
  ["geis", "2.3.2"],
])("a determination in %s is made under %s, and has a notice waiting", async (indexId, clause) => {
  const { open, rule, context, on } = await committee();
  await open({ securities: ladder(30) }, { indexId });
  await rule(DETERMINATION);
  expect(
    (await previewNotices(context("ann"), { of: "review", ...(await on()) })).notices.slice(1),
  ).toMatchObject([{ kind: "determination", body: expect.stringContaining(`under rule ${clause}.`) }]);
});

test("its notice and follow-up appear when the review is published, and the follow-up is closed once", async () => {
  const { open, rule, release, context, run } = await committee();
  await open();
  await rule(DETERMINATION);
  expect([await listNotices(context("admin")), await listFollowUps(context("admin"))]).toEqual([[], []]);
  await release();
  expect((await listNotices(context("admin"))).map(({ kind }) => kind)).toEqual(["release", "determination"]);
  const [{ id: followUpId, title }] = await listFollowUps(context("admin"));
  expect(title).toBe("Consider a change to the rules. Made a determination: Stapled units count as one line");
  const close = () => run("manager", "close-follow-up", { followUpId, outcome: "No change is needed." });
  await close();
  expect(await listFollowUps(context("admin"))).toMatchObject([{ outcome: "No change is needed." }]);
  await expect(close()).rejects.toThrow("is closed");
});

test("an override under the clause is a determination, and one that is withdrawn in time leaves no notice", async () => {
  const { open, override, rule, act, review, release, context } = await committee();
  await open();
  await override("C25", "keep");
  await override("C01", "force-out");
  await rule(DETERMINATION);
  await act("manager", "withdraw-decision", {
    decisionId: (await review()).manifest.decisions[0].id,
    reason: REASON,
  });
  await release();
  expect((await listNotices(context("admin"))).slice(1).map(({ title }) => title)).toEqual([
    "Forced out Name C01",
    "Made a determination: Stapled units count as one line",
  ]);
  expect(await listFollowUps(context("admin"))).toHaveLength(2);
});
