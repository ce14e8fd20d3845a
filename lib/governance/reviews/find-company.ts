import type { CompanyOutcome, ReviewResult } from "../../engine/review-result";
import { Refusal } from "../refusal";

export function findCompany({ companies }: ReviewResult, id: string): CompanyOutcome {
  const found = companies.find(({ company }) => company === id);
  if (!found) throw new Refusal("not-found", "There is no such company in this review.");
  return found;
}
