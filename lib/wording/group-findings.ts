import type { Finding } from "../engine/review-result";
import { countryName } from "../market/country";
import { groupBy } from "../market/group-by";
import { explainFinding } from "./explain-finding";
import { grouped } from "./format";
import { inputName } from "./input-names";

/** Findings that say the same thing of different lines. */
export interface FindingGroup {
  /** The same for as long as the group is there. */
  key: string;
  clause: string;
  /** One sentence for them all. */
  summary: string;
  findings: Finding[];
}

/** So few are as quickly read one by one. */
const LISTED_UP_TO = 3;

/** The largest groups first. A finding that is one of few stands by itself. */
export function groupFindings(findings: readonly Finding[]): FindingGroup[] {
  const groups = groupBy(
    findings,
    (finding) => `${finding.clause} ${sharedWords(finding) ?? explainFinding(finding)}`,
  );
  return [...groups]
    .flatMap(([key, own]): FindingGroup[] => {
      const words = own.length > LISTED_UP_TO && sharedWords(own[0] as Finding);
      return words
        ? [{ key, clause: own[0]?.clause ?? "", summary: `${grouped(own.length)} ${words}`, findings: own }]
        : own.map((finding, place) => ({
            key: `${key} ${place}`,
            clause: finding.clause,
            summary: explainFinding(finding),
            findings: [finding],
          }));
    })
    .sort((a, b) => b.findings.length - a.findings.length);
}

/** What follows their number. Null for a kind that is not about one line. */
function sharedWords(finding: Finding): string | null {
  switch (finding.kind) {
    case "unjudged-line": {
      const lack =
        finding.needs === "fx" ? `exchange rate for ${finding.currency}` : inputName(finding.needs);
      return `lines have no ${lack}. ${finding.severity === "blocking" ? "They are members, so the review cannot run" : "They are left out"}.`;
    }
    case "absent-member":
      return "members are not in the securities file. They are deleted as having left the universe.";
    case "unknown-to-source":
      return "members were not in the underlying index's review. They are deleted as not being in that index.";
    case "early-capping-price":
      return "lines have no price on the capping date, so their last closes are used.";
    case "low-headroom":
      return "members have too little foreign headroom. They stay unless they are forced out.";
    case "foreign-price":
      return `lines should be valued in ${finding.currency}, which the file lacks. The prices given are used.`;
    case "unnamed-surveillance":
      return `lines are marked as under surveillance, though the rule names no watch list in ${countryName(finding.country)}. The marks are believed.`;
    case "distorting-listing":
      return "secondary listings fail the screens, yet make up much of their country's cap. Their market caps can be set to zero.";
    default:
      return null;
  }
}

/** Such as "Alpha (A1), Beta (B1) and 40 more". Empty for a finding that stands by itself, and so names its line. */
export function namedLines({ findings }: FindingGroup): string {
  if (findings.length === 1) return "";
  const named = findings
    .slice(0, LISTED_UP_TO)
    .flatMap((finding) =>
      "line" in finding
        ? finding.name === finding.line
          ? finding.line
          : `${finding.name} (${finding.line})`
        : [],
    );
  return `${named.join(", ")} and ${grouped(findings.length - named.length)} more`;
}
