import { sampleFiles } from "../../demo/sample-files";
import type { Context } from "../../governance/command";
import { manages } from "../../governance/committees/committee";
import { releasedOpenings, type ReleasedOpening } from "../../governance/openings/stored-opening";
import type { Workspace } from "../../governance/workspace";
import type { CalendarDate, Month } from "../../market/calendar-date";
import type { Declared } from "../../market/own-columns";
import { declaredBy } from "../../rulebook/columns";
import type { ReviewDates } from "../../rulebook/review-calendar";
import {
  comingReview,
  datesOfReview,
  endsBefore,
  reviewNextTo,
  rulesFor,
} from "../../rulebook/rule-versions";
import type { Rulebook } from "../../rulebook/rulebook";
import { inputsFor, type InputName } from "../../snapshot/inputs";
import { optionalColumns } from "../../wording/explain-input";
import { reviewedNames } from "../../wording/name-cut";
import { storeOffers, type StoreOffer } from "../data/store-offers";
import { everyIndexStatus } from "../indices/index-status";

export interface IndexChoice {
  id: string;
  name: string;
  open: { id: string; month: Month } | null;
  /** What it starts from: the last release, or the opening. */
  released: { month: Month; lines: number; openedOn?: CalendarDate } | null;
  /** Newest first. */
  months: { month: Month; dates: ReviewDates; stored: StoreOffer }[];
  suggested: Month;
  inputs: InputName[];
  optionalColumns: string;
  declared?: Declared;
  /** The index that feeds it, with the months that it has released, newest first. */
  feed: { name: string; derived: boolean; months: Month[]; opened?: ReleasedOpening } | null;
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
  const openings = await releasedOpenings(workspace.db);
  const offerFor = await storeOffers(workspace);
  const feedOf = ({ fedBy }: Rulebook): IndexChoice["feed"] =>
    fedBy
      ? {
          name: indices.find(({ rulebook }) => rulebook.id === fedBy.index)?.rulebook.name ?? fedBy.index,
          derived: fedBy.derived ?? false,
          months: releases.filter(({ indexId }) => indexId === fedBy.index).map(({ month }) => month),
          opened: fedBy.derived ? undefined : openings.find(({ indexId }) => indexId === fedBy.index),
        }
      : null;

  return indices
    .filter(({ rulebook, committee }) => rulebook.reviewedWith === undefined && manages(committee, actor))
    .filter(({ versions, nextMonth }) => !endsBefore(versions, nextMonth))
    .map(({ rulebook, versions, today, open, nextMonth: suggested, ...status }): IndexChoice => {
      const { opening, released: review } = status;
      const released = opening
        ? { month: opening.month, lines: opening.lines.length, openedOn: opening.date }
        : review && { month: review.month, lines: review.result.lines.length };
      const upcoming = comingReview(versions, today);
      const due = rulesFor(versions, suggested);
      const months: IndexChoice["months"] = [];
      const latest = reviewNextTo(versions, suggested > upcoming ? suggested : upcoming, 1);
      for (
        let month = latest;
        month > (released?.month ?? EARLIEST_MONTH);
        month = reviewNextTo(versions, month, -1)
      ) {
        const dates = datesOfReview(versions, month);
        if (!endsBefore(versions, month)) months.push({ month, dates, stored: offerFor(dates) });
      }
      return {
        id: rulebook.id,
        name: reviewedNames(rulebook),
        open: open && { id: open.id, month: open.month },
        released,
        months,
        suggested,
        inputs: inputsFor(due).filter((input) => input !== "members" || !released),
        optionalColumns: optionalColumns(due),
        declared: declaredBy(due),
        feed: feedOf(due),
        samples: sampledInputs(workspace, rulebook.id, suggested),
      };
    });
}
