import { sourceLines } from "../../engine/sub-indices/source-lines";
import type { Table } from "../../intake/read-table";
import { packJson } from "../../ledger/blobs";
import { later } from "../../events/business-days";
import { nthFriday, type Month } from "../../market/calendar-date";
import { compositionOn, type Step } from "../../market/composition";
import { reviewDates } from "../../rulebook/review-calendar";
import type { Member } from "../../market/member";
import type { Rulebook } from "../../rulebook/rulebook";
import { needsSource } from "../../snapshot/inputs";
import { counted, monthName } from "../../wording/format";
import { deletionsBy, sinceCutOff } from "../events/carry-events";
import { bearingOn } from "../events/review-basis";
import { Refusal } from "../refusal";
import { currentRulebook } from "../rulebooks/current-rulebook";
import { loadTimeline } from "../timeline/load-timeline";
import type { Workspace } from "../workspace";
import { loadRelease, type Review } from "./load-review";
import type { Signature } from "./manifest";
import { latestRelease, sourceRelease } from "./releases";
import { joinUploads, NO_UPLOADS, type Securities, type Uploads } from "./take-uploads";

/** The lines that a review released, as events have left them, and whatever else its rules hand on. */
export async function fromLastRelease(
  workspace: Workspace,
  release: Review,
  next: Month,
  signature: Signature,
): Promise<Uploads> {
  const { month, result } = release;
  const lastClose = nthFriday(next, 3);
  const steps = await stepsFrom(workspace, release);
  const segments = new Map(result.companies.map(({ company, segment }) => [company, segment ?? undefined]));
  const rows = [...compositionOn(steps, lastClose).values()].map(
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
  const deletions = [
    ...(result.handover?.deletions ?? []),
    ...(await deletionsBy(workspace.db, steps, lastClose)),
  ];
  const handover = deletions.length > 0 ? { review: month, ...result.handover, deletions } : result.handover;
  const handed = handover && Object.values(handover).filter(Array.isArray).flat().length;
  return joinUploads(
    carried("members", members, name, rows.length, release, signature),
    handover
      ? carried("handover", handover, name, handed ?? 0, release, signature)
      : { ...NO_UPLOADS, inputs: { handover: undefined } },
  );
}

/** The underlying index from the release that feeds this review. It takes the place of any earlier source, or of none. */
async function fromSource(
  workspace: Workspace,
  rulebook: Rulebook,
  month: Month,
  securities: Securities,
  signature: Signature,
): Promise<Uploads> {
  const none = { ...NO_UPLOADS, inputs: { source: undefined } };
  if (!rulebook.fedBy || !needsSource(rulebook, await securities())) return none;
  const source = await loadSource(workspace, rulebook, month);
  if (!source) return none;
  const steps = await stepsFrom(workspace, source);
  const held = compositionOn(steps, later(nthFriday(month, 3), source.result.dates.effective));
  const rows = sourceLines({ ...source.result, lines: [...held.values()] }, source.rulebook);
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

/** The events that the review's data is too old to show. It takes the place of any that were carried earlier. */
async function fromEvents(
  workspace: Workspace,
  rulebook: Rulebook,
  month: Month,
  securities: Securities,
  signature: Signature,
): Promise<Uploads> {
  const dates = reviewDates(rulebook, month);
  const basis = (await bearingOn(workspace.db, rulebook, dates)).map(({ key }) => key);
  if (basis.length === 0) return { ...NO_UPLOADS, inputs: { events: undefined } };
  const steps = (await loadTimeline(workspace, rulebook.id, dates.cutOff)).filter(
    ({ effective }) => effective < dates.effective,
  );
  const events = await sinceCutOff(workspace, rulebook, dates, await securities(), steps);
  const blob = packJson(events);
  const rows = Object.values(events).flat().length;
  const name = counted(new Set(basis.map((key) => key.split(" ")[1])).size, "event");
  return {
    inputs: { events: { name, rows, table: blob.hash, file: null, fromReview: null, basis, ...signature } },
    blobs: [blob],
  };
}

/** The underlying index and the events, both of which depend on the securities file. */
export async function fromElsewhere(...on: Parameters<typeof fromSource>): Promise<Uploads> {
  return joinUploads(await fromSource(...on), await fromEvents(...on));
}

/** A release and the events after it, up to any later review. */
async function stepsFrom(workspace: Workspace, { indexId, result }: Review): Promise<Step[]> {
  const steps = await loadTimeline(workspace, indexId, result.dates.effective);
  const next = steps.findIndex(({ lines }, position) => lines && position > 0);
  return next < 0 ? steps : steps.slice(0, next);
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
    blobs: [blob],
  };
}

/** Everything that an open review takes from releases and events, as those stand now. */
export async function carryAgain(
  workspace: Workspace,
  review: Review,
  securities: Securities,
  signature: Signature,
): Promise<Uploads> {
  const { indexId, month, rulebook, manifest } = review;
  const last = manifest.inputs.members?.fromReview
    ? await latestRelease(workspace.db, indexId, { lt: month })
    : null;
  return joinUploads(
    last
      ? await fromLastRelease(workspace, await loadRelease(workspace, last), month, signature)
      : NO_UPLOADS,
    await fromElsewhere(workspace, rulebook, month, securities, signature),
  );
}
