import { readFileSync } from "node:fs";
import path from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { main } from "../cli/main";
import { ENGINE_VERSION } from "../engine/review-result";
import { verifyPack } from "../evidence/verify-pack";
import { VERSION_2, VERSION_2_SIGNER } from "../testing/version-2";
import { arithmeticOf } from "./arithmetic-of";
import { arithmetic as today } from "./today";

const KOREA = path.join(VERSION_2, "korea-tech-20-amended.zip");

async function verify(...args) {
  const written = vi.spyOn(process.stdout, "write").mockReturnValue(true);
  try {
    const status = await main(["verify", ...args]);
    return { status, output: written.mock.calls.map(([text]) => text).join("") };
  } finally {
    written.mockRestore();
  }
}

/** Stands in for a later engine, which gives version 2's result with one alteration. */
function laterEngine(alter) {
  const replay = vi
    .spyOn(today, "replayReview")
    .mockImplementation((stored) => alter(arithmeticOf(2).replayReview(stored)));
  onTestFinished(() => replay.mockRestore());
}

test.each([
  ["geis", "FINAL", 133],
  ["cnbc-asia-100", "FINAL", 45],
  ["asean-40", "FINAL", 26],
  ["asia-top-capped", "FINAL", 30],
  ["korea-tech-20-announced", "INDICATIVE", 20],
  ["korea-tech-20-amended", "FINAL", 20],
])("version 2 reproduces its pack of %s", async (name, status, replayedLines) => {
  const run = await verify(path.join(VERSION_2, `${name}.zip`), "--key", VERSION_2_SIGNER, "--json");
  expect([run.status, JSON.parse(run.output)]).toMatchObject([
    0,
    {
      verified: true,
      status,
      replayedLines,
      madeBy: 2,
      reproducedBy: 2,
      today: { version: ENGINE_VERSION, obstacle: null },
    },
  ]);
});

test("the lines that today's version would change are listed apart, and the pack still verifies", async () => {
  laterEngine((result) => ({
    ...result,
    lines: result.lines.map((line) => {
      if (line.id === "C03") return { ...line, id: "C30", name: "Name\u001b[2J C30" };
      return line.id === "C02" ? { ...line, investability: "0.5" } : line;
    }),
  }));
  expect(verifyPack("pack.zip", readFileSync(KOREA))).toMatchObject({
    verified: true,
    today: {
      changes: [
        { id: "C03", change: "removed" },
        { id: "C30", change: "added" },
        { id: "C02", change: "changed", columns: [{ column: "investability", from: "1", to: "0.5" }] },
      ],
    },
  });
  const { status, output } = await verify(KOREA);
  expect(status).toBe(0);
  expect(output).toContain(
    "Run again by version 2 of the arithmetic, the review gives the same constituent file",
  );
  expect(output).toContain(
    "it would change 3 lines.\nThat comes from the upgrade, and is no fault in the pack.",
  );
  expect(output).toMatch(/^C03 +Name C03 +membership +in +out\n.*\nC02 +Name C02 +investability +1 +0\.5$/m);
  expect(output).not.toContain("\u001b");
});

test("it says so when today's version would change nothing", async () => {
  laterEngine((result) => result);
  expect((await verify(KOREA)).output).toMatch(/it would change no line\.\n$/);
});

test("a pack verifies even if today's version cannot run its review", async () => {
  laterEngine(() => {
    throw new Error("these rules lack a setting");
  });
  expect(await verify(KOREA)).toEqual({
    status: 0,
    output: expect.stringContaining("it would not run the review: these rules lack a setting"),
  });
});
