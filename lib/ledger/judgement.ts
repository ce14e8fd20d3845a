import type { LogAction } from "./actions";
import type { Entry } from "./entry";
import { readDetails } from "./read-details";

/** A departure sets a rule aside. Discretion decides what the rules leave open, or changes the data that they read. */
export type Judgement = "departure" | "discretion";

const ALWAYS_DEPART: LogAction[] = ["override", "waive-rule-change", "let-release-stand", "excuse-hold"];

const DISCRETION: LogAction[] = [
  "make-determination",
  "waive-screen",
  "change-assumption",
  "dismiss-difference",
  "release-hold",
  "declare-indicative",
];

/** These only put the data right, so they depart from the rules only if they move a company. */
const CORRECTING = ["correct-data", "country-status", "new-id"];

/** The actions of which an entry can be either. */
export const JUDGED: LogAction[] = [...ALWAYS_DEPART, ...DISCRETION, "make-ruling", "decide-event"];

export function judgementOf(entry: Pick<Entry, "action" | "details">): Judgement | null {
  if (!JUDGED.includes(entry.action as LogAction)) return null;
  if (ALWAYS_DEPART.includes(entry.action as LogAction)) return "departure";
  const { action, details } = readDetails(entry);
  if (action === "decide-event") return details.departs ? "departure" : details.ruling && "discretion";
  if (action !== "make-ruling") return "discretion";
  const corrects = "power" in details.ruling && CORRECTING.includes(String(details.ruling.power));
  return corrects && !details.moves?.length ? "discretion" : "departure";
}

/** Details are canonical JSON, in which a quote that a user wrote is escaped, so nobody's words can match these. */
const has = (text: string): object => ({ details: { contains: text } });

/** The departures, for the database. A test holds it to `judgementOf`. */
export const DEPARTURES = {
  OR: [
    { action: { in: ALWAYS_DEPART } },
    { action: "decide-event", ...has('"departs":true') },
    { action: "make-ruling", ...has('"moves":[{') },
    { action: "make-ruling", NOT: CORRECTING.map((power) => has(`"power":"${power}"`)) },
  ],
};
