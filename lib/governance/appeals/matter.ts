import type { CalendarDate } from "../../market/calendar-date";
import { eventOfTreatment } from "../events/stored-event";

/** What an appeal or a complaint is about. */
export type Matter =
  | { about: "review"; reviewId: string }
  | { about: "event"; eventId: number; treatmentId: string }
  | { about: "level"; indexId: string; date: CalendarDate }
  | { about: "rule-change"; changeId: string };

export const MATTERS = {
  review: "A review",
  event: "An event",
  level: "A level",
  "rule-change": "A proposed change of rules",
} as const satisfies Record<Matter["about"], string>;

/** Stored in an appeal's `reviewId`, as other subjects are in the log's. */
export function idOfMatter(matter: Matter): string {
  switch (matter.about) {
    case "review":
      return matter.reviewId;
    case "event":
      return matter.treatmentId;
    case "level":
      return `level:${matter.indexId}:${matter.date}`;
    case "rule-change":
      return `rule-change:${matter.changeId}`;
  }
}

export function matterOf(id: string): Matter {
  const [[prefix, first = "", date = ""], eventId] = [id.split(":"), eventOfTreatment(id)];
  if (eventId !== null) return { about: "event", eventId, treatmentId: id };
  if (prefix === "level" && date) return { about: "level", indexId: first, date };
  if (prefix === "rule-change" && first) return { about: "rule-change", changeId: first };
  return { about: "review", reviewId: id };
}
