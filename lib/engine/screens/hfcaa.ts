import { addDays, monthsAfter } from "../../market/calendar-date";
import { compareIds } from "../../market/compare-ids";
import type { Line } from "../../market/line";
import type { ReviewDates } from "../../rulebook/review-calendar";
import type { RuleOf } from "../../rulebook/screen-rules";
import { passIf } from "../evidence";
import { untested, type Screen, type ScreenContext } from "./screen";

type Rule = RuleOf<"hfcaa">;

/**
 * For US lines on the SEC's conclusive list. The threshold is the day from which the line's status changes,
 * and `about` says how. A member that is `applied` stays, but keeps its size segment.
 */
export function hfcaa(rule: Rule, { dates, hasColumn }: ScreenContext): Screen {
  return (line, { member, siblings }) => {
    const { listedIn, country, hfcaaListedOn: listed, hfcaaClearedOn: cleared, localListingOn } = line;
    const test = { clause: rule.clause, measured: dates.effective, test: "at-least", unit: "date" } as const;
    if (listedIn !== "US") return null;
    if (listed === undefined && !hasColumn("hfcaa_listed_on"))
      return rule.localListings.includes(country)
        ? { ...test, threshold: null, ...untested("hfcaa_listed_on") }
        : null;
    if (listed === undefined || (member && cleared !== undefined)) return null;

    if (!member) {
      const threshold = cleared === undefined ? null : monthsAfter(cleared, rule.barMonths);
      return {
        ...test,
        about: "entry",
        threshold,
        outcome: passIf(threshold !== null && threshold <= dates.effective),
      };
    }
    const local = localListingFor(
      rule,
      line,
      siblings.map((sibling) => sibling.line),
      dates,
    );
    if (local)
      return {
        ...test,
        clause: rule.memberClause ?? rule.clause,
        about: "switch",
        threshold: local.from,
        outcome: local.due ? "fail" : "not-applied",
      };
    if (localListingOn !== undefined)
      return {
        ...test,
        about: "switch",
        threshold: addDays(localListingOn, rule.noticeDays),
        outcome: "not-applied",
      };
    const threshold = addDays(monthsAfter(listed, rule.graceMonths), rule.noticeDays);
    return {
      ...test,
      about: "deletion",
      threshold,
      outcome: threshold <= dates.effective ? "fail" : "applied",
    };
  };
}

/** The local line to which a listed US line switches, and the first day on which the notice allows it. */
export function localListingFor(
  rule: Rule,
  { listedIn, hfcaaListedOn, hfcaaClearedOn }: Line,
  siblings: readonly Line[],
  { effective }: ReviewDates,
): { line: Line; from: string; due: boolean } | null {
  if (listedIn !== "US" || hfcaaListedOn === undefined || hfcaaClearedOn !== undefined) return null;
  const [line] = siblings
    .filter(
      (local) =>
        rule.localListings.includes(local.listedIn) &&
        (local.securityType !== "china_a" || local.stockConnect),
    )
    .sort(
      (a, b) =>
        rule.localListings.indexOf(a.listedIn) - rule.localListings.indexOf(b.listedIn) ||
        compareIds(a.id, b.id),
    );
  if (!line) return null;
  const from = addDays(
    line.listedOn !== undefined && line.listedOn > hfcaaListedOn ? line.listedOn : hfcaaListedOn,
    rule.noticeDays,
  );
  return { line, from, due: from <= effective };
}
