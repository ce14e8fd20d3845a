import { decodeVolumes } from "../../market/volume-history";
import { CARRIED_NAMES, INPUT_NAMES } from "../../snapshot/inputs";
import type { Snapshot } from "../../snapshot/snapshot";
import type { Workspace } from "../workspace";
import type { Inputs } from "./manifest";

/** The tables that a revision's inputs name. */
export async function loadSnapshot({ blobs }: Pick<Workspace, "blobs">, inputs: Inputs): Promise<Snapshot> {
  const tables: Record<string, object> = {};
  for (const name of [...INPUT_NAMES, ...CARRIED_NAMES]) {
    const input = inputs[name];
    if (input)
      tables[name] = await (name === "volumes"
        ? blobs.decoded(input.table, decodeVolumes)
        : blobs.json(input.table));
  }
  // A review cannot be opened without securities.
  return tables as Snapshot;
}
