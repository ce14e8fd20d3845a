import { expect, test } from "vitest";
import { editedRules } from "../governance/rulebooks/edited-rules";
import { canonicalJson } from "../ledger/hash";
import { rulebooks } from "../testing/market";
import { diffRulebooks } from "./diff-rulebooks";
import { writeRulebook } from "./write-rulebook";

const plain = (rulebook) => JSON.parse(canonicalJson(rulebook));

test.each(rulebooks.ids)("%s reads back as it was written, before and after it is stored", (id) => {
  const rulebook = rulebooks.load(id);
  for (const written of [rulebook, plain(rulebook)])
    expect(plain(editedRules(written, rulebooks.read("edited.yaml", writeRulebook(written))))).toEqual(
      plain(rulebook),
    );
});

test("a diff gives settings as they are written, and of a list only the items that differ", () => {
  const from = rulebooks.load("asia-top-capped");
  const text = writeRulebook(from)
    .replace("enter: 0.05%", "enter: 0.06%")
    .replace("[CN, HK, ID,", "[CN, VN, ID,");
  expect(diffRulebooks(from, editedRules(from, rulebooks.read("edited.yaml", text)))).toEqual([
    { path: "screens.nationality.countries", from: "HK", to: "VN" },
    { path: "screens.liquidity.enter", from: "0.05%", to: "0.06%" },
  ]);
});
