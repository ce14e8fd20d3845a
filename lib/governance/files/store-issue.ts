import type { Queries } from "../../db/database";
import type { FileLabel } from "../../exports/event-files";
import type { LogEvent } from "../../ledger/append";
import { packBytes, saveBlobs, type PackedBlob } from "../../ledger/blobs";
import { counted, day, together } from "../../wording/format";
import type { NoticeDraft } from "../notices/publish-notices";
import { refuseIf } from "../refusal";
import type { Workspace } from "../workspace";
import { isSameDay, writeConstituents, type IndexDay } from "./constituent-files";
import { reissueSubject } from "./issue-notices";
import { standingFiles, type DayPlan, type IssuePlan } from "./plan-issue";

export interface PackedFile extends IndexDay {
  /** Without `.csv` or `.xlsx`. */
  name: string;
  csv: PackedBlob;
  xlsx: PackedBlob;
}

/** A plan with the bytes of the release's own constituent files and of those that it reissues. */
export interface Issue {
  plan: IssuePlan;
  own: PackedFile[];
  reissued: PackedFile[];
}

export async function packDays(
  workspace: Workspace,
  days: readonly DayPlan[],
  label: FileLabel,
): Promise<PackedFile[]> {
  const files: PackedFile[] = [];
  for (const { indexId, date, lines: weigh } of days) {
    const lines = await weigh();
    const csv = await writeConstituents(workspace, lines, { indexId, date }, "csv", label);
    const xlsx = await writeConstituents(workspace, lines, { indexId, date }, "xlsx", label);
    const name = csv.name.replace(/\.csv$/, "");
    files.push({ indexId, date, name, csv: packBytes(csv.bytes), xlsx: packBytes(xlsx.bytes) });
  }
  return files;
}

/** `revisionHash` is that of the release that causes them. */
export function packReissues(
  workspace: Workspace,
  { days }: IssuePlan,
  revisionHash: string,
): Promise<PackedFile[]> {
  const label = { origin: "reissue", revisionHash, madeUp: workspace.demo };
  return packDays(
    workspace,
    days.filter(({ by }) => by === "reissue"),
    label,
  );
}

export function hashesByName(files: readonly PackedFile[]): Record<string, string> {
  return Object.fromEntries(
    files.flatMap(({ name, csv, xlsx }) => [
      [`${name}.csv`, csv.hash],
      [`${name}.xlsx`, xlsx.hash],
    ]),
  );
}

/**
 * Stores the files of a release whose log entry will be `seq`, and marks those that they replace. Each index that
 * has files reissued gets an entry after that one: the caller logs them, and publishes the notices that come back.
 */
export async function storeIssues(
  tx: Queries,
  issues: readonly Issue[],
  drafts: readonly NoticeDraft[],
  seq: number,
  at: Date,
): Promise<{ events: LogEvent[]; notices: NoticeDraft[] }> {
  const events: LogEvent[] = [];
  const subjects = new Map<string, string>();
  for (const issue of issues) {
    const { plan, reissued } = issue;
    const { id: indexId } = plan.releasing.family;
    const reissueSeq = seq + events.length + 1;
    await storeIssue(tx, issue, { seq, reissueSeq, at });
    if (reissued.length === 0) continue;
    subjects.set(indexId, reissueSubject(reissueSeq));
    const replaced = plan.days.flatMap(({ by, replaces }) => (by === "reissue" ? replaces : []));
    events.push({
      action: "reissue-files",
      summary: `Reissued ${counted(reissued.length, "constituent file")} of ${plan.releasing.family.name}`,
      indexId,
      after: `For ${together([...new Set(reissued.map(({ date }) => day(date)))])}`,
      details: {
        release: seq,
        files: hashesByName(reissued),
        supersedes: replaced.map(({ csvHash }) => csvHash),
      },
    });
  }
  const notices = drafts.map((draft) =>
    draft.kind === "reissue" ? { ...draft, subject: subjects.get(draft.indexId) } : draft,
  );
  return { events, notices };
}

async function storeIssue(
  tx: Queries,
  { plan: { releasing, days, standing }, own, reissued }: Issue,
  { seq, reissueSeq, at }: { seq: number; reissueSeq: number; at: Date },
): Promise<void> {
  const keyOf = (file: IndexDay & { seq: number }): string => `${file.seq} ${file.indexId} ${file.date}`;
  refuseIf(
    (await standingFiles(tx, releasing)).map(keyOf).join() === standing.map(keyOf).join()
      ? null
      : "Something else was released for this index at the same moment. Try again.",
  );
  const rightSeq = ({ by }: DayPlan): number => (by === "own" ? seq : by === "reissue" ? reissueSeq : by.seq);

  await saveBlobs(
    tx,
    [...own, ...reissued].flatMap(({ csv, xlsx }) => [csv, xlsx]),
  );
  await tx.constituentFile.updateMany({
    where: { indexId: { in: standing.map(({ indexId }) => indexId) }, compared: false },
    data: { compared: true },
  });
  for (const planned of days.filter(({ replaces }) => replaces.length > 0))
    await tx.constituentFile.updateMany({
      where: {
        indexId: planned.indexId,
        date: planned.date,
        seq: { in: planned.replaces.map((file) => file.seq) },
      },
      data: { supersededBy: rightSeq(planned) },
    });
  await tx.constituentFile.createMany({
    data: [...own, ...reissued].map((file) => {
      const { csv, xlsx, ...named } = file;
      const issuedAs = own.includes(file) ? seq : reissueSeq;
      const right = rightSeq(days.find((planned) => isSameDay(planned, file)) as DayPlan);
      return {
        ...named,
        seq: issuedAs,
        releasedBy: releasing.id,
        reissued: issuedAs !== seq,
        csvHash: csv.hash,
        xlsxHash: xlsx.hash,
        at,
        supersededBy: right === issuedAs ? null : right,
      };
    }),
  });
}
