import type { CompanyOutcome } from "../../engine/review-result";
import type { CalendarDate } from "../../market/calendar-date";
import { counted, day, grouped, monthName, weight } from "../../wording/format";
import { reviewedNames } from "../../wording/name-cut";
import { knockOn } from "./knock-on";
import type { Review, Revision } from "./load-review";
import type { PublicationKind } from "./standing";

const NAMED_UP_TO = 40;
const HEADINGS: Readonly<Record<PublicationKind, string>> = {
  announcement: "indicative changes",
  release: "final changes",
  amendment: "amendment",
  recalculation: "recalculation",
};

/** What the market is told. If an earlier revision was published, it says how this one differs. */
export function publicationNotice(
  { rulebook, month, result, manifest, revisionHash }: Review,
  kind: PublicationKind,
  revisableUntil: CalendarDate | null,
  earlier: Revision | null,
): { title: string; body: string } {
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
  if (earlier) {
    const { moves, weights } = knockOn(earlier.result, result);
    const reweighted = weights.filter(({ from, to }) => from !== null && to !== null && from !== to);
    const [largest] = reweighted;
    paragraphs.push(
      `This replaces revision ${earlier.manifest.number}, whose files are superseded.${manifest.amends ? ` ${manifest.amends.reason}` : ""}`,
      list(
        "Changed since then",
        moves.map(
          ({ name, company, from, to }) =>
            `${name} (${company}) ${to === null ? "is now out" : from === null ? "is now in" : "changes segment"}`,
        ),
      ),
      largest
        ? `The weights of ${counted(reweighted.length, "other company", "other companies")} change, most of all that of ${largest.name}, from ${weight(largest.from ?? 0)} to ${weight(largest.to ?? 0)}.`
        : "No other weight changes.",
    );
  }
  return {
    title: `${reviewedNames(rulebook)}, ${monthName(month)} review: ${HEADINGS[kind]}`,
    body: [...paragraphs, `Revision ${manifest.number}: ${revisionHash}`].join("\n\n"),
  };
}
