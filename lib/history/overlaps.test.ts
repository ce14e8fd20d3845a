import { describe, expect, test } from "vitest";
import { through } from "../testing/history";
import { line, trades, weekdays } from "../testing/lines";
import { id, range } from "../testing/market";

const BILLION = 1e9;
/** From `top` billion down, by a billion each. `changes` alters lines by rank. */
const falling = (count, top, country, fields, changes = {}) =>
  range(1, count).map((rank) =>
    line(id(rank), country, (top - rank) * BILLION, { ...fields, ...changes[rank] }),
  );
const dated = (rows, ...later) => [...rows.map((row) => ({ date: "2025-01-02", ...row })), ...later];

describe("Asia Top", () => {
  const WORLD = { underlying: "all-world" };
  const listed = (changes) => falling(45, 100, "HK", WORLD, changes);
  const top = (events, tables) => through("asia-top-capped", { securities: listed(), events, ...tables });
  const issue = {
    type: "new_issue",
    id: "NEW",
    date: "2026-05-04",
    name: "New",
    country: "HK",
    currency: "USD",
    price: 140_000,
    shares: 1e6,
    offered_shares: 5e5,
    ...WORLD,
  };
  const year = (rows, volume = () => 5000) =>
    rows.flatMap((row) => trades(row.id, "2025-01-01", "2026-08-31", volume(row)));

  test("reserves are taken in the order in which vacancies take effect, not that of the news", () => {
    const on = top([
      { type: "takeover", id: "C02", announced_on: "2026-04-01", date: "2026-05-15", acceptance: 1 },
      { type: "delisting", id: "C03", announced_on: "2026-05-04", date: "2026-05-05" },
    ]);
    expect(on("2026-05-14").which("C02 C03 C31 C32")).toBe("C02 C31");
    expect(on("2026-05-15").which("C02 C03 C31 C32")).toBe("C31 C32");
  });

  test("a reserve that is suspended, has lost its float or has left the underlying index is passed over", () => {
    const on = top([
      { type: "suspension", id: "C31", date: "2026-04-06" },
      { type: "underlying_deletion", id: "C32", date: "2026-04-06", ...WORLD },
      { type: "free_float", id: "C33", date: "2026-04-06", free_float: 0.02 },
      { type: "delisting", id: "C09", announced_on: "2026-05-04", date: "2026-05-05" },
    ]);
    expect(on("2026-05-05").which("C09 C31 C32 C33 C34")).toBe("C34");
  });

  test("a buyer is sized with every line of its target", () => {
    const securities = [
      ...listed({ 8: { price: 50_000 }, 45: { price: 5000 } }),
      line("C08B", "HK", 42 * BILLION, { company: "C08", ...WORLD }),
    ];
    const bid = {
      type: "takeover",
      other_id: "C45",
      announced_on: "2026-05-04",
      date: "2026-05-08",
      acceptance: 1,
    };
    const on = top(
      [
        { ...bid, id: "C08" },
        { ...bid, id: "C08B" },
      ],
      { securities },
    );
    expect([on("2026-05-08").which("C08 C08B C31 C45"), on("2026-05-08").count]).toEqual(["C45", 30]);
  });

  test("the smallest member is the smallest company, and a fast entrant is not tested on the year before it listed", () => {
    const securities = [
      ...listed({ 8: { price: 30_000 } }),
      line("C08B", "HK", 62 * BILLION, { company: "C08", ...WORLD }),
    ];
    const volumes = [
      ...year(securities, (row) => (row.id === "C08B" ? 1 : 5000)),
      ...trades("NEW", issue.date, "2026-08-31", 5000),
    ];
    const on = top([issue], { securities, volumes });
    for (const date of ["2026-05-08", "2026-09-21"])
      expect(on(date).which("C08 C08B C30 NEW"), date).toBe("C08 NEW");
  });

  test("a foreign limit holds until it is changed", () => {
    const on = top([
      { type: "free_float", id: "C09", date: "2026-04-06", free_float: 0.9, foreign_limit: 0.3 },
      { type: "free_float", id: "C09", date: "2026-05-04", free_float: 0.6 },
    ]);
    expect(on("2026-06-01").C09.investability).toBe(0.3);
  });

  test("a review changes a member's shares only by more than 1%", () => {
    const [, second, third] = listed();
    const later = [
      { ...second, shares: 1_010_000 },
      { ...third, shares: 1_010_001 },
    ].map((row) => ({ ...row, date: "2026-07-01" }));
    const { C02, C03 } = top([], { securities: dated(listed(), ...later) })("2026-09-21");
    expect([C02.shares, C03.shares]).toEqual([1_000_000, 1_010_001]);
  });

  test("a determined review stands, and a deletion before it takes effect is filled from its own reserve list", () => {
    const securities = dated(listed(), { ...listed()[41], price: 98_500, date: "2026-08-03" });
    const on = top(
      [
        { type: "delisting", id: "C09", announced_on: "2026-09-14", date: "2026-09-15" },
        { type: "delisting", id: "C10", announced_on: "2026-11-02", date: "2026-11-03" },
      ],
      { securities },
    );
    expect(on("2026-09-21").which("C09 C30 C31 C42")).toBe("C31 C42");
    expect([on("2026-11-03").which("C10 C30 C32"), on("2026-11-03").count]).toEqual(["C30", 30]);
  });

  test("a suspended member leaves on the eleventh day, and comes back after a consolidation with no move in the level", () => {
    const prices = weekdays("2026-03-23", "2026-06-05").flatMap((date) =>
      listed().flatMap(({ id: lineId, price }) =>
        lineId !== "C09" || date < "2026-05-04"
          ? { id: lineId, date, price }
          : date >= "2026-06-01"
            ? { id: lineId, date, price: price * 4 }
            : [],
      ),
    );
    const on = top(
      [
        { type: "suspension", id: "C09", date: "2026-05-04" },
        { type: "consolidation", id: "C09", date: "2026-05-26", ratio: 0.25 },
        { type: "relisting", id: "C09", date: "2026-06-01", price: 91_000 * 4, shares: 250_000 },
      ],
      { prices },
    );
    expect(["2026-05-15", "2026-05-19", "2026-06-05"].map((date) => on(date).which("C09 C31"))).toEqual([
      "C09",
      "C31",
      "C09",
    ]);
    expect(on("2026-06-05").level).toBeCloseTo(1000, 9);
  });
});

describe("Korea Tech+", () => {
  const TECH = { underlying: "asia-pacific", market: "KOSPI", icb: "10102010", trbc: "" };
  const listed = (changes) => falling(30, 100, "KR", TECH, changes);
  const tech = (events, securities = listed()) => through("korea-tech-20", { securities, events });

  test("a review adds no line that is known to have left the underlying index", () => {
    const securities = dated(listed(), { ...listed()[27], price: 120_000, date: "2026-08-03" });
    const left = { type: "underlying_deletion", id: "C28", date: "2026-09-02", underlying: "asia-pacific" };
    expect(tech([], securities)("2026-09-21").which("C20 C28")).toBe("C28");
    expect(tech([left], securities)("2026-09-21").which("C20 C28")).toBe("C20");
  });

  test("capping uses a float that is announced by the capping date, and is not repeated for a later one", () => {
    const securities = listed({ 1: { price: 900_000, free_float: 0.5 } });
    const announced = (date) =>
      tech([{ type: "free_float", id: "C01", date, free_float: 1 }], securities)("2026-09-21").C01;
    expect(announced("2026-09-11")).toMatchObject({ investability: 1, weight: expect.closeTo(0.15, 12) });
    // Capped at half its float, 15 parts in 100, and then doubled.
    expect(announced("2026-09-14")).toMatchObject({ investability: 1, weight: expect.closeTo(30 / 115, 12) });
  });

  test("a row that lags a rights issue does not undo it, and is named", () => {
    const securities = dated(listed(), { ...listed()[3], date: "2026-08-03" });
    const held = tech(
      [{ type: "rights", id: "C04", date: "2026-06-01", ratio: 1.25, amount: 1000 }],
      securities,
    )("2026-09-21");
    expect(held.C04.shares).toBe(1_250_000);
    expect(held.doubts).toEqual([
      expect.stringContaining("gives C04 the 1,000,000 shares that it had before"),
    ]);
  });

  test("a spin-off gives the index only the shares that are handed out", () => {
    const child = {
      type: "spin_off",
      id: "C04",
      other_id: "KID",
      name: "Child",
      date: "2026-05-04",
      ratio: 0.5,
      price: 16_000,
      shares: 9e6,
    };
    const on = tech([child]);
    const { C04, KID } = on("2026-05-04");
    expect(KID.shares * KID.investability).toBeCloseTo(500_000, 6);
    expect(C04.weight + KID.weight).toBeCloseTo(on("2026-05-01").C04.weight, 12);
  });

  test("a spin-off that was announced in time changes no factor, whatever the child then closes at", () => {
    const securities = listed({ 1: { price: 900_000 } });
    const child = { type: "spin_off", id: "C04", other_id: "KID", name: "Child", ratio: 1, price: 16_000 };
    const events = [{ ...child, announced_on: "2026-09-08", date: "2026-09-17" }];
    const prices = [{ id: "KID", date: "2026-09-17", price: 30_000 }];
    const factor = (tables) =>
      through("korea-tech-20", { securities, ...tables })("2026-09-21").C01.cappingFactor;
    expect(factor({ events, prices })).toBeCloseTo(factor({}), 12);
  });

  test("a line that GEIS loses after both reviews are determined leaves a vacancy", () => {
    const securities = listed().map((row) => ({ ...row, underlying: "", listed_in: "KR" }));
    const events = [{ type: "delisting", id: "C04", date: "2026-09-10" }];
    const held = through("geis korea-tech-20", { securities, events })("2026-09-21");
    expect([held.which("C04 C21"), held.count]).toEqual(["", 19]);
  });

  test("a line that a GEIS review deletes leaves on the same day", () => {
    const rows = listed().map((row) => ({ ...row, underlying: "", listed_in: "KR", surveillance: false }));
    const securities = dated(rows, { ...rows[3], surveillance: true, date: "2026-05-04" });
    const on = through("geis korea-tech-20", { securities });
    expect([on("2026-06-19").which("C04"), on("2026-06-22").which("C04")]).toEqual(["C04", ""]);
  });
});

describe("CNBC Asia 100", () => {
  const listed = (changes) =>
    falling(130, 200, "JP", { underlying: "asia-pacific", icb: "10102010" }, changes);
  const cnbc = (events, securities = listed()) => through("cnbc-asia-100", { securities, events });

  test("a review fills a vacancy that arose before it was determined, and no later one", () => {
    const after = (date) => cnbc([{ type: "delisting", id: "C09", date }])("2026-09-21").count;
    expect([after("2026-09-04"), after("2026-09-07")]).toEqual([100, 99]);
  });

  test("a company that splits into three costs the two smallest their places", () => {
    const children = ["KID1", "KID2"].map((other_id) => ({
      type: "spin_off",
      id: "C01",
      other_id,
      name: other_id,
      date: "2026-05-04",
      ratio: 1,
      price: 200_000,
    }));
    const held = cnbc(children, listed({ 1: { price: 600_000 } }))("2026-05-15");
    expect([held.which("C01 C98 C99 C100 KID1 KID2"), held.count]).toEqual(["C01 C98 KID1 KID2", 100]);
  });
});

describe("ASEAN and GEIS", () => {
  const THAI = { listed_in: "TH", market: "SET", surveillance: false };
  const JAPANESE = { listed_in: "JP", market: "Prime Market", listed_on: "2010-01-04", surveillance: false };

  test("the 1/n factor follows the number of listings", () => {
    const securities = [
      ...falling(10, 20, "TH", THAI),
      line("ABROAD", "TH", 19 * BILLION, { ...THAI, company: "C01", listed_in: "SG", market: "Mainboard" }),
    ];
    const on = through("asean-all-share", {
      securities,
      events: [{ type: "delisting", id: "ABROAD", date: "2026-05-04" }],
    });
    expect([on("2026-05-01").C01.investability, on("2026-05-04").C01.investability]).toEqual([0.5, 1]);
  });

  test("surveillance that starts after a review is determined waits for the next quarter", () => {
    const after = (date) =>
      through("geis", {
        securities: falling(20, 40, "TH", THAI),
        events: [{ type: "surveillance", id: "C02", date }],
      });
    expect(after("2026-06-04")("2026-06-22").which("C02")).toBe("");
    expect(["2026-06-22", "2026-09-21"].map((date) => after("2026-06-10")(date).which("C02"))).toEqual([
      "C02",
      "",
    ]);
  });

  test("a spun-off line is tested at the first quarter at which it has three months of record", () => {
    const child = {
      type: "spin_off",
      id: "C01",
      other_id: "KID",
      name: "Child",
      date: "2026-04-20",
      ratio: 1,
      price: 2,
    };
    const on = through("geis", { securities: falling(20, 40, "JP", JAPANESE), events: [child] });
    expect(["2026-06-22", "2026-12-21"].map((date) => on(date).which("C01 KID"))).toEqual(["C01 KID", "C01"]);
  });
});
