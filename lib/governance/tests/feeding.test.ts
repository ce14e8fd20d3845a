import Papa from "papaparse";
import { expect, test } from "vitest";
import { underlyingSource } from "../../queries/reviews/inputs-view";
import { previewDecision } from "../../queries/preview-decision";
import { cutFile, reviewFile } from "../../papers/review-downloads";
import { committee, REASON } from "../../testing/committee";
import { onBothDatabases } from "../../testing/databases";
import { line, trades } from "../../testing/lines";
import { files, id, range } from "../../testing/market";
import { currentRulebook } from "../rulebooks/current-rulebook";

/** Equal weights make 33 of these forty large or mid. */
const korea = (changes = {}) =>
  range(1, 40).map((rank) =>
    line(id(rank), "KR", (1000 - rank) * 1e7, { free_float: 0.5, ...changes[rank] }),
  );
const rowsOf = ({ bytes }) => Papa.parse(bytes.toString(), { header: true, skipEmptyLines: true }).data;
const held = ({ result }) => result.lines.map((kept) => kept.id).sort();

onBothDatabases("indices that feed each other", (connect) => {
  test("a GEIS release gives the underlying index and its investability, until a later one makes the review stale", async () => {
    const { open, release, submit, act, review, turnTo } = await committee(await connect());
    await open({ securities: korea() }, { indexId: "geis", month: "2025-09" });
    const allWorld = (await release()).result.lines
      .filter(({ segment }) => segment === "large" || segment === "mid")
      .map((kept) => kept.id)
      .sort();

    const cnbc = await open({ securities: korea({ 1: { free_float: 0.9 } }) }, { indexId: "cnbc-asia-100" });
    expect([held(cnbc), cnbc.result.lines[0].investability, underlyingSource(cnbc).reviewId]).toEqual([
      allWorld,
      "0.5",
      "geis-2025-09",
    ]);
    await submit();

    await open({ securities: korea({ 1: { surveillance: true } }) }, { indexId: "geis" });
    await release();
    turnTo(cnbc.id);
    expect((await review()).stale).toContain("March 2026 review of the underlying index has been released");
    await expect(act("ann", "cast-vote", { choice: "approve" })).rejects.toThrow("bring it up to date");
    await act("manager", "refresh-review");
    expect(await review()).toMatchObject({ stale: null, state: "draft" });
    expect(held(await review())).not.toContain("C01");

    await act("manager", "load-files", {
      files: files({ securities: korea({ 40: { underlying: "asia-pacific" } }) }),
    });
    expect([held(await review()), underlyingSource(await review())]).toEqual([
      ["C40"],
      { text: "the underlying column of securities.csv", reviewId: null },
    ]);
  });

  test("Asia Top has one review and one approval for both indices, and keeps March's liquidity in September", async () => {
    const { open, release, context } = await committee(await connect());
    const securities = korea({ 1: { price: 1e6 } }).map((row) => ({ ...row, underlying: "all-world" }));
    const volumes = securities.flatMap((row) =>
      trades(row.id, "2025-01-01", "2025-12-31", row.id === "C02" ? 1 : 900),
    );
    const cappingPrices = securities.map((row) => ({ id: row.id, price: row.price }));
    await open({ securities, volumes, cappingPrices }, { indexId: "asia-top" });
    const { id: reviewId } = await release();
    const [capped, plain, reserve] = await Promise.all(
      ["constituents.csv", "asia-top-constituents.csv", "reserve.csv"].map((file) =>
        reviewFile(context("auditor"), reviewId, file),
      ),
    );
    expect([capped.name, plain.name]).toEqual([
      "asia-top-capped-2026-03-constituents.csv",
      "asia-top-2026-03-constituents.csv",
    ]);
    expect([rowsOf(capped)[0].weight, rowsOf(plain)[0]]).toMatchObject([
      "0.1",
      { id: "C01", capping_factor: "1", index: "asia-top", status: "FINAL" },
    ]);
    expect(rowsOf(reserve).map(({ company }) => company)).toEqual(range(32, 36).map(id));

    const september = await open({ securities }, { indexId: "asia-top-capped", month: "2026-09" });
    expect(september.result.companies.find(({ company }) => company === "C02").verdict.clause).toBe("5.5(c)");
  });

  test("a derived index waits for its parent's release, then needs no files; a listing can be zeroed first", async () => {
    const { open, release, act, review, on, context, log } = await committee(await connect());
    const securities = [
      line("GIANT", "GB", 1e12, { listed_in: "SG", free_float: 0.01 }),
      ...range(1, 9).map((rank) => line(id(rank), "SG", (20 - rank) * 1e8, { shariah: rank < 3 })),
    ];
    await expect(open({}, { indexId: "asean-shariah" })).rejects.toThrow(
      "Release the March 2026 review of ASEAN All-Share first",
    );

    expect(held(await open({ securities }, { indexId: "asean-all-share" }))).toEqual([]);
    const zero = (target) =>
      act("manager", "make-ruling", { ruling: { power: "zero-listing", line: target }, reason: REASON });
    await expect(zero("C01")).rejects.toThrow("listed in its own country");
    const { reviewId, revisionHash } = await on();
    expect(
      (
        await previewDecision(context("manager"), reviewId, {
          revision: revisionHash,
          ruling: { power: "zero-listing", line: "GIANT" },
        })
      ).count,
    ).toBe(8);
    await zero("GIANT");
    expect([held(await review()).length, (await review()).rulesOnly.lines.length]).toEqual([8, 0]);
    expect(await log({ action: "make-ruling" })).toMatchObject([
      { clause: "5.2.2", company: "GIANT", before: "0 companies" },
    ]);
    await release();
    expect(
      rowsOf(await cutFile(context("auditor"), reviewId, { cap: "12.5%" })).map(({ weight }) => weight),
    ).toEqual(Array(8).fill("0.125"));
    await expect(cutFile(context("auditor"), reviewId, { cap: "10%" })).rejects.toThrow(
      "too few for a cap of 10%",
    );

    expect(held(await open({}, { indexId: "asean-shariah" }))).toEqual(["C01", "C02"]);
  });

  test("an administrator adds an index from a rulebook, and changes an assumed threshold", async () => {
    const { run, open, override, release, workspace } = await committee(await connect());
    const add = (text) =>
      run("admin", "add-index", { files: { rulebook: { name: "mine.yaml", bytes: Buffer.from(text) } } });
    await expect(add("id: mine\nselection:\n  count: 5\n  enterAt: 9\n")).rejects.toThrow(
      "mine.yaml, line 4, selection.enterAt",
    );
    await expect(add("id: geis\n")).rejects.toThrow("already an index");
    await add("id: mine\nselection: { count: 3 }\n");
    await open({ securities: korea() }, { indexId: "mine" });
    await override("C01", "force-out", "manager", "determination");
    expect(held(await release())).toEqual(["C02", "C03", "C04"]);

    const change = (indexId, key, reading) =>
      run("admin", "change-assumption", { indexId, key, reading, reason: REASON });
    await change("geis", "screens.liquidity.micro.enter", "0.03%");
    expect(
      (await currentRulebook(workspace, "geis")).screens.find(({ screen }) => screen === "liquidity").micro
        .enter,
    ).toBe("0.0003");
    await expect(change("asean-40", "selection.enterAt", "45")).rejects.toThrow("no more than the count");
    await expect(change("geis", "selection.rankingCap", "20%")).rejects.toThrow("no such assumption");
  });
});
