import type { Sheet } from "../exports/sheet";
import type { Manifest } from "../governance/reviews/manifest";
import { arithmeticOf } from "../versions/arithmetic-of";
import { changedLines, type ChangedLine } from "../versions/changed-lines";
import { arithmetic as today, type StoredReview } from "../versions/today";
import { explainFinding } from "../wording/explain-finding";
import { CONSTITUENTS, RULEBOOK, tablePath, type PackManifest } from "./pack-format";

export interface Replay {
  /** The lines of the constituent file that the review gave again. */
  replayedLines: number;
  /** The version that worked the revision out, and the one whose code gave the same file. */
  madeBy: number;
  reproducedBy: number;
  /** What today's version makes of the same rules, data and decisions. It has no bearing on whether a pack verifies. */
  today: { version: number; changes: ChangedLine[]; obstacle: string | null };
}

/** Null if the version that made the pack does not give its constituent file again, byte for byte. */
export function replayPack(
  files: ReadonlyMap<string, Uint8Array>,
  { revision: revisionHash, status }: PackManifest,
  revision: Manifest,
): Replay | null {
  const bytes = (path: string): Uint8Array => files.get(path) ?? new Uint8Array();
  const stored: StoredReview = {
    revision,
    rulebook: bytes(RULEBOOK),
    tables: Object.fromEntries(Object.keys(revision.inputs).map((input) => [input, bytes(tablePath(input))])),
  };
  const own = arithmeticOf(revision.engine);
  const released = Buffer.from(bytes(CONSTITUENTS)).toString();
  const sheet = asWideAs(
    released,
    own.constituentSheet({ result: own.replayReview(stored), revisionHash, status }),
  );
  if (own.csvText(sheet) !== released) return null;

  const compared: Replay["today"] = { version: today.version, changes: [], obstacle: null };
  if (own !== today) {
    try {
      const result = today.replayReview(stored);
      const blocking = result.findings.find(({ severity }) => severity === "blocking");
      if (blocking) compared.obstacle = explainFinding(blocking);
      else compared.changes = changedLines(sheet, today.constituentSheet({ result, revisionHash, status }));
    } catch (error) {
      // Whatever a later version makes of old data, the evidence stands.
      compared.obstacle = error instanceof Error ? error.message : String(error);
    }
  }
  return {
    replayedLines: sheet.rows.length,
    madeBy: revision.engine,
    reproducedBy: own.version,
    today: compared,
  };
}

/** Columns that were added to the file after it was released are left out. */
function asWideAs(released: string, { columns, rows }: Sheet): Sheet {
  const width = released.slice(0, released.indexOf("\r")).split(",").length;
  const essential = columns.findIndex((column) => column.name === "revision") + 1;
  return {
    columns: columns.slice(0, Math.max(width, essential)),
    rows: rows.map((row) => row.slice(0, width)),
  };
}
