import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { committee } from "../../testing/committee";
import { loadDaily } from "../../testing/daily-data";
import { csv } from "../../testing/market";
import { closesOn } from "../daily-data/closes-on";

test("daily data builds up load by load, a later figure corrects an earlier, and a bad file loads nothing", async () => {
  const { workspace, context, run, db, log } = await committee();
  const load = (tables) => loadDaily(context("manager"), tables);
  expect((await closesOn(workspace, "2026-03-02")).price("A")).toBeUndefined();

  await load({
    prices: [
      { id: "A", date: "2026-01-30", price: 10.1 },
      { id: "B", date: "2026-01-30", price: 20 },
    ],
    fx: [{ currency: "GBP", date: "2026-02-27", per_usd: 0.79 }],
  });
  const daily = (price) => csv("", [{ Ticker: "B", Close: price }]).bytes;
  const zip = {
    name: "days.zip",
    bytes: zipSync({ "2026-03-02.csv": daily(21), "2026-03-03.csv": daily(22) }),
  };
  expect(await run("manager", "load-daily-data", { files: { prices: zip } })).toMatchObject({ added: 2 });
  const closes = await closesOn(workspace, "2026-03-02");
  expect([closes.price("A"), closes.price("B"), closes.rate("GBX"), closes.rate("USD").value]).toEqual([
    { value: "10.1", date: "2026-01-30" },
    { value: "21", date: "2026-03-02" },
    { value: "79", date: "2026-02-27" },
    "1",
  ]);
  expect(closes.rate("KRW")).toBeUndefined();

  const undated = { prices: { name: "today.csv", bytes: daily(21.5) } };
  await expect(run("manager", "load-daily-data", { files: undated })).rejects.toMatchObject({
    problems: [{ file: "today.csv", column: "date" }],
  });
  expect(await run("manager", "load-daily-data", { files: undated, date: "2026-03-02" })).toMatchObject({
    added: 0,
    corrected: 1,
  });
  await expect(
    load({
      prices: [
        { id: "B", date: "2026-03-02", price: 1 },
        { id: "A", date: "2026-03-02", price: -1 },
      ],
    }),
  ).rejects.toMatchObject({ problems: [{ file: "prices.csv", row: 3, column: "price" }] });
  expect((await closesOn(workspace, "2026-03-02")).price("B").value).toBe("21.5");

  const [, second] = await log({ action: "load-daily-data" });
  expect(await workspace.blobs.bytes(JSON.parse(second.details).files.prices)).toEqual(
    Buffer.from(zip.bytes),
  );
  await expect(db.dailyLoad.deleteMany()).rejects.toThrow();
});
