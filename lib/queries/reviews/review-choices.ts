import { sampleFiles } from "../../demo/sample-files";
import type { Context } from "../../governance/command";
import { manages } from "../../governance/committees/committee";
import type { Workspace } from "../../governance/workspace";
import { dateOf, type Month } from "../../market/calendar-date";
import {
  adjacentReview,
  reviewDates,
  upcomingReview,
  type ReviewDates,
} from "../../rulebook/review-calendar";
import type { Rulebook } from "../../rulebook/rulebook";
import { inputsFor, type InputName } from "../../snapshot/inputs";
import { optionalColumns } from "../../wording/explain-input";
import { reviewedNames } from "../../wording/name-cut";
import { everyIndexStatus } from "../indices/index-status";

export interface IndexChoice {
  id: string;
  name: string;
  open: { id: string; month: Month } | null;
  released: { month: Month; lines: number } | null;
  /** Newest first. */
  months: { month: Month; dates: ReviewDates }[];
  suggested: Month;
  inputs: InputName[];
  optionalColumns: string;
  /** The index that feeds it, with the months that it has released, newest first. */
  feed: { name: string; derived: boolean; months: Month[] } | null;
  samples: InputName[];
}

/** In the demo, the inputs for which a made-up file can be downloaded. */
export function sampledInputs({ demo, rulebooks }: Workspace, indexId: string, month: Month): InputName[] {
  return demo ? (Object.keys(sampleFiles(rulebooks, indexId, month)) as InputName[]) : [];
}

const EARLIEST_MONTH = "2010-01";

/** For each index, the reviews that could be opened. Past months are offered so that history can be loaded. */
export async function reviewChoices(context: Context): Promise<IndexChoice[]> {
  const { workspace, actor } = context;
  const indices = await everyIndexStatus(context);
  const releases = await workspace.db.review.findMany({
    where: { releasedHash: { not: null } },
    orderBy: { month: "desc" },
    select: { indexId: true, month: true },
  });
  const feedOf = ({ fedBy }: Rulebook): IndexChoice["feed"] =>
    fedBy
      ? {
          name: indices.find(({ rulebook }) => rulebook.id === fedBy.index)?.rulebook.name ?? fedBy.index,
          derived: fedBy.derived ?? false,
          months: releases.filter(({ indexId }) => indexId === fedBy.index).map(({ month }) => month),
        }
      : null;

  return indices
    .filter(({ rulebook, committee }) => rulebook.reviewedWith === undefined && manages(committee, actor))
    .map(({ rulebook, open, released, nextMonth: suggested }): IndexChoice => {
      const upcoming = upcomingReview(rulebook, dateOf(workspace.now()));
      const months: IndexChoice["months"] = [];
      const latest = adjacentReview(rulebook, suggested > upcoming ? suggested : upcoming, 1);
      for (
        let month = latest;
        month > (released?.month ?? EARLIEST_MONTH);
        month = adjacentReview(rulebook, month, -1)
      ) {
        months.push({ month, dates: reviewDates(rulebook, month) });
      }
      return {
        id: rulebook.id,
        name: reviewedNames(rulebook),
        open: open && { id: open.id, month: open.month },
        released: released && { month: released.month, lines: released.result.lines.length },
        months,
        suggested,
        inputs: inputsFor(rulebook).filter((input) => input !== "members" || !released),
        optionalColumns: optionalColumns(rulebook),
        feed: feedOf(rulebook),
        samples: sampledInputs(workspace, rulebook.id, suggested),
      };
    });
}
