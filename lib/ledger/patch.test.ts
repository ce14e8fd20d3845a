import fc from "fast-check";
import { expect, test } from "vitest";
import { applyPatch, makePatch } from "./patch";
import { parseSliced, writeSliced } from "./sliced-json";

const stored = (value) => JSON.parse(JSON.stringify(value));

// Few names and few values, so that two documents overlap and rows share ids.
const { value: document } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom(null, 0, 1, "", "a", "rows", "value", false),
    fc.array(tie("value"), { maxLength: 4 }),
    fc
      .array(
        fc.tuple(
          fc.constantFrom("id", "company", "a", "constructor", "__proto__"),
          fc.option(tie("value"), { nil: undefined }),
        ),
        { maxLength: 4 },
      )
      .map(Object.fromEntries),
  ),
}));
const text = (value) =>
  JSON.stringify(value, (_, inner) =>
    inner && typeof inner === "object" && !Array.isArray(inner)
      ? Object.fromEntries(Object.entries(inner).sort(([a], [b]) => (a < b ? -1 : 1)))
      : inner,
  );

test("a stored patch makes any document from any other, and leaves that as it was", () => {
  fc.assert(
    fc.property(document, document, (from, to) => {
      const [base, patch] = [stored(from), makePatch(from, to)];
      expect(text(patch === undefined ? base : applyPatch(base, stored(patch)))).toBe(text(to));
      expect(text(base)).toBe(text(from));
    }),
    { numRuns: 3000 },
  );
});

test("a patch holds only what changed, however the rows have moved, and the rest is shared", () => {
  const from = ["a", "b", "c"].map((id) => ({ id, weight: "1", evidence: [{ rule: id }] }));
  const patch = makePatch(from, stored([{ ...from[2], weight: "2" }, from[0]]));
  expect(patch).toEqual(["rows", [[2, { weight: "2" }], 0]]);
  expect(applyPatch(from, patch)[0].evidence).toBe(from[2].evidence);
  expect(makePatch({ rows: from, absent: undefined }, { rows: stored(from) })).toBeUndefined();
});

test("sliced JSON is ordinary JSON, and either kind is read back", async () => {
  const awkward = ["]", '":[', "a,", "line\nend", "한국"];
  for (const count of [0, 1, 100, 101, 250]) {
    const rows = Array.from({ length: count }, (_, n) => ({ n, name: awkward[n % 5] }));
    const value = { 'odd":[': '":[', rows, absent: undefined, lists: [[], [[1]]], last: { rows: [] } };
    expect(JSON.parse(writeSliced(value).toString())).toEqual(value);
    expect(await parseSliced(writeSliced(value))).toEqual(value);
    expect(await parseSliced(Buffer.from(JSON.stringify(value, null, 1)))).toEqual(value);
  }
});
