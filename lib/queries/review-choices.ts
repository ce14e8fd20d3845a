import { sampleFiles } from "../demo/demo-files";
import type { Workspace } from "../governance/workspace";
import { dateOf, type Month } from "../market/calendar-date";
import { adjacentReview, reviewDates, upcomingReview, type ReviewDates } from "../rulebook/review-calendar";
import type { Rulebook } from "../rulebook/rulebook";
import type { InputName } from "../snapshot/snapshot";
import { everyIndexStatus } from "./index-status";

export interface IndexChoice {
  id: string;
  name: string;
  open: { id: string; month: Month } | null;
  released: { month: Month; lines: number } | null;
  /** Newest first. */
  months: { month: Month; dates: ReviewDates }[];
  suggested: Month;
  inputs: InputName[];
  samples: SampleLinks;
}

type SampleLinks = Partial<Record<InputName, string>>;

/** In the demo, where to download a made-up file for each input. */
export function sampleLinks({ demo }: Workspace, indexId: string): SampleLinks {
  const inputs = demo ? Object.keys(sampleFiles(indexId)) : [];
  return Object.fromEntries(inputs.map((input) => [input, `/api/samples/${indexId}/${input}`]));
}

const EARLIEST_MONTH = "2010-01";

/** The inputs that an index's reviews can use. */
export function inputsFor({ capping }: Rulebook): InputName[] {
  return ["securities", "members", "fx", ...(capping ? (["cappingPrices", "actions"] as const) : [])];
}

/** For each index, the reviews that could be opened. Past months are offered so that history can be loaded. */
export async function reviewChoices(workspace: Workspace): Promise<IndexChoice[]> {
  return (await everyIndexStatus(workspace)).map(({ rulebook, open, released, nextMonth }) => {
    const upcoming = upcomingReview(rulebook, dateOf(workspace.now()));
    const months: IndexChoice["months"] = [];
    for (
      let month = nextMonth > upcoming ? nextMonth : upcoming;
      month > (released?.month ?? EARLIEST_MONTH);
      month = adjacentReview(rulebook, month, -1)
    ) {
      months.push({ month, dates: reviewDates(rulebook, month) });
    }
    return {
      id: rulebook.id,
      name: rulebook.name,
      open: open && { id: open.id, month: open.month },
      released: released && { month: released.month, lines: released.result.lines.length },
      months,
      suggested: nextMonth,
      inputs: inputsFor(rulebook).filter((input) => input !== "members" || !released),
      samples: sampleLinks(workspace, rulebook.id),
    };
  });
}
