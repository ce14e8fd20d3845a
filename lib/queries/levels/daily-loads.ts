import type { BuiltFile } from "../../exports/review-files";
import type { Context } from "../../governance/command";
import { DAILY_FILES, dailyState, type DailyFile } from "../../governance/daily-data/daily-store";
import type { LoadSummary } from "../../governance/daily-data/load-summary";
import { Refusal } from "../../governance/refusal";
import type { CalendarDate } from "../../market/calendar-date";
import type { Query } from "./level-view";

const LOADS_A_PAGE = 10;

export interface Coverage {
  kind: DailyFile;
  figures: number;
  from?: CalendarDate;
  to?: CalendarDate;
}

export interface LoadRow extends LoadSummary {
  seq: number;
  at: string;
  by: string;
}

export async function dailyCoverage({ workspace }: Context): Promise<Coverage[]> {
  const { state } = await dailyState(workspace);
  return DAILY_FILES.map((kind) => {
    const months = Object.values(state[kind]).sort((a, b) => (a.from < b.from ? -1 : 1));
    const figures = months.reduce((count, month) => count + month.figures, 0);
    return { kind, figures, from: months[0]?.from, to: months.at(-1)?.to };
  });
}

const loadNumber = (text = ""): number | undefined => (/^\d{1,9}$/.test(text) ? Number(text) : undefined);

/** Newest first, from just `before` a load if one is given. */
export async function listLoads({ workspace }: Context, before?: string): Promise<LoadRow[]> {
  const loads = await workspace.db.dailyLoad.findMany({
    where: { seq: { lt: loadNumber(before) } },
    orderBy: { seq: "desc" },
    take: LOADS_A_PAGE,
  });
  return loads.map(({ seq, at, actorName, summary }) => ({
    seq,
    at: at.toISOString(),
    by: actorName,
    ...(JSON.parse(summary) as LoadSummary),
  }));
}

/** A file exactly as it was uploaded. */
export async function loadedFile({ workspace }: Context, query: Query): Promise<BuiltFile> {
  const load = await workspace.db.dailyLoad.findUnique({ where: { seq: loadNumber(query.load) ?? 0 } });
  const file =
    load && (JSON.parse(load.summary) as LoadSummary).files.find(({ kind }) => kind === query.kind);
  if (!file) throw new Refusal("not-found", "No such file was loaded.");
  return { name: file.name, bytes: await workspace.blobs.bytes(file.hash) };
}
