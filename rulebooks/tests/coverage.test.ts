import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { rulebooks } from "../../lib/testing/market";
import { clausesPage } from "../write-clauses";

const FOLDER = import.meta.dirname;
const TEST_FILES = {
  "Asia Tech+": "asia-tech-plus.",
  "Asia Top": "asia-top.",
  "CNBC Asia 100": "cnbc-asia-100.",
  ASEAN: "asean.",
  GEIS: "geis.",
};

/** The titles of the tests that run in these files. A skipped one does not count. */
function titlesIn(prefix) {
  return readdirSync(FOLDER)
    .filter((name) => name.startsWith(prefix))
    .flatMap((name) => {
      const source = ts.createSourceFile(
        name,
        readFileSync(path.join(FOLDER, name), "utf8"),
        ts.ScriptTarget.Latest,
        true,
      );
      return source.statements
        .map((statement) => statement.expression)
        .filter(
          (call) => call && ts.isCallExpression(call) && /^test(\.each\(|$)/.test(call.expression.getText()),
        )
        .map((call) => call.arguments[0].text ?? "");
    });
}

test.each(rulebooks.ids)("every clause that %s marks as computed has a test named for it", (id) => {
  const { series, clauses } = rulebooks.load(id);
  const titles = titlesIn(TEST_FILES[series]);
  const computed = Object.keys(clauses).filter((clause) => clauses[clause].treatment === "computed");
  expect(computed.length).toBeGreaterThan(5);
  expect(computed.filter((clause) => !titles.some((title) => title.startsWith(`${clause} `)))).toEqual([]);
});

test.each(rulebooks.ids)("every clause that %s cites has a summary", (id) => {
  const { clauses, ...rules } = rulebooks.load(id);
  const cited = JSON.stringify(rules).match(
    /(?<="[a-zA-Z]+":")(\d+\.\d+\.\d+|\d+\.\d+ ?[A-Z(][^"]*|Appendix [A-Z])(?=")/g,
  );
  expect(cited.filter((clause) => !clauses[clause])).toEqual([]);
});

test("docs/clauses.md is what `npm run clauses` writes", async () => {
  expect(readFileSync(path.join(FOLDER, "../../docs/clauses.md"), "utf8")).toBe(await clausesPage(rulebooks));
});
