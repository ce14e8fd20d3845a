import type { Line } from "../market/line";
import type { Evidence, Outcome } from "./evidence";
import type { Restate } from "./lines/prepared-line";
import type { ReviewInput } from "./review-input";
import type { Caused } from "./since-cut-off";

export function withJoinedLines(input: ReviewInput): ReviewInput {
  const { securities, events } = input;
  const listed = new Set(events?.joined.length ? securities.lines.map(({ id }) => id) : []);
  const joined = events?.joined.flatMap(({ line }) => (listed.has(line.id) ? [] : line)) ?? [];
  return joined.length > 0
    ? { ...input, securities: { ...securities, lines: [...securities.lines, ...joined] } }
    : input;
}

export function eventEvidence({ clause, about }: Caused, outcome: Outcome): Evidence {
  return {
    rule: "event",
    clause,
    about,
    outcome,
    measured: "true",
    test: "equals",
    threshold: null,
    unit: "flag",
  };
}

/** Events act as one more screen. */
export function screenByEvents({ events }: ReviewInput): (id: string) => Evidence[] {
  const found = new Map<string, Evidence>([
    ...(events?.retested ?? []).map((item) => [item.id, eventEvidence(item, "pass")] as const),
    ...(events?.joined ?? []).map((item) => [item.line.id, eventEvidence(item, "applied")] as const),
    ...(events?.gone ?? []).map((item) => [item.id, eventEvidence(item, "fail")] as const),
  ]);
  return (id) => [found.get(id) ?? []].flat();
}

/** Lays the events' figures over the file's. A person's correction is made afterwards, and so has the last word. */
export function restateByEvents({ events }: ReviewInput): Restate {
  const ids = new Set(events?.restated?.map(({ id }) => id));
  return (given) => {
    const own = ids.has(given.id) && events?.restated?.filter(({ id }) => id === given.id);
    if (!own) return null;
    return {
      line: own.reduce((line, { field, value }): Line => ({ ...line, [field]: value }), given),
      evidence: own.map(({ clause, about, field, value, lags }) => ({
        rule: "restated",
        clause,
        about,
        outcome: "applied",
        measured: String(value),
        test: "present",
        threshold: lags ?? null,
        unit:
          field === "shares"
            ? "number"
            : field === "freeFloat" || field === "foreignLimit"
              ? "fraction"
              : "text",
      })),
    };
  };
}
