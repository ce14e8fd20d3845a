import { expect, test } from "vitest";
import { watchedEvents } from "../governance/events/watch";
import { committee } from "../testing/committee";
import { onBothDatabases } from "../testing/databases";
import { afterMarch } from "../testing/event-desk";
import { range } from "../testing/market";
import { eventRows } from "./events/event-list";
import { liveEvents } from "./events/live-events";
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

  test("an event that needs nobody is looked at again only once something earlier than its last day is recorded", async () => {
    const c = await afterMarch(undefined, undefined, { connection: await connect() });
    const watched = async () => (await watchedEvents(c.db)).map(({ id }) => id).sort();
    const first = await c.record({ type: "split", id: "C05", ratio: 2 });
    await c.pass();
    await liveEvents(c.context("manager"));
    expect(await watched()).toEqual([]);

    const later = await c.record({
      type: "split",
      id: "C06",
      ratio: 2,
      announcedOn: "2026-05-04",
      date: "2026-05-11",
    });
    expect(await watched()).toEqual([later]);
    const earlier = await c.record({ type: "split", id: "C07", ratio: 2 });
    expect(await watched()).toEqual([first, later, earlier]);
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
