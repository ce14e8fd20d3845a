import { expect, test } from "vitest";
import { daySteps } from "./day-steps";

/** Monday morning, with Friday's closes published. */
const QUIET = {
  today: "2026-04-13",
  loaded: { date: "2026-04-10", incomplete: false },
  ...{ differences: 0, rows: [], delegated: true, flags: 0 },
  states: ["published", "published"],
  filed: 2,
};

const open = (changes) =>
  Object.fromEntries(
    daySteps({ ...QUIET, ...changes })
      .filter(({ status }) => status !== "done")
      .map(({ id, status, summary }) => [id, `${status}: ${summary}`]),
  );

test("a weekend makes no data late, and a missed weekday does", () => {
  expect(open({})).toEqual({});
  expect(open({ today: "2026-04-14" })).toEqual({
    data: "due: Only to 10 Apr 2026",
    publish: "waiting: Needs data",
    files: "waiting: After publishing",
  });
});

test("the list is due for whoever can act on it, and waiting for everyone else", () => {
  const submitted = (action) => ({ rows: [{ state: "submitted", action }] });
  expect(open(submitted("release"))).toEqual({ list: "due: 1 row to check" });
  expect(open(submitted(null))).toEqual({ list: "waiting: With the checker" });
});

test("the day is not done while one index is held or needs a recalculation", () => {
  expect(open({ states: ["published", "held"] })).toEqual({
    flags: "waiting: Needs levels",
    publish: "waiting: 1 of 2 published",
    files: "waiting: After publishing",
  });
  expect(open({ states: ["ready", "recalculation"] })).toMatchObject({
    flags: "due: 1 index stopped",
    publish: "due: 1 of 2 ready",
  });
});

test("in an empty workspace only the data is due", () => {
  const steps = open({ loaded: null, states: [], filed: 0 });
  expect(Object.keys(steps).filter((id) => steps[id].startsWith("due"))).toEqual(["data"]);
  expect(steps.publish).toMatch(/^waiting/);
});
