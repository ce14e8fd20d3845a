import { expect, test } from "vitest";
import { treatmentId } from "../governance/events/stored-event";
import { committee } from "../testing/committee";
import { labelExport } from "./table-export";

const exporter =
  ({ context }) =>
  (subjects, { who = "ann", marks = [] } = {}) =>
    labelExport(context(who), { title: "Weight changes", rows: 21, subjects, marks });
const downloads = ({ db }) =>
  db.reading.findMany({ where: { what: { startsWith: "Downloaded" } }, orderBy: { at: "asc" } });

test("a table is marked by the revision that it shows, and every export under embargo is recorded", async () => {
  const team = await committee();
  const save = exporter(team);
  const { id, revisionHash: first } = await team.open();
  const nameOf = async (revision, options?) => (await save([{ id, revision }], options)).name;

  expect(
    await save([
      { id, revision: first },
      { id, revision: first },
    ]),
  ).toEqual({
    name: "DRAFT-weight-changes.csv",
    columns: [
      ["status", "DRAFT"],
      ["revision", first],
    ],
  });
  expect(await nameOf(first, { marks: ["WHAT-IF"] })).toBe("DRAFT-WHAT-IF-weight-changes.csv");
  expect(await downloads(team)).toMatchObject([
    {
      userId: "ann",
      reviewId: id,
      revisionHash: first,
      what: "Downloaded DRAFT-weight-changes.csv, 21 rows as shown",
    },
    { what: expect.stringContaining("WHAT-IF") },
  ]);

  await team.approve();
  await team.announce();
  const { revisionHash: approved } = await team.review();
  expect(await nameOf(approved)).toBe("INDICATIVE-weight-changes.csv");
  await team.act("manager", "release-review");
  expect(await save([{ id, revision: approved }])).toEqual({ name: "weight-changes.csv", columns: [] });
  expect(await nameOf(approved, { marks: ["WHAT-IF"] })).toBe("WHAT-IF-weight-changes.csv");
  expect(await downloads(team)).toHaveLength(2);

  // A page that was left open still shows a revision that was never published.
  expect(await nameOf(first)).toBe("DRAFT-weight-changes.csv");
  await team.amend();
  await team.rule({
    power: "correct-data",
    line: "C01",
    field: "shares",
    value: "11000",
    source: "A filing",
  });
  await team.release();
  expect(await nameOf(approved)).toBe("SUPERSEDED-weight-changes.csv");
  expect(await downloads(team)).toHaveLength(3);
});

test("log entries, proposed treatments and what is never published count as under embargo, and only insiders export them", async () => {
  const team = await committee();
  const save = exporter(team);
  await team.seat();
  await team.open();
  const { id, publications } = await team.release();
  const [{ throughSeq }] = publications;
  const recalculation = { id: "levels:korea-tech-20:1", revision: "restated", series: "Asia Tech+" };
  const treatment = treatmentId(1, "Asia Tech+");

  expect((await save([{ id, entry: throughSeq }], { who: "dan" })).columns).toEqual([]);
  for (const subject of [{ id, entry: throughSeq + 1 }, { id }, { id: treatment }, recalculation]) {
    expect((await save([subject])).columns[0]).toEqual(["status", "DRAFT"]);
    await expect(save([subject], { who: "dan" })).rejects.toMatchObject({ kind: "forbidden" });
  }
  expect((await downloads(team)).map(({ userId, reviewId }) => [userId, reviewId])).toEqual([
    ["ann", id],
    ["ann", id],
    ["ann", treatment],
    ["ann", recalculation.id],
  ]);
});
