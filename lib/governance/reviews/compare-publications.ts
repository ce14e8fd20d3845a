import type { Task } from "../../compute/task";
import { compareFiles, type FileDifference, type FileRow } from "../../exports/compare-files";
import { indicesOf, publicationsOf, QUICK_WORKBOOK_LINES } from "../../exports/review-files";
import { writeCsv } from "../../exports/write-csv";
import {
  describeBriefly,
  listDifferences,
  listEachIndex,
  underHeading,
} from "../notices/describe-difference";
import { about, type Passage } from "../notices/notice-parts";
import { loadRevision } from "./load-review";
import type { ReviewResult } from "../../engine/review-result";

interface Comparison {
  revisionHash: string;
  lines: number;
  /** The hash of each file that went out before, by its name in an address. */
  earlier: Record<string, string>;
}

/** A paragraph for each table that a revision publishes, on how it differs from the bytes that went out before. */
export const comparePublications: Task<Comparison, Passage[]> = {
  name: "compare-publications",
  lane: "papers",
  isLong: ({ lines }) => lines > QUICK_WORKBOOK_LINES,
  async run({ revisionHash, earlier }, tools) {
    const revision = await loadRevision(tools, revisionHash);
    const source = { ...revision, revisionHash, status: "FINAL", madeUp: false } as const;
    const paragraphs: Passage[] = [];
    for (const publication of publicationsOf(revision.rulebook)) {
      const { stem, title, key, sheet } = publication;
      const say = (text: string): unknown =>
        paragraphs.push(about(indicesOf(publication, revision.rulebook), text));
      const heading = stem === "constituents" ? `${revision.rulebook.name} constituents` : title;
      const hash = earlier[`${stem}.csv`];
      if (hash === undefined) {
        say(`${heading}: published for the first time.`);
        continue;
      }
      const difference = compareFiles(await tools.blobs.bytes(hash), writeCsv(sheet(source)), key);
      say(
        stem === "changes"
          ? describeBriefly(heading, difference)
          : underHeading(
              heading,
              stem === "sub-indices"
                ? listEachIndex(withNames(difference, revision.result), "sub_index_name")
                : listDifferences(difference),
            ),
      );
    }
    return paragraphs;
  },
};

/** The file of sub-indices gives only a line's id. */
function withNames({ added, removed, changed }: FileDifference, { companies }: ReviewResult): FileDifference {
  const names = new Map(companies.flatMap(({ lines }) => lines.map(({ id, name }) => [id, name])));
  const named = (row: FileRow): FileRow => ({ ...row, name: names.get(row.id ?? "") ?? "" });
  return {
    added: added.map(named),
    removed: removed.map(named),
    changed: changed.map((row) => ({ ...row, to: named(row.to) })),
  };
}
