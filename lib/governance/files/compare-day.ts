import type { Task } from "../../compute/task";
import type { Constituent } from "../../engine/review-result";
import { compareFiles, sameHoldings } from "../../exports/compare-files";
import { constituentSheet } from "../../exports/constituent-sheet";
import { QUICK_WORKBOOK_LINES } from "../../exports/review-files";
import { writeCsv } from "../../exports/write-csv";
import type { HeldLine } from "../../market/composition";
import type { Rulebook } from "../../rulebook/rulebook";
import { listDifferences } from "../notices/describe-difference";
import { loadRevision } from "../reviews/load-review";
import type { IndexDay } from "./constituent-files";
import { partFor, weighFor } from "./holdings-on";

interface Day extends IndexDay {
  family: Rulebook;
  /** The lines that will be held, priced. */
  heldHash: string;
  count: number;
  /** Set if the release is of a review that takes effect on this day, whose own file lists its result. */
  revisionHash?: string;
  /** The standing files, oldest first. One that is `void` is superseded whatever it lists. */
  files: { csvHash: string; void: boolean }[];
}

export interface DayCompared {
  /** For each of the files, whether it still stands. */
  stands: boolean[];
  reviewIsRight: boolean;
  /** How the day's new file differs from the latest that it replaces, or else from the review's own. */
  differences: string[] | null;
}

export const compareDay: Task<Day, DayCompared> = {
  name: "compare-day",
  lane: "papers",
  isLong: ({ count }) => count > QUICK_WORKBOOK_LINES,
  async run({ indexId, date, family, heldHash, revisionHash, files }, tools) {
    const csvOf = (lines: Constituent[]): Uint8Array => {
      const result = { index: indexId, review: "", dates: { effective: date }, lines };
      return writeCsv(constituentSheet({ result, status: "FINAL", revisionHash: "" }));
    };
    const asOf = csvOf(weighFor(indexId, family, await tools.blobs.json<HeldLine[]>(heldHash)));
    const review = revisionHash
      ? csvOf(partFor(indexId, family, (await loadRevision(tools, revisionHash)).result.lines))
      : undefined;
    const reviewIsRight = review !== undefined && sameHoldings(compareFiles(review, asOf));

    const stands: boolean[] = [];
    for (const file of files)
      stands.push(!file.void && sameHoldings(compareFiles(await tools.blobs.bytes(file.csvHash), asOf)));
    const replaced = files[stands.lastIndexOf(false)];
    const old = replaced ? await tools.blobs.bytes(replaced.csvHash) : !reviewIsRight && review;
    return {
      stands,
      reviewIsRight,
      differences: old ? listDifferences(compareFiles(old, reviewIsRight ? review : asOf)) : null,
    };
  },
};
