import { Document } from "yaml";
import type { Rulebook } from "../rulebook/rulebook";
import { writeRulebook } from "../rulebook/write-rulebook";
import { numberClauses } from "./number-clauses";
import { RulesText } from "./rules-text";

export interface Template {
  title: string;
  about: string;
  settings: string;
}

const FLOAT = "minimumFreeFloat: 5%";
const FIFTY = "selection: { count: 50, enterAt: 40, exitAt: 61 }";

export const TEMPLATES = {
  "top-n": {
    title: "Top 50",
    about: "The largest companies, with a buffer against turnover.",
    settings: `${FLOAT}\n${FIFTY}\nreplace: next-ranked`,
  },
  ladder: {
    title: "Next 100",
    about: "A lower rung of a ladder: the largest companies that another index does not hold.",
    settings: `${FLOAT}\nbelow: { index: "" }\nselection: { count: 100 }\nreplace: next-ranked`,
  },
  "30-18": {
    title: "Capped 30/18",
    about: "The largest company weighs at most 30%, and every other at most 18%.",
    settings: `${FLOAT}\n${FIFTY}\ncapping: { company: 18%, ranks: [30%] }`,
  },
  "10-40": {
    title: "Capped 10/40",
    about: "Inside the 10/40 limits for funds, with some room for prices to move.",
    settings: `${FLOAT}\n${FIFTY}\ncapping:\n  company: 9%\n  concentration: { method: blend, above: 4.5%, total: 38% }`,
  },
  equal: {
    title: "Equal Weight",
    about: "Every company has the same weight at each review.",
    settings: `${FLOAT}\n${FIFTY}\nweighting: equal\nreplace: next-ranked`,
  },
  dividend: {
    title: "Dividend 30",
    about: "Chosen and weighted by a column of your own, here the dividend yield.",
    settings: `columns: { dividend_yield: fraction }\n${FLOAT}\nwhere:\n  - { column: dividend_yield, above: 0.5% }\nselection: { count: 30, enterAt: 20, exitAt: 46, by: dividend_yield }\nweighting: { by: dividend_yield }\ncapping: { company: 10% }`,
  },
  screened: {
    title: "Screened",
    about: "Every company that passes tests on your own columns, such as a rating.",
    settings: `columns: { rating: text, tobacco: flag }\n${FLOAT}\nwhere:\n  - { column: rating, notIn: [B, CCC] }\n  - { column: tobacco, is: false }`,
  },
} as const satisfies Record<string, Template>;

/** Letters and digits of a name, joined by hyphens. */
export function idFor(name: string): string {
  const words = name
    .normalize("NFKD")
    .toLowerCase()
    .replace(/\p{M}/gu, "")
    .match(/[a-z0-9]+/g);
  return words?.join("-").slice(0, 80) ?? "";
}

export function fromTemplate({ title, settings }: Template): string {
  const name = `My ${title}`;
  return String(numberClauses(RulesText.of(`id: ${idFor(name)}\nname: ${name}\n${settings}\n`) as RulesText));
}

/** A copy that owes nothing to the original, so that a setting which is taken out of it stays out. */
export function fromIndex(rulebook: Rulebook): string {
  const name = `My ${rulebook.name}`;
  const copy = writeRulebook({
    ...rulebook,
    id: idFor(name),
    name,
    source: null,
    subIndices: undefined,
    weightings: undefined,
    retired: undefined,
  });
  const { assumptions, assumedValues, clauses } = rulebook;
  return copy + new Document({ assumptions, assumedValues, clauses }).toString({ lineWidth: 0 });
}
