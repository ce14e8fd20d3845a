import type { CappingOutcome, LimitName, LimitStep } from "../engine/review-result";
import { readingIn, readingsOf } from "../rulebook/assumptions";
import type { Rulebook } from "../rulebook/rulebook";
import type { Concentration, WeightBase } from "../rulebook/weighting-rules";
import { counted, percent, threshold, together } from "./format";
import { columnTitle, groupName } from "./input-names";

/** How weights are set before any limit, as the end of a sentence. */
export function describeBase({ by, inverse, times }: WeightBase = { by: "float_cap" }): string {
  if (by === "equal") return "the same for every company";
  return `in ${inverse ? "inverse " : ""}proportion to ${columnTitle(by)}${times ? `, times ${columnTitle(times)}` : ""}`;
}

export interface Limit {
  limit: LimitName;
  title: string;
  /** What it asks, as a whole sentence without its full stop. */
  rule: string;
  clause: string;
}

const METHODS: Readonly<
  Record<Concentration["method"], (rule: Partial<Record<"to" | "others", string>>) => string>
> = {
  blend: () => "the largest are set to that total, and the others are blended towards the threshold",
  scale: ({ to = "" }) => `they are scaled to ${threshold(to)} together`,
  "scale-in-order": ({ to = "" }) =>
    `they are scaled to ${threshold(to)} together, and no other may pass them`,
  "cut-one": ({ others = "" }) => `the one that breaks it is cut to ${threshold(others)}, until it holds`,
};

/** Each limit that a rulebook puts on weights. */
export function limitsOf({ capping }: Pick<Rulebook, "capping">): Limit[] {
  if (!capping) return [];
  const { company, trigger, ranks, groups = {}, concentration, largest, clauses } = capping;
  const limits: Limit[] = [];
  if (company) {
    const cap = ranks
      ? `The largest ${ranks.length > 1 ? `${ranks.length} companies` : "company"} may weigh ${together(ranks.map(threshold))}, and any other ${threshold(company)}`
      : `No company may weigh more than ${threshold(company)}`;
    const rule = trigger ? `${cap}, once one is above ${threshold(trigger)}` : cap;
    limits.push({ limit: "company", title: "Company cap", rule, clause: clauses.cap });
  }
  for (const [column, ceiling] of Object.entries(groups).sort())
    limits.push({
      limit: "groups",
      title: `Ceiling by ${columnTitle(column)}`,
      rule: `No ${columnTitle(column)} may weigh more than ${threshold(ceiling)}`,
      clause: clauses.groups ?? clauses.cap,
    });
  if (largest)
    limits.push({
      limit: "largest",
      title: `Largest ${largest.count} together`,
      rule: `The largest ${largest.count} may weigh ${threshold(largest.total)} together`,
      clause: clauses.largest,
    });
  if (concentration) {
    const { method, above, total } = concentration;
    limits.push({
      limit: "concentration",
      title: "Concentration",
      rule: `The companies above ${threshold(above)} ${method === "scale-in-order" ? "must weigh less than" : "may weigh"} ${threshold(total)} together. Otherwise ${METHODS[method](concentration as object)}`,
      clause: clauses.concentration ?? clauses.cap,
    });
  }
  return limits;
}

/** What a step did. Its companies are listed beside it. */
export function explainStep({ limit, action, column = "", group, count, from, to }: LimitStep): string {
  const companies = counted(count, "company", "companies");
  const move = `from ${percent(from)} to ${percent(to)}`;
  const are = count === 1 ? "is" : "are";
  if (group !== undefined)
    return `${groupName(column, group)}, with ${companies}, goes ${move} and is held there.`;
  switch (action) {
    case "hold":
      return `${companies} ${are} held at the company cap.`;
    case "scale":
      return `${limit === "largest" ? `The largest ${count}` : companies} ${are} brought ${move}${count > 1 ? " together" : ""}.`;
    case "cut":
      return "The company that takes the sum past the limit is cut.";
    case "blend":
      return `The others are blended until none is above the threshold, which lowers ${count}.`;
    case "hold-rest":
      return `The others share what is left, and ${count} of them ${are} held at their ceiling.`;
    case "fallback":
      return `The method could not finish, so ${companies} ${are} brought ${move} in a way that keeps their order.`;
  }
}

/** How the limits ended, in a sentence or two. */
export function explainOutcome({ method, rounds, steps }: CappingOutcome, rulebook: Rulebook): string {
  if (method === "too-few")
    return `There are too few companies for the cap to hold. ${readingsOf("tooFewToCap")[readingIn(rulebook.assumptions, "tooFewToCap")]}`;
  if (method === "unmet")
    return "No weights can meet every limit, so only the company cap, if there is one, is applied.";
  if (method === "fallback")
    return "The rule's own method could not finish. These weights meet every limit, but need a determination.";
  if (limitsOf(rulebook).length === 0) return "There is no limit on these weights.";
  return rounds.length > 0 || steps ? "Every limit now holds." : "None needed capping.";
}
