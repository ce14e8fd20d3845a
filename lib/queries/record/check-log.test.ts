import { expect, test } from "vitest";
import { ifReady } from "../../governance/derive";
import { onTheRecord } from "../../governance/write-lock";
import { STRETCH } from "../../ledger/stretch";
import { committee } from "../../testing/committee";
import { behindTriggers } from "../../testing/databases";
import { checkLog, checkStretch } from "./check-log";

test("a long check is followed by its name, is run once, and its verdict is never given again", async () => {
  const { db, workspace } = await committee();
  const events = Array(STRETCH + 5).fill({ action: "note", summary: "Noted" });
  await onTheRecord(workspace, (_, log) => log({ id: "ann", name: "ann" }, new Date(), events));
  let [runs, goOn] = [0, undefined];
  const held = new Promise((resolve) => (goOn = resolve));
  async function run(_, stretch) {
    runs++;
    await held;
    return { made: checkStretch.run(stretch) };
  }
  const ask = () => ifReady({ ...workspace, threads: { run } }, (own) => checkLog(own, "mine"));
  async function verdict() {
    for (;;) {
      const { value } = await ask();
      if (value) return value;
    }
  }

  const count = { done: STRETCH, of: STRETCH + 5, unit: "entries" };
  await expect.poll(ask, { timeout: 30_000 }).toEqual({ pending: { progress: { step: "Checked", count } } });
  goOn();
  expect([await verdict(), runs]).toMatchObject([{ intact: true, entries: STRETCH + 5 }, 1]);
  await behindTriggers(db, `UPDATE "LedgerEntry" SET summary = '' WHERE seq = ${STRETCH + 2}`);
  expect(await verdict()).toEqual({ intact: false, seq: STRETCH + 2, cause: "altered" });
});
