import { stagesOf } from "./columns";
import type { Clause, Rulebook } from "./rulebook";
import type { ScreenName } from "./screen-rules";

const computed = (title: string, summary: string): Clause => ({ title, summary, treatment: "computed" });

/** A short rulebook numbers no clauses, so each outcome cites the setting behind it. */
const SETTINGS: Readonly<Record<string, Clause>> = {
  calendar: computed("Calendar", "The review months, the cut-off and the effective date."),
  universe: computed("Universe", "A member that the securities file no longer lists has left the universe."),
  minimumFreeFloat: computed("Free float", "A line needs more free float than the minimum."),
  where: computed("Screens", "A company must pass each test of a column. A blank fails."),
  within: computed("Underlying index", "Only a member of the underlying index can be chosen."),
  below: computed(
    "Ladder",
    "The members of the rungs above are left out, and a company that has just left one counts as a member.",
  ),
  replace: computed(
    "Replacement",
    "A vacancy is filled on the same day, by the best-ranked company outside the index.",
  ),
  "selection.perGroup": computed(
    "Companies in a group",
    "A company is passed over if its group has all its places filled.",
  ),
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
  weightings: computed(
    "Other weightings",
    "Each of these indices has the same members, and is decided by the same review and vote.",
  ),
  capping: computed("Capping data", "Capping uses the closing prices of the capping date."),
  "capping.company": computed("Company cap", "No company may weigh more than the cap."),
  "capping.largest": computed(
    "Largest companies",
    "The largest companies together may not weigh more than their limit.",
  ),
  "capping.groups": computed("Group ceilings", "No group of companies may weigh more than its ceiling."),
  "capping.concentration": computed(
    "Concentration",
    "The companies above a threshold may not together weigh more than their limit.",
  ),
  determination: {
    title: "Where the rules are silent",
    summary: "The administrator decides a case that no rule covers, and records why.",
    treatment: "decision",
  },
};

type Written = Record<string, Pick<Clause, "summary"> & Partial<Clause>>;

/** The text of every clause that a rulebook gives or cites. One that it gives no words has those of its setting. */
export function clausesOf(rules: Omit<Rulebook, "clauses">, written: Written = {}): Record<string, Clause> {
  const texts = new Map<string, Clause>();
  for (const [setting, clause] of citations(rules)) {
    if (clause === undefined || texts.has(clause)) continue;
    const name = Object.hasOwn(SETTINGS, clause) ? clause : setting;
    const text = name === "weighting" && rules.weighting ? OWN_WEIGHTING : SETTINGS[name];
    if (text) texts.set(clause, text);
  }
  for (const [clause, { title, summary, treatment }] of Object.entries(written)) {
    const usual = texts.get(clause);
    texts.set(clause, {
      title: title ?? usual?.title ?? `Rule ${clause}`,
      treatment: treatment ?? usual?.treatment ?? "computed",
      summary,
    });
  }
  return Object.fromEntries(texts);
}

const OWN_WEIGHTING = computed(
  "Weights",
  "Each review sets the weights by the index's own measure, and prices move them until the next.",
);

function citations(
  rules: Omit<Rulebook, "clauses">,
): (readonly [setting: string, clause: string | undefined])[] {
  const { calendar, screens, where = [], selection, below, replace, weightings = [], cites } = rules;
  const settingOf: Partial<Record<ScreenName, string>> = {
    "underlying-index": "within",
    "minimum-free-float": "minimumFreeFloat",
  };
  return [
    ...Object.values(calendar.clauses).map((clause) => ["calendar", clause] as const),
    ["universe", cites.universe],
    ["weighting", cites.weights],
    ["determination", cites.determination],
    ...screens.map(({ screen, clause }) => [settingOf[screen] ?? "", clause] as const),
    ...where.map(({ clause }) => ["where", clause] as const),
    [
      selection.method === "size-bands" ? "selection.bands" : "selection",
      "clause" in selection ? selection.clause : undefined,
    ],
    ...stagesOf(selection).flatMap(({ clauses }) => [
      ["selection.count", clauses.count] as const,
      ["selection.enterAt", clauses.enter] as const,
      ["selection.exitAt", clauses.exit] as const,
      ["selection.perGroup", clauses.groups] as const,
    ]),
    ["below", below?.clause],
    ["replace", replace?.clause],
    ...weightings.map(({ clause }) => ["weightings", clause] as const),
    ...[rules, ...weightings].flatMap(
      ({ capping }) =>
        [
          ["capping.company", capping?.company && capping.clauses.cap],
          ["capping.largest", capping?.largest ? capping.clauses.largest : undefined],
          ["capping.groups", capping?.clauses.groups],
          ["capping.concentration", capping?.clauses.concentration],
          ["capping", capping?.clauses.prices],
        ] as const,
    ),
  ];
}

/** Whether a clause has only the words of its setting, because its rulebook gave it none. */
export function isStockText({ summary }: Clause): boolean {
  return [OWN_WEIGHTING, ...Object.values(SETTINGS)].some((stock) => stock.summary === summary);
}
