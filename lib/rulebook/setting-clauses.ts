import type { Clause, Rulebook } from "./rulebook";

const computed = (title: string, summary: string): Clause => ({ title, summary, treatment: "computed" });

/** A short rulebook numbers no clauses, so each outcome cites the setting behind it. */
const SETTINGS: Readonly<Record<string, Clause>> = {
  calendar: computed("Calendar", "The review months, the cut-off and the effective date."),
  universe: computed("Universe", "A member that the securities file no longer lists has left the universe."),
  minimumFreeFloat: computed("Free float", "A line needs more free float than the minimum."),
  selection: computed("Selection", "Every eligible company is in the index."),
  "selection.enterAt": computed("Entry", "A non-member ranked at the entry rank, or better, comes in."),
  "selection.exitAt": computed("Exit", "A member ranked at the exit rank, or worse, goes out."),
  "selection.count": computed(
    "Constant count",
    "The lowest members leave, or the best outsiders join, to keep the count.",
  ),
  "selection.bands": computed(
    "Size bands",
    "A company takes the first band that its cumulative full cap is within.",
  ),
  weighting: computed("Weights", "Lines are weighted by investable market cap."),
  capping: computed("Capping data", "Capping uses the closing prices of the capping date."),
  "capping.company": computed("Company cap", "No company may weigh more than the cap."),
  "capping.largest": computed(
    "Largest companies",
    "The largest companies together may not weigh more than their limit.",
  ),
  determination: {
    title: "Where the rules are silent",
    summary: "The administrator decides a case that no rule covers, and records why.",
    treatment: "decision",
  },
};

/** Summaries for the settings that a rulebook cites in place of clauses. */
export function settingClauses({
  calendar,
  screens,
  selection,
  capping,
  cites,
}: Omit<Rulebook, "clauses">): Record<string, Clause> {
  const cited: unknown[] = [
    ...Object.values({ ...calendar.clauses, ...cites }),
    ...screens.map(({ clause }) => clause),
    ...("clause" in selection ? [selection.clause] : Object.values<unknown>(selection.clauses)),
    ...(capping
      ? [capping.clauses.cap, capping.clauses.prices, capping.largest && capping.clauses.largest]
      : []),
  ];
  return Object.fromEntries(Object.entries(SETTINGS).filter(([name]) => cited.includes(name)));
}
