import { businessDays } from "../../market/business-days";
import type { CalendarDate } from "../../market/calendar-date";
import { counted, day } from "../../wording/format";
import type { DayState } from "../levels/level-standing";
import type { ListRow } from "../routine/routine-view";

/** `due` is for the desk to do now, `check` is worth a look, and `waiting` is for someone else or an earlier step. */
export type StepStatus = "done" | "due" | "check" | "waiting";

export interface DayStep {
  id: "data" | "differences" | "list" | "flags" | "publish" | "files";
  title: string;
  status: StepStatus;
  summary: string;
}

/** All that the steps are judged by. */
export interface DayFacts {
  /** The day that has begun in every series. */
  today: CalendarDate;
  /** The last day that has closes, and whether the indices lack any of its closes or rates. */
  loaded: { date: CalendarDate; incomplete: boolean } | null;
  differences: number;
  rows: readonly Pick<ListRow, "state" | "action">[];
  delegated: boolean;
  /** On the levels that are ready to publish. */
  flags: number;
  /** Of each index that has levels, or is ready for its first. */
  states: readonly DayState[];
  /** How many indices have the files of their last published day. */
  filed: number;
}

type Verdict = [StepStatus, string];

/** The desk's day in order. Each step says how it stands in a few words. */
export function daySteps(facts: DayFacts): DayStep[] {
  const steps: [DayStep["id"], string, Verdict][] = [
    ["data", "Data in", dataIn(facts)],
    ["differences", "Differences", differences(facts)],
    ["list", "The list", list(facts)],
    ["flags", "Warnings", flags(facts)],
    ["publish", "Publish", publish(facts)],
    ["files", "Files out", filesOut(facts)],
  ];
  return steps.map(([id, title, [status, summary]]) => ({ id, title, status, summary }));
}

const indices = (count: number): string => counted(count, "index", "indices");
const inState = ({ states }: DayFacts, ...wanted: DayState[]): number =>
  states.filter((state) => wanted.includes(state)).length;

/** Today's closes come only in the evening, so the data is late once the last weekday's are missing. */
function dataIn({ today, loaded }: DayFacts): Verdict {
  if (!loaded) return ["due", "Nothing loaded"];
  if (loaded.date < businessDays(today, -1)) return ["due", `Only to ${day(loaded.date)}`];
  return loaded.incomplete ? ["check", `Gaps on ${day(loaded.date)}`] : ["done", day(loaded.date)];
}

function differences({ loaded, differences: open }: DayFacts): Verdict {
  if (open > 0) return ["due", `${open} to settle`];
  return loaded ? ["done", "None"] : ["waiting", "Needs data"];
}

function list({ rows, delegated }: DayFacts): Verdict {
  const count = (action: ListRow["action"]): number => rows.filter((row) => row.action === action).length;
  if (count("release") > 0) return ["due", `${counted(count("release"), "row")} to check`];
  if (count("submit") > 0) return ["due", `${counted(count("submit"), "row")} to submit`];
  if (rows.length === 0) return ["done", delegated ? "Nothing waiting" : "No delegation"];
  return [
    "waiting",
    rows.every(({ state }) => state === "submitted") ? "With the checker" : "With the managers",
  ];
}

function flags(facts: DayFacts): Verdict {
  const stopped = inState(facts, "recalculation", "blocked");
  if (stopped > 0) return ["due", `${indices(stopped)} stopped`];
  if (inState(facts, "working") > 0) return ["waiting", "Calculating"];
  if (facts.flags > 0) return ["check", `${facts.flags} to read`];
  // A day that is held has yet to show its flags.
  return facts.states.length > 0 && inState(facts, "held") === 0
    ? ["done", "None"]
    : ["waiting", "Needs levels"];
}

function publish(facts: DayFacts): Verdict {
  const [ready, published, all] = [inState(facts, "ready"), inState(facts, "published"), facts.states.length];
  if (inState(facts, "working") > 0) return ["waiting", "Calculating"];
  if (ready > 0) return ["due", `${ready} of ${all} ready`];
  if (all === 0) return ["waiting", "Needs levels"];
  if (published === all && dataIn(facts)[0] === "due") return ["waiting", "Needs data"];
  return published === all ? ["done", indices(all)] : ["waiting", `${published} of ${all} published`];
}

function filesOut(facts: DayFacts): Verdict {
  const [status] = publish(facts);
  if (status !== "done") return ["waiting", "After publishing"];
  const { filed, states } = facts;
  return filed === states.length ? ["done", indices(filed)] : ["waiting", `${filed} of ${states.length} out`];
}
