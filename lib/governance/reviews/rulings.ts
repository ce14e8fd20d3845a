import { z } from "zod";
import { fails } from "../../engine/evidence";
import type { Ruling } from "../../engine/review-input";
import type { CompanyOutcome, LineOutcome } from "../../engine/review-result";
import type { Rulebook } from "../../rulebook/rulebook";
import { identifier } from "../fields";
import { Refusal, refuseIf } from "../refusal";
import type { Workspace } from "../workspace";
import type { Review } from "./load-review";
import type { RulingDecision } from "./manifest";

export const RulingRequest = z.discriminatedUnion("power", [
  z.object({ power: z.literal("zero-listing"), line: identifier }),
]);
export type RulingRequest = z.output<typeof RulingRequest>;

type Checked = { ruling: Ruling } & Pick<RulingDecision, "title" | "company" | "companyName">;

/** Refuses what the clause does not allow. */
export async function checkRuling(
  _workspace: Workspace,
  { rulebook, result }: Review,
  request: RulingRequest,
): Promise<Checked> {
  const clause = zeroingClause(rulebook);
  if (clause === undefined) throw new Refusal("invalid", `The rules of ${rulebook.name} give no such power.`);
  const company = result.companies.find(({ lines }) => lines.some(({ id }) => id === request.line));
  const line = company?.lines.find(({ id }) => id === request.line);
  if (!company || !line) throw new Refusal("not-found", "There is no such line in this review.");
  refuseIf(whyNotZero(line, company, clause));
  return {
    ruling: { ...request, clause },
    title: `Set the market cap of ${line.name} to zero`,
    company: company.company,
    companyName: company.name,
  };
}

export function zeroingClause({ selection }: Rulebook): string | undefined {
  return selection.method === "coverage" ? selection.clauses.secondaryListing : undefined;
}

export function whyNotZero(
  { listedIn, evidence }: LineOutcome,
  { country }: CompanyOutcome,
  clause: string,
): string | null {
  if (evidence.some(({ rule }) => rule === "zeroed-listing")) return "Its market cap is already zero.";
  if (listedIn === undefined || listedIn === country)
    return `Rule ${clause} is for secondary listings, and this line is listed in its own country.`;
  return evidence.some(fails)
    ? null
    : `Rule ${clause} is for listings that fail the screens, and this line fails none.`;
}
