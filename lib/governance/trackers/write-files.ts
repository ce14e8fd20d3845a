import type { Task } from "../../compute/task";
import { eventChangesSheet, type ReleasedChanges } from "../../exports/event-files";
import { valuationSheet, withHomeLevel } from "../../exports/index-level-sheets";
import type { Sheet } from "../../exports/sheet";
import { openSheet, proFormaSheet, type ComingReview } from "../../exports/tracker-sheets";
import { writeCsv } from "../../exports/write-csv";
import { packBytes, type PackedBlob } from "../../ledger/blobs";
import { overnight, proForma } from "../../levels/overnight";
import type { CalendarDate } from "../../market/calendar-date";
import type { CorporateAction } from "../../market/corporate-action";
import type { PinnedStep } from "../levels/pinned-inputs";
import { isLongHistory, readSources } from "../levels/level-sources";
import type { Sources } from "../levels/sources";
import type { TrackerFile } from "./tracker-issue";

export interface Announced extends ComingReview {
  /** The timeline as it will be with the review, and the corporate actions that the review allowed for. */
  steps: PinnedStep[];
  actions: CorporateAction[];
}

interface Given {
  sources: Sources;
  source: { index: string; version: number };
  part: string;
  date: CalendarDate;
  /** The timeline as it is now, of which the steps after that day are used. */
  steps: PinnedStep[];
  review: Announced | undefined;
  events: ReleasedChanges[];
  /** Its closing level in its home currency, unless that is the US dollar. */
  home: { currency: string; level: number } | undefined;
}

export interface Written {
  opensOn: CalendarDate;
  files: Partial<Record<TrackerFile, PackedBlob>>;
}

/** One index's files for one day. Null if it has no level that day. */
export const writeTrackerFiles: Task<Given, Written | null> = {
  name: "write-tracker-files",
  lane: "levels",
  isLong: isLongHistory,
  async run({ sources, part, date, steps, review, events, home, ...given }, tools) {
    const night = overnight(await readSources(tools, sources, { after: date, steps }), part, date);
    if (!night) return null;
    const { close, open, opensOn } = night;
    const source = { ...given.source, subIndex: null, superseded: false };
    const pack = (sheet: Sheet): PackedBlob => packBytes(writeCsv(sheet));
    const atHome = (sheet: Sheet): Sheet => (home ? withHomeLevel(sheet, home.currency, home.level) : sheet);
    const files: Written["files"] = { close: pack(atHome(valuationSheet(source, date, close))) };
    if (open) files.open = pack(atHome(openSheet(source, { date, opensOn, level: close.level }, open)));
    if (review) {
      const input = await readSources(tools, sources, { after: date, steps: review.steps });
      const lines = proForma(input, part, date, review);
      if (lines.length > 0) files["pro-forma"] = pack(proFormaSheet(source, date, review, lines));
    }
    files.events = pack(eventChangesSheet(events));
    return { opensOn, files };
  },
};
