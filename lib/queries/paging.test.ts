import { expect, test } from "vitest";
import { committee } from "../testing/committee";
import { onBothDatabases } from "../testing/databases";
import { range } from "../testing/market";
import { eventRows } from "./events/event-list";
import { listLive } from "./events/live-events";
import { noticePage } from "./notices";
import { pageAmong } from "./paging";

test("a page that does not exist gives way to the nearest", () => {
  const asked = [undefined, "x", "-3", "2.9", "1e30"];
  expect(asked.map((page) => pageAmong(101, page).paged.page)).toEqual([1, 1, 1, 2, 3]);
  expect(pageAmong(0, 2)).toEqual({ paged: { total: 0, page: 1, pages: 1 }, skip: 0, take: 50 });
});

/** An event as it is stored, of a line that no index holds. */
const stored = (id, date, fields = {}) => ({
  id,
  date,
  lineId: "X",
  company: "X",
  type: "delisting",
  title: `Event ${id}`,
  facts: JSON.stringify({ type: "delisting", id: "X", announcedOn: date, date }),
  series: [],
  recordedAt: new Date(date),
  ...fields,
});

onBothDatabases("long lists", (connect) => {
  test("an event that awaits someone comes first, and every other is on one page", async () => {
    const c = await committee(await connect());
    await c.open().then(c.release);
    c.setDay("2026-07-01");
    await c.db.marketEvent.createMany({ data: range(101, 160).map((id) => stored(id, "2026-05-01")) });
    const facts = { type: "delisting", id: "C05", announcedOn: "2026-04-14", date: "2026-04-20" };
    const [waiting] = (await c.run("manager", "record-event", facts)).eventIds;
    const ids = async (who, page) => (await eventRows(c.context(who), page)).rows.map(({ id }) => id);
    expect(await ids("manager", 1)).toEqual([waiting, ...range(112, 160).reverse()]);
    expect(await ids("manager", 2)).toEqual(range(101, 111).reverse());
    // To an outsider, its place must not tell that it has a proposal.
    expect(await ids("admin", 2)).toEqual([...range(101, 110).reverse(), waiting]);
  });

  test("an event is live for 35 days, and for as long as any series has yet to release it", async () => {
    const c = await committee(await connect());
    const [old, series] = ["2026-05-31", ["A", "B"]];
    await c.db.marketEvent.createMany({
      data: [
        stored(1, "2026-06-01"),
        stored(2, old),
        ...[3, 4, 5, 6].map((id) => stored(id, old, { series })),
        stored(7, old, { series, withdrawnAt: new Date() }),
        stored(8, old, { series }),
      ],
    });
    const releasedHash = "released";
    const treatments = [
      [3, "A", { releasedHash }],
      [3, "B", { releasedHash, lastOn: old }],
      [4, "A", { releasedHash }],
      [5, "A", { releasedHash }],
      [5, "B", {}],
      [6, "A", { releasedHash }],
      [6, "B", { releasedHash, lastOn: "2026-06-01" }],
    ];
    await c.db.treatment.createMany({
      data: treatments.map(([eventId, name, state]) => ({
        id: `${eventId}${name}`,
        eventId,
        series: name,
        ...state,
      })),
    });
    expect((await listLive(c.workspace, "2026-07-06")).map(({ id }) => id)).toEqual([1, 8, 6, 5, 4]);
  });

  test("published notices come fifty at a time, the newest first", async () => {
    const { db, context } = await committee(await connect());
    await db.notice.createMany({
      data: range(1, 52).map((second) => {
        const createdAt = new Date(second * 1000);
        return {
          id: String(second),
          indexId: "",
          kind: "",
          title: "",
          body: "",
          createdAt,
          publishedAt: createdAt,
        };
      }),
    });
    expect(await noticePage(context("ann"), "2")).toMatchObject({
      total: 52,
      pages: 2,
      rows: [{ id: "2" }, { id: "1" }],
    });
  });
});
