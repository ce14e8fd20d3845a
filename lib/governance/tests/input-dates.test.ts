import { expect, test, vi } from "vitest";
import { businessDays } from "../../market/business-days";
import { canonicalJson } from "../../ledger/hash";
import { eventRows } from "../../queries/events/event-list";
import { eventView } from "../../queries/events/event-view";
import { suspensionClocks } from "../../queries/events/suspension-clocks";
import { inbox } from "../../queries/inbox/inbox";
import { everyIndexStatus } from "../../queries/indices/index-status";
import { quarterFrom, upcomingReview } from "../../rulebook/review-calendar";
import { client } from "../../testing/api-client";
import { committee, REASON, STANDARD } from "../../testing/committee";
import { loadDaily } from "../../testing/daily-data";
import { line } from "../../testing/lines";
import { id, range, rulebooks } from "../../testing/market";
import { read, withColumn } from "../../testing/reading";
import { currentRulebook, everyRulebook } from "../rulebooks/current-rulebook";

const OUTSIDE = "is outside the years 1900 to 2200";

test("a file's date is refused by row and column outside 1900 to 2200, however it is spelt", () => {
  const cells = ["1900-01-01", "2200-12-31", "1899-12-31", "2201-01-01", "31 Dec 9999", "0026-03-04"];
  const { column, problems } = read(withColumn("listed_on", cells));
  expect(column("listedOn")).toEqual(cells.slice(0, 2));
  expect(problems).toMatchObject(
    cells.slice(2).map((value, place) => ({ row: place + 4, column: "listed_on", value, message: OUTSIDE })),
  );
  const volumes = read("id,date,volume\nA,2026-03-02,5\nA,9999-12-31,5\n", { kind: "volumes" });
  expect(volumes.problems).toMatchObject([{ row: 3, column: "date", message: OUTSIDE }]);
});

test("so is a date or a month in a command or in the API, and a period of over ten years in a rulebook", async () => {
  const { run, open, workspace } = await committee();
  const event = { type: "delisting", id: "C01", announcedOn: "2026-03-09" };
  await expect(run("manager", "record-event", { ...event, date: "9999-12-31" })).rejects.toThrow(
    `is 9999-12-31, which ${OUTSIDE}`,
  );
  const meeting = { series: "GEIS", title: "Early", time: "09:00" };
  for (const date of ["0026-03-09", "20260-03-09"])
    await expect(run("cat", "schedule-meeting", { ...meeting, date })).rejects.toThrow(
      `date: ${date} ${OUTSIDE}.`,
    );
  await expect(open(STANDARD, { month: "2201-03" })).rejects.toThrow(`month: 2201-03 ${OUTSIDE}.`);

  const api = client(
    workspace,
    (await run("manager", "create-token", { name: "A", scopes: ["read"] })).secret,
  );
  for (const path of ["constituents?date=9999-12-31", "levels?from=0026-01-01"])
    expect(await api.get(`/indices/geis/${path}`)).toMatchObject({
      status: 422,
      body: { message: expect.stringContaining(OUTSIDE) },
    });

  const text =
    'id: slow\nmaintenance:\n  suspension:\n    clause: "1"\n    limit: { days: 3661, clause: "1" }';
  await expect(
    run("admin", "add-index", { files: { rulebook: { name: "slow.yaml", bytes: Buffer.from(text) } } }),
  ).rejects.toThrow("slow.yaml, line 5, maintenance.suspension.limit.days: expected at most 3660 days");
  await workspace.db.ownRulebook.create({ data: { id: "slow", fileName: "slow.yaml", text } });
  expect((await currentRulebook(workspace, "slow")).maintenance.suspension.limit.days).toBe(3661);
});

test("a close is refused until its day has begun somewhere, but a dividend may go ex later", async () => {
  const { context, workspace } = await committee();
  const load = (tables) => loadDaily(context("manager"), tables);
  const prices = ["2026-03-09", "2026-03-10"].map((date) => ({ id: "A", date, price: 1 }));
  const fx = [{ currency: "KRW", date: "2026-03-10", per_usd: 1400 }];
  // Kiritimati, 14 hours ahead of UTC, is the first to begin a day.
  workspace.now = () => new Date("2026-03-09T09:59:59Z");
  const early = { value: "2026-03-10", message: "is a day that has not begun anywhere, so it has no close" };
  await expect(load({ prices, fx, forwards: fx })).rejects.toMatchObject({
    problems: expect.arrayContaining(
      [
        ["prices.csv", 3],
        ["fx.csv", 2],
        ["forwards.csv", 2],
      ].map(([file, row]) => expect.objectContaining({ file, row, ...early })),
    ),
  });
  await load({ dividends: [{ id: "A", ex_date: "2026-06-01", amount: 1 }] });
  workspace.now = () => new Date("2026-03-09T10:00:00Z");
  expect(await load({ prices, fx })).toMatchObject({ added: 3 });
});

test("counting on from the last day that can be written comes to an end", () => {
  expect(businessDays("9999-12-31", 5)).toBe("9999-12-31");
  expect(quarterFrom("9999-12-31", {})).toMatch(/^9999-12/);
  expect(upcomingReview(rulebooks.load("korea-tech-20"), "9999-12-31")).toBe("9999-12");
});

test("a workspace that holds such an event opens, says so, and lets it be withdrawn", async () => {
  const { open, release, setDay, run, db, context, workspace, review } = await committee();
  const tables = {
    securities: range(1, 45).map((rank) =>
      line(id(rank), "HK", (100 - rank) * 1e9, { underlying: "all-world" }),
    ),
    cappingPrices: range(1, 45).map((rank) => ({ id: id(rank), price: (100 - rank) * 1e3 })),
  };
  await open(tables, { indexId: "asia-top-capped" });
  await release();
  setDay("2026-04-14");
  const stored = [
    ["delisting", "2026-04-14", "9999-12-31"],
    ["suspension", "0026-04-14", "0026-04-14"],
    ["delisting", "0026-04-14", "2026-04-20"],
  ];
  for (const [place, [type, announcedOn, date]] of stored.entries()) {
    const facts = { type, id: id(place + 1), announcedOn: "2026-04-14", date: "2026-04-20" };
    await run("manager", "record-event", facts);
    const data = { date, facts: canonicalJson({ ...facts, announcedOn, date }) };
    await db.marketEvent.update({ where: { id: place + 1 }, data });
  }
  const manager = context("manager");
  const flagged = async () =>
    (await inbox(manager, await everyIndexStatus(manager))).flatMap(({ detail, href }) =>
      detail.includes(OUTSIDE) ? href : [],
    );
  expect((await flagged()).sort()).toEqual(["/events/1", "/events/2", "/events/3"]);
  expect((await eventRows(manager, undefined)).rows).toHaveLength(3);
  expect(await suspensionClocks(manager, await everyRulebook(workspace))).toEqual([]);
  expect(await eventView(manager, 1)).toMatchObject({
    series: [],
    misdated: expect.stringMatching(/^9999-12-31/),
  });
  await open(tables, { indexId: "asia-top-capped", month: "2026-09" });
  expect((await review()).result.lines.map((held) => held.id)).toEqual(
    expect.arrayContaining(["C01", "C02"]),
  );
  for (const eventId of [1, 2, 3]) await run("manager", "withdraw-event", { eventId, reason: REASON });
  expect(await flagged()).toEqual([]);
});

test("an error made by one bundle's copy of a class is known to another's, and to no other class", async () => {
  const load = async () => {
    vi.resetModules();
    return [
      (await import("../refusal")).Refusal,
      (await import("../derive")).Unfinished,
      (await import("../../rulebook/rulebook-error")).RulebookError,
      (await import("../../intake/problem")).Unreadable,
      (await import("../../levels/position")).Incalculable,
    ];
  };
  const [ours, theirs] = [await load(), await load()];
  for (const [place, Theirs] of theirs.entries()) {
    expect(Theirs).not.toBe(ours[place]);
    expect(ours.filter((Ours) => new Theirs("invalid") instanceof Ours)).toEqual([ours[place]]);
  }
});
