import type { BlobReader } from "../../ledger/blobs";
import { canonicalJson, sha256 } from "../../ledger/hash";
import { addDays, type CalendarDate, type Month } from "../../market/calendar-date";
import type { TradingCalendar } from "../../market/trading-calendar";
import { DAILY_KINDS } from "../daily-data/daily-store";
import type { Workspace } from "../workspace";
import type { LevelPublication } from "./publications";
import type { StoredInputs } from "./pinned-inputs";
import type { Resume, Sources } from "./sources";

/** After a correction to an earlier month, so many are tried before going back to the base date. */
const TRIED = 6;

/** A hash of all that the months before one depend on, and of the levels that they gave. */
export async function keyBefore(
  blobs: BlobReader,
  { engine, inputsHash, daily, base, from }: Sources,
  seriesHash: string,
  month: Month,
): Promise<string> {
  const earlier = <Value>(months: Record<Month, Value>): [Month, Value][] =>
    Object.entries(months)
      .filter(([own]) => own < month)
      .sort(([a], [b]) => (a < b ? -1 : 1));
  // A published day keeps the flags that its tolerances gave, and the other two only say where to find things.
  const {
    tolerances: _,
    load: __,
    releases: ___,
    months,
    calendars,
    ...settings
  } = await blobs.json<StoredInputs>(inputsHash);
  const eve = addDays(`${month}-01`, -1);
  return sha256(
    canonicalJson({
      ...{ engine, base, from, month, settings },
      steps: earlier(months),
      calendars: (await blobs.json<TradingCalendar[]>(calendars)).map((own) => ({
        ...own,
        to: own.to < eve ? own.to : eve,
        exceptions: own.exceptions.filter((date) => date <= eve),
      })),
      daily: DAILY_KINDS.map((kind) => earlier(daily[kind]).map(([, { hash }]) => hash)),
      series: earlier(await blobs.json<Record<Month, string>>(seriesHash)),
    }),
  );
}

/** The latest stored state that some inputs would lead to, if any would. */
export async function findResume(
  { db, blobs }: Workspace,
  { indexId, seriesHash, resumeHash }: LevelPublication,
  sources: Sources,
): Promise<Resume | undefined> {
  const fitting = async (hash: string | null): Promise<Resume | undefined> => {
    const resume = hash ? await blobs.json<Resume>(hash) : undefined;
    return resume && resume.key === (await keyBefore(blobs, sources, seriesHash, resume.month))
      ? resume
      : undefined;
  };
  const latest = await fitting(resumeHash);
  if (latest || !resumeHash) return latest;
  const others = await db.levelPublication.groupBy({
    by: ["resumeHash"],
    where: { indexId, resumeHash: { not: resumeHash } },
    orderBy: { _max: { number: "desc" } },
    take: TRIED,
  });
  for (const other of others) {
    const found = await fitting(other.resumeHash);
    if (found) return found;
  }
  return undefined;
}

/** A publication's own, for working one of its days through again. Only the arithmetic that saved it can read it. */
export async function resumeFor(
  blobs: BlobReader,
  { resumeHash }: Pick<LevelPublication, "resumeHash">,
  date: CalendarDate,
): Promise<Resume | undefined> {
  const resume = resumeHash ? await blobs.json<Resume>(resumeHash) : undefined;
  return resume && resume.month <= date ? resume : undefined;
}
