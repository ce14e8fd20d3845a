import type { Finding, NotTested } from "../engine/review-result";
import { countryName } from "../market/country";
import { counted, day, grouped, monthName, percent, percentAgainst, threshold, together } from "./format";
import { inputName, isFileInput } from "./input-names";
import { LIMIT_NAMES } from "./rule-titles";

export function explainFinding(finding: Finding): string {
  return `${finding.weighting ? `${finding.weighting}: ` : ""}${sentenceFor(finding)}`;
}

function sentenceFor(finding: Finding): string {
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
    case "no-rung-above":
      return "The members of the rung above are not known. Review that index first.";
    case "missing-column":
      return `The securities file has no ${finding.column} column, and companies are ${finding.use} by it. Load a file that has one.`;
    case "no-value":
      return finding.value === undefined
        ? `${line} has no ${finding.column}, so it is left out.`
        : `${line} has a ${finding.column} of ${grouped(finding.value)}, which can give it no weight, so it is left out.`;
    case "assumed-base":
      return `${finding.name} is held but has no ${finding.column} above zero, so it is weighted as if it had the members' median.`;
    case "method-unfinished":
      return `With ${counted(finding.companies, "company", "companies")}, the method of ${LIMIT_NAMES[finding.limit]} cannot finish. These weights were found another way: they meet every limit, and keep the companies in order.`;
    case "limit-unmet":
      return `With ${counted(finding.companies, "company", "companies")}, ${finding.columns ? `the ceilings on ${together(finding.columns)}` : LIMIT_NAMES[finding.limit]} cannot hold${(finding.columns?.length ?? 0) > 1 ? " together" : ""} under any weights. Only the company cap, if there is one, has been applied.`;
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
    case "low-headroom":
      return `${line} has ${percentAgainst(finding.headroom, finding.threshold)} of foreign headroom, under ${threshold(finding.threshold)}. It stays unless it is forced out.`;
    case "foreign-price":
      return `${line} should be valued on its line in ${finding.currency}, which the file lacks. The price given is used.`;
    case "unnamed-surveillance":
      return `${line} is marked as under surveillance, though the rule names no watch list in ${countryName(finding.country)}. The mark is believed.`;
    case "distorting-listing":
      return `${line} is a secondary listing that fails the screens, yet makes up ${percent(finding.part)} of its country's cap. Its market cap can be set to zero.`;
    case "no-segment":
      return `${line} is a member with no size segment, and the buffers depend on that.`;
    case "unknown-to-source":
      return `${line} is a member, but the underlying index's review had no line with that id. It is deleted as not being in that index.`;
    case "lagging-row":
      return `The securities file gives ${line} ${grouped(finding.given)} shares, as it had before “${finding.event}”. The ${grouped(finding.shares)} that the event left are used.`;
    case "unrelated-source":
      return "No id here is in the underlying index's released review. Use the same ids, or add an underlying column.";
    case "short-history":
      return `The volumes for ${countryName(finding.country)} cover ${finding.months} of the 12 months from ${monthName(finding.from)}. ${finding.months > 0 ? "Its lines are tested on those alone" : "Its lines therefore fail on liquidity"}.`;
    case "unknown-adjustment":
      return `There is no such index to adjust by. Use one of ${finding.known.join(", ")}.`;
    case "exchange-count":
      return `${finding.exchange} has ${counted(finding.chosen, "company", "companies")} in the index instead of ${finding.count}.`;
    case "unusable-override":
      return `The override of ${finding.company} cannot apply, because the data holds no priced line of that company.`;
    case "too-many-overrides":
      return `Overrides hold ${finding.forced} companies in an index of ${finding.count}.`;
  }
}

const IN_ITS_PLACE: Readonly<Record<string, string>> = {
  free_float: "every line counts as 100% free float",
  underlying: "every line counts as in the underlying index",
  "underlying-members": "every country of it is reviewed as at a launch",
  volumes: "no line is excluded for how little it trades",
  adjustments: "new issues are sized on the day's ranking, not on the last levels",
  listed_on: "no line counts as a new issue",
  shariah: "every line counts as compliant",
  converts_into: "a very high-priced line counts as convertible",
};

const SPARSE = ["public_votes", "foreign_held", "board"];

export function explainNotTested({ needs }: NotTested): string {
  const effect = IN_ITS_PLACE[needs] ?? `no line is excluded for its ${inputName(needs)}`;
  if (isFileInput(needs)) return `No ${inputName(needs)} were given, so ${effect}.`;
  return SPARSE.includes(needs)
    ? `The securities file gives no ${needs} for some lines that need it, so they pass.`
    : `The securities file has no ${needs} column, so ${effect}.`;
}
