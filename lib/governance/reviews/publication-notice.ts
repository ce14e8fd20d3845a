import type { CompanyOutcome } from "../../engine/review-result";
import type { CalendarDate } from "../../market/calendar-date";
import { day, grouped, monthName } from "../../wording/format";
import { reviewedNames } from "../../wording/name-cut";
import type { Review } from "./load-review";
import type { PublicationKind } from "./standing";
import { textOf, type NoticePart, type Paragraph } from "../notices/notice-parts";

const NAMED_UP_TO = 40;
const HEADINGS: Readonly<Record<PublicationKind, string>> = {
  announcement: "indicative changes",
  release: "final changes",
  amendment: "amendment",
  recalculation: "recalculation",
};

/** What the market is told. `differences` say how its files differ from those that they replace. */
export function publicationNotice(
  { rulebook, month, result, manifest, revisionHash }: Review,
  kind: PublicationKind,
  revisableUntil: CalendarDate | null,
  differences: readonly Paragraph[],
): { title: string; body: string; parts: NoticePart[] } {
  const list = (label: string, names: readonly string[]): string =>
    `${label}: ${names.length > NAMED_UP_TO ? `${grouped(names.length)}, named in the list of changes` : names.join("; ") || "none"}.`;
  const named = (test: (company: CompanyOutcome) => boolean): string[] =>
    result.companies.filter(test).map(({ name, company }) => `${name} (${company})`);

  const paragraphs = [
    `The changes take effect on ${day(result.dates.effective)}.${revisableUntil ? ` They are indicative, and may be revised until ${day(revisableUntil)}.` : ""}`,
    list(
      "Additions",
      named(({ isMember, wasMember }) => isMember && !wasMember),
    ),
    list(
      "Deletions",
      named(({ isMember, wasMember }) => wasMember && !isMember),
    ),
  ];
  return {
    title: `${reviewedNames(rulebook)}, ${monthName(month)} review: ${HEADINGS[kind]}`,
    ...textOf(...paragraphs, ...differences, `Revision ${manifest.number}: ${revisionHash}`),
  };
}
