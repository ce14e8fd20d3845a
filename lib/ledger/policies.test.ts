import { readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../setup/step.js";
import { ACTIONS, actionsUnder, policyOf } from "./actions";
import { isPolicy, POLICIES } from "./policies";

test("no action can be logged without a policy to cite", () => {
  expect(Object.keys(ACTIONS).filter((action) => !isPolicy(policyOf(action) ?? ""))).toEqual([]);
  expect([policyOf("invent-index"), policyOf("constructor")]).toEqual([null, null]);
});

test.each(Object.entries(POLICIES))("the policy %s is used, and is in the manual", (id, { name }) => {
  expect(actionsUnder(id)).not.toEqual([]);
  expect(readFileSync(path.join(ROOT, "docs/record.md"), "utf8")).toMatch(
    new RegExp(`^\\| ${name} +\\| \`${id}\``, "m"),
  );
});
