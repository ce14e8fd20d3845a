import type { Handover } from "../engine/handover";
import type { ReviewInput } from "../engine/review-input";
import type { Problem } from "../intake/problem";
import { readTable, type SourceFile, type Table } from "../intake/read-table";
import type { RowOf } from "../intake/table-kinds";
import { readVolumes } from "../intake/volumes/read-volumes";
import type { SourceLine } from "../market/line";
import type { VolumeHistory } from "../market/volume-history";
import { checkHolders } from "./check-holders";
import { TABLE_INPUTS, TABLE_KIND_OF, type InputName } from "./inputs";

export type Tables = {
  [Name in (typeof TABLE_INPUTS)[number]]?: Table<RowOf[(typeof TABLE_KIND_OF)[Name]]>;
} & {
  volumes?: VolumeHistory;
  /** These two come from released reviews, never from a file. */
  source?: { rows: SourceLine[] };
  handover?: Handover;
};

/** The market data of one review. */
export type Snapshot = Tables & Required<Pick<Tables, "securities">>;

export type InputFiles = {
  [Name in InputName]?: Name extends "volumes" ? SourceFile | readonly SourceFile[] : SourceFile;
};

export function readInputs(files: InputFiles): { tables: Tables; problems: Problem[] } {
  const readings = TABLE_INPUTS.flatMap((name) => {
    const file = files[name];
    return file ? [{ name, ...readTable(TABLE_KIND_OF[name], file) }] : [];
  });
  const volumeFiles = [files.volumes ?? []].flat();
  const volumes = volumeFiles.length > 0 ? readVolumes(volumeFiles) : undefined;
  const tables: Tables = Object.fromEntries(readings.map(({ name, table }) => [name, table]));
  return {
    tables: volumes ? { ...tables, volumes: volumes.history } : tables,
    problems: [...readings, ...(volumes ? [volumes] : [])]
      .flatMap(({ problems }) => problems)
      .concat(checkHolders(tables.holders)),
  };
}

export function engineData(snapshot: Snapshot): Omit<ReviewInput, "rulebook" | "review"> {
  return {
    securities: { lines: snapshot.securities.rows, columns: snapshot.securities.columns },
    members: snapshot.members?.rows,
    rates: snapshot.fx?.rows,
    cappingPrices: snapshot.cappingPrices?.rows,
    actions: snapshot.actions?.rows,
    volumes: snapshot.volumes,
    holders: snapshot.holders?.rows,
    adjustments: snapshot.adjustments?.rows,
    source: snapshot.source?.rows,
    handover: snapshot.handover,
  };
}
