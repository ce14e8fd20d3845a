import { expect, test } from "vitest";
import { onBothDatabases } from "../testing/databases";
import { range } from "../testing/market";

const keyOf = (number) => `"${String(number).padStart(5, "0")}", {\\'`;
const receipt = (number) => ({ key: keyOf(number), requestHash: "", response: `${number % 2}` });
const keys = range(1, 33_000).map(keyOf);

onBothDatabases("a list of 33,000 values", (connect) => {
  test("it selects, excludes, orders, counts, updates and deletes as a short one does", async () => {
    const { db } = await connect();
    await db.commandReceipt.createMany({ data: [1, 2, 32_999, 33_000, 33_001].map(receipt) });
    const found = async (where, rest = {}) =>
      (await db.commandReceipt.findMany({ where, orderBy: { key: "desc" }, ...rest })).map(({ key }) => key);
    const listed = { key: { in: keys } };
    expect(await found(listed, { take: 3 })).toEqual([33_000, 32_999, 2].map(keyOf));
    expect(await found({ key: { notIn: keys } })).toEqual([keyOf(33_001)]);
    expect(await db.commandReceipt.count({ where: { OR: [listed, { response: "1" }] } })).toBe(5);
    expect(await db.ledgerEntry.count({ where: { seq: { in: range(1, 33_000) } } })).toBe(0);
    await db.$transaction(async (tx) => {
      const odd = { where: { ...listed, response: "1" }, data: { response: "odd" } };
      expect(await tx.commandReceipt.updateMany(odd)).toEqual({ count: 2 });
      expect(await tx.commandReceipt.deleteMany({ where: { ...listed, response: "0" } })).toEqual({
        count: 2,
      });
    });
    expect(await found({ response: "odd" })).toEqual([32_999, 1].map(keyOf));
  });

  test("its rows are inserted all or none", async () => {
    const { db } = await connect();
    const data = range(1, 11_000).map(receipt);
    await db.commandReceipt.create({ data: data.at(-1) });
    await expect(db.commandReceipt.createMany({ data })).rejects.toMatchObject({ code: "P2002" });
    expect(await db.commandReceipt.count()).toBe(1);
    const made = await db.commandReceipt.createManyAndReturn({ data, skipDuplicates: true });
    expect([made.length, made.at(-1)]).toMatchObject([10_999, receipt(10_999)]);
  });
});
