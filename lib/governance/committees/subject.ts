import type { Queries } from "../../db/database";
import type { LogEvent } from "../../ledger/append";
import type { Choice, Question } from "./question";

/** Something that was done to a motion, with the log entry that says so. */
export interface Step {
  entry: LogEvent;
  /** Set if it was a vote. */
  choice?: Choice;
}

/** What only a motion's subject knows. */
export interface Subject {
  /** Whatever may have moved since the motion was put. */
  terms: Partial<Pick<Question, "title" | "departs" | "needsChair" | "obstacle">>;
  /** Its name in the log. */
  logged: string;
  /** Its name in an e-mail, which leaves the embargo's reach: never a title, a note or a result. */
  mailed: string;
  /** Runs in the step's transaction, after it. It keeps the subject in step, and gives the entries to log. */
  follow: (tx: Queries, step: Step, now: Date) => Promise<LogEvent[]>;
}
