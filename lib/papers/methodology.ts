import type { Block, Paper } from "./pdf/paper";
import type { BuiltFile } from "../exports/review-files";
import type { Context } from "../governance/command";
import { derive } from "../governance/derive";
import { readDraft } from "../governance/drafts/stored-draft";
import { currentRulebook } from "../governance/rulebooks/current-rulebook";
import { DRAFT_RULES, readOwnRulebook } from "../governance/rulebooks/own-index";
import { dateOf, type CalendarDate } from "../market/calendar-date";
import { groupBy } from "../market/group-by";
import { dateIn } from "../market/time-zone";
import { assumedIn, ASSUMPTIONS, readingIn, readingsOf } from "../rulebook/assumptions";
import { clausesInOrder } from "../rulebook/clause-order";
import { powersOf } from "../rulebook/powers";
import { adjacentReview, reviewDates, upcomingReview } from "../rulebook/review-calendar";
import type { Rulebook } from "../rulebook/rulebook";
import { describeIndex, listSettings } from "../wording/explain-rulebook";
import { POWER_TITLES, powerLimits } from "../wording/explain-ruling";
import { day, monthName } from "../wording/format";
import { printPaper } from "./print-papers";
import type { Workspace } from "../governance/workspace";

/** An index's rules in force today or, with `isDraft`, those of the draft with that id. */
export async function methodologyFile(context: Context, id: string, isDraft: boolean): Promise<BuiltFile> {
  const { workspace } = context;
  const draft = isDraft ? await readDraft(workspace.db, id) : null;
  const rulebook = draft
    ? await readOwnRulebook(context, DRAFT_RULES, draft.text)
    : await currentRulebook(workspace, id);
  return printMethodology(workspace, rulebook, draft?.hash);
}

/** It is dated by the day, so that it is printed once however many ask for it. */
export async function printMethodology(
  workspace: Workspace,
  rulebook: Rulebook,
  draftHash?: string,
): Promise<BuiltFile> {
  const today = rulebook.zone ? dateIn(rulebook.zone, workspace.now()) : dateOf(workspace.now());
  const paper: Paper = {
    title: `${rulebook.name}: methodology`,
    marks: [...(draftHash ? ["DRAFT"] : []), ...(workspace.demo ? ["MADE-UP DATA"] : [])],
    reference: draftHash ? `Draft ${draftHash}` : `${rulebook.id}, as in force on ${day(today)}`,
    dated: `${today}T00:00:00.000Z`,
    blocks: methodology(rulebook, today),
  };
  return {
    name: `${draftHash ? "DRAFT-" : ""}${rulebook.id}-methodology.pdf`,
    bytes: await derive(workspace, printPaper, paper),
  };
}

const pairs = (rows: string[][]): Block => ({
  kind: "table",
  columns: [1, 3].map((width) => ({ title: "", width })),
  rows,
});

/** Each clause in its own words, and under it the values that the engine applies, so that the two cannot drift apart. */
function methodology(rulebook: Rulebook, today: CalendarDate): Block[] {
  const settings = groupBy(listSettings(rulebook), ({ clause }) => clause);
  const clauses = clausesInOrder(rulebook.clauses).flatMap(
    ([number, { title, summary, treatment }]): Block[] => {
      const own = settings
        .get(number)
        ?.flatMap(({ title: name, values }) =>
          values.map((value, place) => [place === 0 ? name : "", value]),
        );
      return treatment === "not-covered"
        ? []
        : [
            { kind: "heading", text: `${number}  ${title}` },
            { kind: own ? "lead" : "text", text: summary },
            ...(own ? [pairs(own)] : []),
          ];
    },
  );
  const coming = upcomingReview(rulebook, today);
  const reviews = [...rulebook.calendar.months.keys()].reduce(
    (months, place) =>
      place === 0 ? months : [...months, adjacentReview(rulebook, months.at(-1) ?? coming, 1)],
    [coming],
  );
  const assumed = assumedIn(rulebook.assumptions).map((key) => [
    ASSUMPTIONS[key].title,
    readingsOf(key)[readingIn(rulebook.assumptions, key)] ?? "",
  ]);
  const source =
    rulebook.source &&
    `It follows the ${rulebook.source}. Groundwork is not affiliated with their publisher, and these are not their words.`;
  return [
    { kind: "kicker", text: "Methodology" },
    { kind: "title", text: rulebook.name },
    { kind: "text", text: describeIndex(rulebook) },
    ...(source ? [{ kind: "note", text: source } as const] : []),
    { kind: "section", text: "Rules" },
    ...clauses,
    { kind: "section", text: "Discretion" },
    pairs(
      powersOf(rulebook).map((power) => [
        `${POWER_TITLES[power.power]} (${power.clause})`,
        powerLimits(power),
      ]),
    ),
    ...(assumed.length > 0 ? [{ kind: "section", text: "Assumptions" } as const, pairs(assumed)] : []),
    { kind: "section", text: "Coming reviews" },
    {
      kind: "table",
      columns: ["Review", "Cut-off", "Prices for the weights", "In effect from"].map((title) => ({
        title,
        width: 1,
      })),
      rows: reviews.map((month) => {
        const { cutOff, capping, effective } = reviewDates(rulebook, month);
        return [monthName(month), day(cutOff), day(capping ?? cutOff), day(effective)];
      }),
    },
  ];
}
