import type { ReviewResult } from "../../engine/review-result";
import { constituentSheet } from "../../exports/constituent-sheet";
import type { Sheet } from "../../exports/sheet";
import { changedLines } from "../../versions/changed-lines";
import { upgradeSince } from "../../versions/upgrade-since";
import type { Upgrade } from "../../wording/explain-upgrade";
import { counted, together } from "../../wording/format";
import type { Workspace } from "../workspace";
import type { Revision } from "./revision";
import { departuresIn, type Manifest, type ReviewUpgrade } from "./manifest";
import { runOtherwise } from "./run-otherwise";

const NAMED = 12;

/** Set while any part of a revision is as an earlier version worked it out. */
export function upgradeDue({ engine, carriedBy }: Manifest): Upgrade | null {
  return upgradeSince({ engine: carriedBy ?? engine });
}

/**
 * A revision's result as today's version gives it. Whatever is tried on a revision is set against this, so that it is
 * not credited with what an upgrade does.
 */
export async function underToday(workspace: Workspace, revision: Revision): Promise<ReviewResult> {
  const { manifest, result } = revision;
  return upgradeSince(manifest)
    ? runOtherwise(workspace, revision, departuresIn(manifest.decisions))
    : result;
}

/** How the constituent file differs, in words. Null if it does not. */
export function effectOnLines(from: ReviewResult, to: ReviewResult): string | null {
  const sheet = (result: ReviewResult): Sheet =>
    constituentSheet({ result, revisionHash: "", status: "DRAFT" });
  const changes = changedLines(sheet(from), sheet(to));
  const moves = changes.filter(({ change }) => change !== "changed");
  const others = changes.length - moves.length;
  const parts = [
    ...moves.slice(0, NAMED).map(({ name, change }) => `${name} is ${change === "added" ? "in" : "out"}`),
    ...(moves.length > NAMED ? [`${moves.length - NAMED} more are in or out`] : []),
    ...(others > 0
      ? [`the figures of ${counted(others, moves.length > 0 ? "other line" : "line")} differ`]
      : []),
  ];
  return parts.length > 0 ? together(parts) : null;
}

/** The upgrades that a review went through after one of its revisions and up to a later one. */
export function upgradesBetween(earlier: Manifest, later: Manifest): ReviewUpgrade[] {
  return (later.upgrades ?? []).filter(({ revision }) => revision > earlier.number);
}
