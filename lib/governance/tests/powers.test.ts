import { describe, expect, test } from "vitest";
import { listFollowUps, listNotices } from "../../queries/notices";
import { previewDecision } from "../../queries/preview-decision";
import { precedents } from "../../queries/record/decision-log";
import { committee, REASON } from "../../testing/committee";
import { line, trades } from "../../testing/lines";
import { id, ids, range } from "../../testing/market";

const lineOf = ({ result }, wanted) => result.lines.find((held) => held.id === wanted);
const clauseOf = ({ result }, wanted) =>
  result.companies.find(({ company }) => company === wanted).verdict.clause;

describe("Asia Top", () => {
  const listed = (count, changes = {}) =>
    range(1, count).map((rank) =>
      line(id(rank), "KR", (1000 - rank) * 1e6, { underlying: "all-world", ...changes[rank] }),
    );
  async function asiaTop(tables) {
    const team = await committee();
    const cappingPrices = tables.securities.map((row) => ({ id: row.id, price: row.price }));
    await team.open({ cappingPrices, ...tables }, { indexId: "asia-top" });
    return team;
  }

  test("5.5(g) moves the thresholds either way, by at most 0.01 points and for the whole region", async () => {
    // With a million shares, 500 a day is the 0.05% that entry needs.
    const daily = { C01: 400, C02: 399, C03: 599, C04: 600 };
    const volumes = Object.entries(daily).flatMap(([name, volume]) =>
      trades(name, "2025-01-01", "2025-12-31", volume),
    );
    const { rule, held, review, act, context } = await asiaTop({ securities: listed(4), volumes });
    const move = (points, rest = {}) => rule({ power: "move-liquidity", points, ...rest });
    expect(await held()).toEqual(["C03", "C04"]);
    for (const points of ["-0.0101", "0.0101"])
      await expect(move(points)).rejects.toThrow("5.5(g) allows a move of at most 0.01 percentage points");
    await expect(move("-0.01", { countries: ["KR"] })).rejects.toThrow("never to one country");
    await expect(move("-0.01", { line: "C01" })).rejects.toThrow("never be used for one security");
    for (const points of ["0", "-0", "some"])
      await expect(move(points)).rejects.toThrow("in percentage points");

    const { id: reviewId, revisionHash } = await review();
    const preview = await previewDecision(context("manager"), reviewId, {
      revision: revisionHash,
      ruling: { power: "move-liquidity", points: "-0.01" },
    });
    expect(preview.moves.map(({ company }) => company)).toEqual(["C01"]);
    await move("-0.01");
    expect(await held()).toEqual(["C01", "C03", "C04"]);
    await expect(move("-0.001")).rejects.toThrow("already been moved");

    await act("manager", "withdraw-decision", {
      decisionId: (await review()).manifest.decisions[0].id,
      reason: REASON,
    });
    await move(0.01);
    expect(await held()).toEqual(["C04"]);
  });

  test("5.5(a) excludes a line for an unreliable price, and the next company takes its place", async () => {
    const { rule, held, review, override } = await asiaTop({
      securities: listed(32, { 32: { underlying: "" } }),
      members: ids(range(1, 30)),
    });
    await expect(override("C02", "force-out", "manager", "5.5(a)")).rejects.toThrow(
      "does not set a company's place",
    );
    await expect(rule({ power: "exclude-line", line: "C32" })).rejects.toThrow("already excluded");
    await expect(rule({ power: "exclude-line", line: "X" })).rejects.toMatchObject({ kind: "not-found" });
    await expect(rule({ power: "zero-listing", line: "C01" })).rejects.toThrow("give no such power");
    await rule({ power: "exclude-line", line: "C01" });
    expect([await held(), clauseOf(await review(), "C01")]).toEqual([ids(range(2, 31)), "5.5(a)"]);
    await expect(rule({ power: "exclude-line", line: "C01" })).rejects.toThrow("already been used");
  });

  test("6.3.2 includes only a company from outside the underlying index; other overrides set no precedent", async () => {
    const { override, held, log, context } = await asiaTop({
      securities: listed(33, { 1: { underlying: "" } }),
    });
    await expect(override("C33", "force-in", "manager", "6.3.2")).rejects.toThrow(
      "outside the underlying index, and Name C33 is not",
    );
    await expect(override("C02", "force-out", "manager", "6.3.2")).rejects.toThrow("not remove one");
    await override("C01", "force-in", "manager", "6.3.2");
    expect(await held()).toEqual(ids(range(1, 30)));
    await override("C02", "force-out", "manager", "6.3.4");
    expect(
      (await log({ action: "override" })).map(({ after, details }) => [
        JSON.parse(details).basis,
        after.includes("sets no precedent"),
      ]),
    ).toEqual([
      ["power", false],
      ["exception", true],
    ]);
    const shown = async (company) => (await precedents(context("ann"), "Asia Top", { company }))[0];
    expect([await shown("C01"), await shown("C02")]).toMatchObject([
      { setsNoPrecedent: false },
      { setsNoPrecedent: true },
    ]);
  });

  test("8.4 changes only a continuing line's shares, needs the chair, and is announced before it is released", async () => {
    const { rule, seat, review, submit, vote, act, announce, context } = await asiaTop({
      securities: listed(31),
      members: ids(range(2, 31)),
    });
    const except = (target, shares = 1_500_000) => rule({ power: "share-exception", line: target, shares });
    await expect(except("C02")).rejects.toThrow("this committee has no chair");
    await seat("Asia Top", { memberIds: ["ann", "ben", "cat", "dan"] });
    await expect(except("C01")).rejects.toThrow("a line that stays in the index");
    await expect(except("C02", "many")).rejects.toThrow("is not a number");
    const before = lineOf(await review(), "C02");
    await except("C02");
    const after = await review();
    expect([lineOf(after, "C02").shares, after.manifest.decisions[0].ruling.original]).toEqual([
      "1500000",
      "1000000",
    ]);
    expect(lineOf(after, "C02").weight / before.weight).toBeGreaterThan(1.45);

    await submit();
    await vote("ann", "ben", "dan");
    await expect(announce()).rejects.toThrow("needs the chair's approval");
    await vote("cat");
    await expect(act("manager", "release-review")).rejects.toThrow(
      "8.4 needs its exception made known beforehand",
    );
    await announce();
    expect((await listNotices(context("admin"))).filter(({ kind }) => kind === "exception")).toMatchObject([
      { body: expect.stringContaining("under rule 8.4. It sets no precedent.") },
    ]);
    await act("manager", "release-review");
    expect((await review()).stage).toBe("released");
  });
});

describe("CNBC Asia 100", () => {
  const listed = (name, country, cap) =>
    line(name, country, cap, { price: 1, shares: cap, underlying: "asia-pacific" });
  // Indonesia weighs 0.9%: enough to stay, but not to enter.
  const securities = [listed("A", "JP", 600), listed("B", "JP", 391), listed("ID1", "ID", 9)];
  async function cnbc() {
    const team = await committee();
    await team.open({ securities, members: ["A", "B"] }, { indexId: "cnbc-asia-100" });
    return team;
  }

  test("8.1.1 excludes a line, and no clause moves a threshold or makes a determination", async () => {
    const { rule, held, review } = await cnbc();
    await expect(rule({ power: "move-liquidity", points: "-0.001" })).rejects.toThrow(
      "give no power to move",
    );
    await expect(rule({ power: "determination", matter: "A matter" })).rejects.toThrow(
      "provide for no determinations",
    );
    await rule({ power: "exclude-line", line: "B" });
    expect([await held(), clauseOf(await review(), "B")]).toEqual([["A", "ID1"], "8.1.1"]);
  });

  test("2.7.1 is an exception, which sets no precedent and leaves no follow-up", async () => {
    const { override, held, log, db } = await cnbc();
    await override("ID1", "force-in", "manager", "2.7.1");
    expect(await held()).toEqual(["A", "B", "ID1"]);
    expect(await log({ action: "override" })).toMatchObject([
      { clause: "2.7.1", after: "In the index at 0.90%. It sets no precedent" },
    ]);
    expect(await db.followUp.count()).toBe(0);
  });

  test("a country's corrected status puts it under the other threshold, and keeps its source", async () => {
    const { rule, held, review } = await cnbc();
    const correct = (country) => rule({ power: "country-status", country, source: "The September notice" });
    expect(await held()).toEqual(["A", "B"]);
    await expect(correct("FR")).rejects.toThrow("screens no such country");
    await correct("ID");
    const { manifest, tally } = await review();
    expect([await held(), tally.rule]).toEqual([["A", "B", "ID1"], "departure"]);
    expect(manifest.decisions).toMatchObject([
      {
        title: "Corrected the status of Indonesia before the review from not eligible to eligible",
        ruling: { source: "The September notice" },
      },
    ]);
    await expect(correct("ID")).rejects.toThrow("already been corrected");
  });
});

describe("ASEAN", () => {
  const singapore = range(1, 9).map((rank) => line(id(rank), "SG", (20 - rank) * 1e8));

  test("4.4.7 only lowers the thresholds, country by country, two weeks after a public statement", async () => {
    const { open, rule, held, review } = await committee();
    const securities = [
      line("SG1", "SG", 1e9),
      line("SG2", "SG", 5e8),
      line("ID1", "ID", 1e9),
      line("ID2", "ID", 5e8),
    ];
    const daily = { SG1: 450, SG2: 900, ID1: 240, ID2: 900 };
    const volumes = Object.entries(daily).flatMap(([name, volume]) =>
      trades(name, "2025-02-01", "2026-02-23", volume),
    );
    await open({ securities, volumes }, { indexId: "asean-all-share" });
    const move = (changes) =>
      rule({
        power: "move-liquidity",
        points: "-0.01",
        countries: ["SG"],
        statementOn: "2026-02-23",
        statement: "Notice 12",
        ...changes,
      });
    expect(await held()).not.toContain("SG1");
    for (const [changes, refusal] of [
      [{ points: "0.01" }, "4.4.7 can only lower"],
      [{ line: "SG1" }, "never be used for one security"],
      [{ countries: ["JP"] }, "JP is not a country of this index"],
      [{ countries: [], points: "-0.02" }, "to zero or below"],
      [{ statement: undefined }, "needs a public statement 14 days ahead"],
      [{ statementOn: "2026-02-24" }, "by 23 Feb 2026"],
      [{ statementOn: "2026-03-10" }, "must already have been made"],
    ])
      await expect(move(changes), refusal).rejects.toThrow(refusal);
    await move({});
    expect([(await held()).includes("SG1"), (await held()).includes("ID1")]).toEqual([true, false]);
    expect((await review()).manifest.decisions[0].ruling).toMatchObject({
      shift: "-0.0001",
      statement: { on: "2026-02-23", reference: "Notice 12" },
    });
    await expect(move({ countries: [] })).rejects.toThrow("already been moved");
    await move({ countries: ["ID"] });
    expect(await held()).toContain("ID1");
  });

  test("4.1.9 drops an announced addition that came under surveillance, until the review takes effect", async () => {
    const { open, approve, announce, rule, held, setDay, review, release } = await committee();
    await open({ securities: singapore, members: ids(range(2, 8)) }, { indexId: "asean-all-share" });
    const hold = (changes = {}) => rule({ power: "hold-back", line: "C01", since: "2026-03-10", ...changes });
    await expect(hold()).rejects.toThrow("only after the review has been announced");
    await approve();
    await announce();
    setDay("2026-03-23");
    await expect(hold()).rejects.toThrow("only before the review takes effect");
    setDay("2026-03-20");
    for (const since of ["2026-03-08", "2026-03-21"])
      await expect(hold({ since })).rejects.toThrow("between the announcement, on 9 Mar 2026, and today");
    await expect(hold({ postponed: true })).rejects.toThrow("dropped, but not postponed");
    await expect(hold({ line: "C09" })).rejects.toThrow("no change to hold back");
    await hold();
    expect(await held()).toEqual(ids(range(2, 8)));
    expect([clauseOf(await review(), "C01"), (await review()).stage]).toEqual(["4.1.9", "draft"]);
    expect((await release()).stage).toBe("released");
  });

  test("5.2.2 zeroes only a secondary listing that fails a screen", async () => {
    const { open, rule, held } = await committee();
    const foreign = [
      line("GIANT", "GB", 1e12, { listed_in: "SG", free_float: 0.01 }),
      line("SOUND", "GB", 2e9, { listed_in: "SG" }),
    ];
    await open({ securities: [...foreign, ...singapore] }, { indexId: "asean-all-share" });
    await expect(rule({ power: "zero-listing", line: "SOUND" })).rejects.toThrow("this line fails none");
    await rule({ power: "zero-listing", line: "GIANT" });
    expect(await held()).toEqual([...ids(range(1, 8)), "SOUND"]);
  });
});

test("GEIS 6.4 holds back an addition, or postpones a member's new shares and float with a follow-up", async () => {
  const { open, approve, announce, rule, held, review, release, context, log } = await committee();
  const securities = range(1, 40).map((rank) =>
    line(id(rank), "KR", (1000 - rank) * 1e7, { free_float: 0.5 }),
  );
  const members = range(2, 40).map((rank) => ({
    id: id(rank),
    segment: "large",
    shares: 800_000,
    investability: 0.4,
  }));
  const opened = await open({ securities, members }, { indexId: "geis" });
  expect([lineOf(opened, "C01").segment, lineOf(opened, "C02")]).toMatchObject([
    "large",
    { shares: "1000000", investability: "0.5" },
  ]);
  await approve();
  await announce();
  await rule({ power: "hold-back", line: "C01", since: "2026-03-09" });
  await rule({ power: "hold-back", line: "C02", since: "2026-03-09", postponed: true });
  expect(await held()).not.toContain("C01");
  expect(lineOf(await review(), "C02")).toMatchObject({ shares: "800000", investability: "0.4" });
  expect((await log({ action: "make-ruling" })).map(({ clause }) => clause)).toEqual(["6.4.1", "6.4.2"]);
  await release();
  expect(await listFollowUps(context("manager"))).toMatchObject([
    { title: "Make the postponed change to Name C02 once its surveillance ends" },
  ]);
});
