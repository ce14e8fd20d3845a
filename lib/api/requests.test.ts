import { expect, test } from "vitest";
import { client } from "../testing/api-client";
import { afterMarch } from "../testing/event-desk";
import { ENDPOINTS } from "./all-endpoints";

async function desk() {
  const c = await afterMarch();
  const scopes = ["read", "files", "data", "events"];
  return client(c.workspace, (await c.run("manager", "create-token", { name: "Robot", scopes })).secret);
}

test("a list is whole, with no new field, until a page is asked for", async () => {
  const api = await desk();
  const path = "/reviews/korea-tech-20-2026-03/ranking";
  const { companies, ...rest } = (await api.get(path)).body;
  expect([companies.length, Object.keys(rest)]).toEqual([30, ["reviewId", "revision", "stage", "embargoed"]]);
  const pages = [];
  for (const page of [1, 2, 3, 9]) pages.push((await api.get(`${path}?page=${page}&pageSize=12`)).body);
  expect(pages).toEqual(
    [1, 2, 3, 3].map((page) => ({
      ...rest,
      page,
      pages: 3,
      companies: companies.slice(page * 12 - 12, page * 12),
    })),
  );

  const { indices } = (await api.get("/indices?nonce=1")).body;
  expect((await api.get("/indices?pageSize=2&page=2")).body.indices).toEqual(indices.slice(2, 4));
  for (const ratio of [2, 3])
    await api.post("/events", {
      type: "split",
      id: `C0${ratio}`,
      announcedOn: "2026-04-14",
      date: "2026-04-20",
      ratio,
    });
  const { events } = (await api.get("/events")).body;
  expect((await api.get("/events?pageSize=1&page=2")).body).toEqual({
    page: 2,
    pages: 2,
    events: [events[1]],
  });

  const unpaged = ENDPOINTS.filter(
    ({ method, response, parameters }) =>
      method === "GET" && response !== "file" && !parameters.shape.pageSize,
  );
  // Each of these is one thing, or pages in a way of its own.
  expect(unpaged.map(({ id }) => id)).toEqual([
    "getLiveLevel",
    "getReview",
    "getEvent",
    "getDailyData",
    "getJob",
  ]);
});

test("a refusal names the field, and says what it may be", async () => {
  const api = await desk();
  const levels = "/indices/korea-tech-20/levels";
  const split = { type: "split", id: "C01", announcedOn: "2026-04-14", date: "2026-04-20" };
  for (const [answer, field, says] of [
    [api.get(`${levels}?variant=gross`), "variant", 'must be "capital", "total" or "net"'],
    [api.get(`${levels}?to=20/03/2026`), "to", "2026-03-20"],
    [api.get(`${levels}?currency=won`), "currency", "a currency's code"],
    [
      api.get(`${levels}?form=2026-03-20`),
      "form",
      "The fields are indexId, variant, currency, subIndex, from, to",
    ],
    [api.get("/notices?pageSize=1001"), "pageSize", "must be a whole number from 1 to 1,000"],
    [api.get("/notices?page=two"), "page", "must be a whole number of at least 1"],
    [api.post("/events", { ...split, id: undefined }), "id", "is missing. It must be text"],
    [api.post("/events", { ...split, ratio: true }), "ratio", "must be a number or text"],
    [api.post("/events", { ...split, raito: 2 }), "raito", "ratio"],
    [api.post("/daily-data/withdrawals", { load: 1, reason: "No" }), "reason", "at least 10 characters"],
  ]) {
    const { status, body } = await answer;
    expect([status, body.fields.map((own) => own.field)], field).toEqual([422, [field]]);
    expect(body.message).toMatch(new RegExp(`^${field}\\b`));
    expect(body.message).toContain(says);
  }
});
