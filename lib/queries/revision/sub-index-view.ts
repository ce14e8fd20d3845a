import type { Constituent } from "../../engine/review-result";
import { cutIndex, linesIn, type Cut } from "../../engine/sub-indices/cut-index";
import { parseCut, spellCut } from "../../engine/sub-indices/parse-cut";
import { standardCuts, type StandardCut } from "../../engine/sub-indices/standard-cuts";
import { Refusal } from "../../governance/refusal";
import type { Revision } from "../../governance/reviews/revision";
import type { Rulebook } from "../../rulebook/rulebook";
import { RulebookError } from "../../rulebook/rulebook-error";
import { cutName } from "../../wording/name-cut";
import { perRevision } from "./per-revision";

export type ConstituentRow = Pick<
  Constituent,
  "id" | "company" | "name" | "country" | "currency" | "segment"
> &
  Record<"price" | "shares" | "investability" | "cappingFactor" | "weight", number>;

export interface SubIndexRow extends Pick<StandardCut, "id" | "dimension"> {
  name: string;
  terms: Record<string, string>;
  lines: number;
  /** Its lines' part of the whole index. */
  weight: number;
}

/** Reads a cut and works with it. One that makes no sense, or cannot be capped, is refused with the cause. */
export function withCut<Value>(
  terms: Readonly<Record<string, string | undefined>>,
  rulebook: Rulebook,
  work: (cut: Cut) => Value,
): Value {
  try {
    return work(parseCut(terms, rulebook));
  } catch (error) {
    if (error instanceof RulebookError)
      throw new Refusal("invalid", `This sub-index cannot be made: ${error.message}.`);
    throw error;
  }
}

const CUTS_KEPT = 20;
const recentCuts = perRevision(() => new Map<string, ConstituentRow[]>());

export function cutRows(revision: Revision, cut: Cut): ConstituentRow[] {
  const recent = recentCuts(revision);
  const key = JSON.stringify(spellCut(cut));
  const { lines } = revision.result;
  const rows =
    recent.get(key) ?? (key === "{}" ? lines : cutIndex(lines, cut, revision.rulebook)).map(constituentRow);
  if (recent.size >= CUTS_KEPT) recent.clear();
  recent.set(key, rows);
  return rows;
}

export const subIndexRows = perRevision(({ result, rulebook }): SubIndexRow[] =>
  standardCuts(rulebook).map(({ id, dimension, cut }) => {
    const lines = linesIn(result.lines, cut, rulebook);
    return {
      id,
      dimension,
      name: cutName(cut, rulebook),
      terms: spellCut(cut),
      lines: lines.length,
      weight: lines.reduce((total, line) => total + Number(line.weight), 0),
    };
  }),
);

export function constituentRow({
  id,
  company,
  name,
  country,
  currency,
  segment,
  price,
  shares,
  investability,
  cappingFactor,
  weight,
}: Constituent): ConstituentRow {
  return {
    ...{ id, company, name, country, currency, segment },
    price: Number(price),
    shares: Number(shares),
    investability: Number(investability),
    cappingFactor: Number(cappingFactor),
    weight: Number(weight),
  };
}
