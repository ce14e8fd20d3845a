import type { Finding, NotTested } from "../engine/review-result";
import { counted, day, threshold } from "./format";
import { inputName } from "./input-names";

export function explainFinding(finding: Finding): string {
  const line =
    "line" in finding
      ? finding.name === finding.line
        ? finding.line
        : `${finding.name} (${finding.line})`
      : "";
  switch (finding.kind) {
    case "unjudged-line": {
      const lack =
        finding.needs === "fx" ? `exchange rate for ${finding.currency}` : inputName(finding.needs);
      const effect =
        finding.severity === "blocking" ? "It is a member, so the review cannot run" : "It is left out";
      return `${line} has no ${lack}. ${effect}.`;
    }
    case "nothing-ranked":
      return "No company could be ranked, because the lines that might qualify lack data.";
    case "absent-member":
      return `${line} is a member but is not in the securities file. It is deleted as having left the universe.`;
    case "below-count":
      return `The index has ${counted(finding.eligible, "company", "companies")} instead of ${finding.count}, because no more qualify.`;
    case "too-few-to-cap":
      return `With ${counted(finding.companies, "company", "companies")}, no weights can meet the capping limits (${threshold(finding.cap)} a company).`;
    case "no-capping-price":
      return `${line} would be a constituent but has no capping price on or before ${day(finding.date)}.`;
    case "early-capping-price":
      return `${line} has no price on the capping date, so its last close, of ${day(finding.date)}, is used.`;
    case "worthless-after-action":
      return `${line} has a capital repayment that is as large as its price.`;
    case "unusable-override":
      return `The override of ${finding.company} cannot apply, because the data holds no priced line of that company.`;
    case "too-many-overrides":
      return `Overrides hold ${finding.forced} companies in an index of ${finding.count}.`;
  }
}

const IN_ITS_PLACE: Readonly<Record<string, string>> = {
  free_float: "every line counts as 100% free float",
  underlying: "every line counts as in the underlying index",
};

export function explainNotTested({ needs }: NotTested): string {
  const effect = IN_ITS_PLACE[needs] ?? `no line is excluded for its ${inputName(needs)}`;
  return `The securities file has no ${needs} column, so ${effect}.`;
}
