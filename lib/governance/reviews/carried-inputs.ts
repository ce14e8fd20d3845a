import { sourceLines } from "../../engine/sub-indices/source-lines";
import type { Table } from "../../intake/read-table";
import { packJson } from "../../ledger/blobs";
import type { Month } from "../../market/calendar-date";
import type { Member } from "../../market/member";
import type { Rulebook } from "../../rulebook/rulebook";
import { needsSource } from "../../snapshot/inputs";
import type { Snapshot } from "../../snapshot/snapshot";
import { monthName } from "../../wording/format";
import { Refusal } from "../refusal";
import { currentRulebook } from "../rulebooks/current-rulebook";
import type { Workspace } from "../workspace";
import { loadRelease, type Review } from "./load-review";
import type { Signature } from "./manifest";
import { sourceRelease } from "./releases";
import { joinUploads, NO_UPLOADS, type Uploads } from "./take-uploads";

/** The lines that a review released, and whatever else its rules hand on, as the start of the next one. */
export function fromLastRelease(release: Review, signature: Signature): Uploads {
  const { month, result } = release;
  const segments = new Map(result.companies.map(({ company, segment }) => [company, segment ?? undefined]));
  const rows = result.lines.map(
    ({ id, company, name, segment, investability, cappingFactor, shares, listings }): Member => ({
      shares,
      listings,
      id,
      company,
      name,
      segment: segment ?? segments.get(company),
      investability,
      cappingFactor,
    }),
  );
  const name = `${monthName(month)} release`;
  const members: Table<Member> = {
    file: name,
    columns: ["id", "company", "name", "segment", "investability", "capping_factor", "shares"],
    ignored: [],
    rows,
    rowNumbers: rows.map((_, position) => position + 2),
  };
  const { handover } = result;
  const handed = handover && Object.values(handover).filter(Array.isArray).flat().length;
  return joinUploads(
    carried("members", members, name, rows.length, release, signature),
    handover
      ? carried("handover", handover, name, handed ?? 0, release, signature)
      : { ...NO_UPLOADS, inputs: { handover: undefined } },
  );
}

/** The underlying index from the release that feeds this review. It takes the place of any earlier source, or of none. */
export async function fromSource(
  workspace: Workspace,
  rulebook: Rulebook,
  month: Month,
  { securities }: Pick<Snapshot, "securities">,
  signature: Signature,
): Promise<Uploads> {
  const none = { ...NO_UPLOADS, inputs: { source: undefined } };
  if (!needsSource(rulebook, securities.rows)) return none;
  const source = await loadSource(workspace, rulebook, month);
  if (!source) return none;
  const rows = sourceLines(source.result, source.rulebook);
  const name = `${source.rulebook.name}, ${monthName(source.month)} release`;
  return carried(
    "source",
    { rows },
    name,
    rows.filter(({ underlying }) => underlying).length,
    source,
    signature,
  );
}

/** A derived index is reviewed on its parent's market data, unless it is given other. */
export async function parentsData(workspace: Workspace, rulebook: Rulebook, month: Month): Promise<Uploads> {
  const parent = rulebook.fedBy?.derived ? await loadSource(workspace, rulebook, month) : null;
  const { securities, fx } = parent?.manifest.inputs ?? {};
  return { ...NO_UPLOADS, inputs: { securities, fx } };
}

async function loadSource(workspace: Workspace, rulebook: Rulebook, month: Month): Promise<Review | null> {
  const release = await sourceRelease(workspace.db, rulebook, month);
  if (release) return loadRelease(workspace, release);
  if (!rulebook.fedBy?.derived) return null;
  const { name } = await currentRulebook(workspace, rulebook.fedBy.index);
  throw new Refusal(
    "conflict",
    `Release the ${monthName(month)} review of ${name} first, or name ${rulebook.fedBy.index} in the securities file's underlying column.`,
  );
}

function carried(
  input: "members" | "handover" | "source",
  content: object,
  name: string,
  rows: number,
  from: Review,
  signature: Signature,
): Uploads {
  const blob = packJson(content);
  return {
    inputs: {
      [input]: {
        name,
        rows,
        table: blob.hash,
        file: null,
        fromReview: from.id,
        fromRevision: from.revisionHash,
        ...signature,
      },
    },
    tables: { [input]: content },
    blobs: [blob],
  };
}
