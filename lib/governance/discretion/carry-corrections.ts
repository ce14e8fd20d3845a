import { givenFigure, inputHolding } from "../../engine/corrections";
import type { LogEvent } from "../../ledger/append";
import { correctionTitle, fieldValue } from "../../wording/explain-ruling";
import { Refusal } from "../refusal";
import type { Revision } from "../reviews/revision";
import { loadSnapshot } from "../reviews/load-snapshot";
import { correctionsIn, type CorrectionDecision, type Decision } from "../reviews/manifest";
import { lapseEvent } from "../reviews/revision-events";
import type { Uploads } from "../reviews/take-uploads";
import type { Workspace } from "../workspace";
import type { InputName } from "../../snapshot/inputs";

interface Carried {
  decisions: Decision[];
  lapsed: CorrectionDecision[];
  events: LogEvent[];
}

/**
 * A correction was made to one file, and is laid over the next only if `keep` names it. Without that list, the same
 * file loaded again changes nothing. One that is kept then names the new file's figure as the one that it replaces.
 */
export async function carryCorrections(
  { blobs }: Workspace,
  { manifest, rulebook, result }: Revision,
  uploads: Uploads,
  keep: readonly string[] | undefined,
): Promise<Carried> {
  const corrections = correctionsIn(manifest.decisions);
  const stranger = keep?.find((wanted) => !corrections.some(({ id }) => id === wanted));
  if (stranger !== undefined)
    throw new Refusal(
      "not-found",
      `“${stranger}” is not a correction that is in force, so it cannot be kept.`,
    );

  const carried: Carried = { decisions: [...manifest.decisions], lapsed: [], events: [] };
  for (const decision of corrections) {
    const { id, ruling, company, companyName, clause } = decision;
    const input = inputHolding(ruling.field);
    const file = uploads.inputs[input];
    if (!file || (!keep && file.table === manifest.inputs[input]?.table)) continue;

    const place = carried.decisions.indexOf(decision);
    const rows = keep?.includes(id)
      ? (await loadSnapshot({ blobs: blobs.including(uploads.blobs) }, { [input]: file }))[input]?.rows
      : undefined;
    const original = rows && givenFigure(rows, ruling, result.dates.capping);
    // A file that has the right figure leaves nothing to correct.
    if (original === undefined || original === ruling.value) {
      carried.decisions.splice(place, 1);
      carried.lapsed.push(decision);
      carried.events.push(lapseEvent(decision));
      continue;
    }
    const line = rows?.find((row) => row.id === ruling.line);
    if (!line && input === "securities")
      throw new Refusal(
        "invalid",
        `${file.name} does not list ${companyName} (${ruling.line}), so its correction cannot be kept.`,
      );
    const name =
      result.companies.flatMap(({ lines }) => lines).find((known) => known.id === ruling.line)?.name ??
      ruling.line;
    const kept = { ...ruling, original };
    const title = correctionTitle(kept, name, Boolean(rulebook.capping));
    carried.decisions[place] = { ...decision, ruling: kept, title };
    carried.events.push({
      action: "keep-correction",
      summary: `Kept a correction for the new file: ${title}`,
      company,
      companyName,
      clause,
      before: `${file.name} has ${fieldValue(ruling.field, original)}`,
      after: fieldValue(ruling.field, ruling.value),
      details: { decision: id, original },
    });
  }
  return carried;
}

/** Of some inputs that are taken again, those whose tables differ, and the corrections whose figures in them do not. */
export async function correctionsStanding(
  { blobs }: Workspace,
  { manifest, result }: Revision,
  uploads: Uploads,
): Promise<{ moved: Uploads; ids: string[] }> {
  const inputs = Object.fromEntries(
    Object.entries(uploads.inputs).filter(
      ([name, input]) => input?.table !== manifest.inputs[name as InputName]?.table,
    ),
  );
  const ids: string[] = [];
  for (const { id, ruling } of correctionsIn(manifest.decisions)) {
    const input = inputHolding(ruling.field);
    const { rows } =
      (await loadSnapshot({ blobs: blobs.including(uploads.blobs) }, { [input]: inputs[input] }))[input] ??
      {};
    if (
      rows?.some((row) => row.id === ruling.line) &&
      givenFigure(rows, ruling, result.dates.capping) === ruling.original
    )
      ids.push(id);
  }
  return { moved: { ...uploads, inputs }, ids };
}
