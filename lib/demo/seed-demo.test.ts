import { expect, test } from "vitest";
import { openWorkspace } from "../governance/workspace";
import { loadReview } from "../governance/reviews/load-review";
import { verifyLog } from "../ledger/verify-log";
import { parallelView } from "../queries/indices/parallel-view";
import { listReviews } from "../queries/reviews/review-list";
import { routineView } from "../queries/routine/routine-view";
import { emptyDatabase, scratchNotary } from "../testing/databases";
import { rulebooks } from "../testing/market";
import { misread } from "../testing/misread";
import { seedDemo } from "./seed-demo";
import { openDifferences } from "../governance/daily-data/differences";

test.each([["2027-03-22T00:30:00Z", "2027-03", "2027-09"]])(
  "on %s the demo has %s released and %s under way, all logged in the past",
  async (now, last, coming) => {
    const workspace = {
      ...(await openWorkspace(await emptyDatabase(), rulebooks, true, scratchNotary())),
      now: () => new Date(now),
    };
    await seedDemo(workspace);

    const auditor = {
      workspace,
      actor: await workspace.db.user.findFirst({ where: { name: "Demo Auditor" } }),
    };
    const reviews = [
      ...(await listReviews(auditor, "southbound-tech-20")),
      ...(await listReviews(auditor, "korea-tech-20")),
    ];
    expect(reviews).toMatchObject([
      { month: coming, stage: "draft", additions: 3, deletions: 3 },
      { month: coming, stage: "in-committee", overrides: 1 },
      { month: last, stage: "effective", additions: 1, deletions: 1 },
    ]);
    const reviewed = new Set((await workspace.db.review.findMany()).map(({ indexId }) => indexId));
    expect(rulebooks.ids.filter((id) => !reviewed.has(rulebooks.load(id).reviewedWith ?? id))).toEqual([]);
    const { countries } = (await loadReview(workspace, `cnbc-asia-100-${coming}`)).result;
    expect(countries.filter(({ eligible, wasEligible }) => eligible !== wasEligible)).toMatchObject([
      { country: "ID", eligible: true },
      { country: "TH", eligible: false },
    ]);
    expect((await loadReview(workspace, `korea-tech-20-${coming}`)).result.checks).toMatchObject([
      { kind: "shares", suspects: [{ material: true }] },
    ]);
    const { rows, last: list } = await routineView(auditor);
    expect([list.list, [...new Set(rows.map(({ state }) => state))]]).toEqual([1, ["submitted"]]);
    const { days } = await parallelView(auditor, "made-up-nordic-25");
    expect(days.slice(0, -12).filter(({ agree, differing }) => !agree || differing > 0)).toEqual([]);
    expect([days.at(-12), days.at(-1)]).toMatchObject([
      { lines: [{ id: "MN07" }] },
      { lines: [{ id: "MN04" }] },
    ]);
    expect(
      (await loadReview(workspace, `korea-tech-20-${last}`)).manifest.inputs.cappingPrices.store,
    ).toBeDefined();
    expect((await openDifferences(workspace)).map(({ kind }) => kind)).toEqual([
      "previous-close",
      "shares",
      "shares",
    ]);
    const entries = await workspace.db.ledgerEntry.findMany({ orderBy: { seq: "asc" } });
    expect(misread(entries)).toEqual([]);
    const times = entries.map(({ at }) => at);
    expect([...times, now].sort()).toEqual([...times, now]);
    expect((await verifyLog(workspace.db, workspace.notary)).intact).toBe(true);
  },
);
