import type { Derivable } from "../compute/derivations";
import type { TaskTools } from "../compute/task";
import type { Paper } from "./pdf/paper";
import { loadRevision } from "../governance/reviews/load-review";
import type { Revision } from "../governance/reviews/revision";
import { committeePack } from "./committee-pack";
import type { PackSource } from "./pack-source";

// A long draft is printed again when what it says changes, and until then bears the time of its first request.
const undated = ({ dated: _, ...rest }: { dated: string }): object => rest;

/** The writer is loaded when it is first needed, because few requests want a PDF. */
async function print(paper: Paper, { report }: TaskTools): Promise<Uint8Array> {
  report("Laying out the pages");
  const { writePdf } = await import("./pdf/write-pdf");
  return writePdf(paper, (done, of) => report("Printing", { done, of, unit: "pages" }));
}

export const printPaper: Derivable<Paper, Uint8Array> = {
  name: "print-paper",
  lane: "papers",
  // About ten pages.
  isLong: ({ blocks }) => JSON.stringify(blocks).length > 30_000,
  identity: undated,
  run: print,
};

type PackRequest = Omit<PackSource, keyof Revision> & { companies: number };

/** All that a pack is made from but its revision, which is named by its hash. */
export function packRequest({
  manifest: _m,
  rulebook: _r,
  rulesOnly: _o,
  result,
  ...rest
}: PackSource): PackRequest {
  return { ...rest, companies: result.companies.length };
}

export const printPack: Derivable<PackRequest, Uint8Array> = {
  name: "print-pack",
  lane: "papers",
  isLong: ({ companies }) => companies > 750,
  identity: undated,
  async run(request, tools) {
    tools.report("Reading the revision");
    return print(committeePack({ ...request, ...(await loadRevision(tools, request.revisionHash)) }), tools);
  },
};
