import type { Queries } from "../../db/database";
import { withoutParts, type NoticePart } from "../notices/notice-parts";
import { readNotices, type PublishedNotice } from "../notices/read-notices";
import type { Audience } from "./audience";
import { seriesOf } from "../committees/committee";

type Stored = { indexId: string; alsoConcerns: string[]; parts: string | null };

export interface AudienceNotice extends PublishedNotice {
  /** Those of the audience's indices that it concerns. `indexId` is one of them. */
  indexIds: string[];
}

const CUT = "What this notice says of other indices is left out.";
const UNCHANGED = "It makes no change to this index.";
const WITHHELD =
  "This notice covers other indices too, and is from before notices were divided by index, so its text is left out.";

/** The index that another is reviewed with, or else itself. */
const familyOf = ({ rulebooks }: Audience, indexId: string): string =>
  rulebooks.find(({ id }) => id === indexId)?.reviewedWith ?? indexId;

/** The filter for the notices that an audience gets. */
export function concerning(audience: Audience): {
  OR: [{ indexId: { in: string[] } }, { alsoConcerns: { hasSome: string[] } }];
} {
  const ids = audience.indexIds.flatMap((id) => [id, familyOf(audience, id)]);
  return { OR: [{ indexId: { in: ids } }, { alsoConcerns: { hasSome: ids } }] };
}

/** Newest first, each without what it says of other indices. An outsider reads a notice only through this. */
export async function noticesFor(
  db: Queries,
  audience: Audience,
  { id, ...range }: { id?: string; skip?: number; take?: number } = {},
): Promise<AudienceNotice[]> {
  const notices = await readNotices(db, { where: { id, ...concerning(audience) }, ...range });
  const ids = notices.flatMap((notice) => [notice.id, ...notice.supersedes.map((earlier) => earlier.id)]);
  const rows = await db.notice.findMany({
    where: { id: { in: ids }, ...concerning(audience) },
    select: { id: true, indexId: true, alsoConcerns: true, parts: true },
  });
  const stored = new Map<string, Stored>(rows.map((row) => [row.id, row]));
  return notices.map((notice) => {
    const own = stored.get(notice.id) as Stored;
    const concerned = [own.indexId, ...own.alsoConcerns];
    const indexIds = audience.indexIds.filter(
      (index) => concerned.includes(index) || concerned.includes(familyOf(audience, index)),
    );
    return {
      ...notice,
      indexId: indexIds.includes(own.indexId) ? own.indexId : (indexIds[0] as string),
      indexIds,
      body: excerpt(notice, own, audience),
      supersedes: notice.supersedes.filter((earlier) => stored.has(earlier.id)),
    };
  });
}

function excerpt(notice: PublishedNotice, stored: Stored, audience: Audience): string {
  const [{ body, kind }, { indexIds }] = [notice, audience];
  if (stored.parts === null)
    return mayCover(notice, stored, audience).every((id) => indexIds.includes(id)) ? body : WITHHELD;
  const parts = JSON.parse(stored.parts) as NoticePart[];
  const others = parts.filter(({ about }) => !about.some((id) => indexIds.includes(id)));
  if (others.length === 0) return body;
  const unchanged = kind === "event" && others.length === parts.length;
  return `${withoutParts(body, others)}\n\n${unchanged ? `${UNCHANGED} ` : ""}${CUT}`;
}

/** For a notice with no marks. Of an event's, only the indices of the release in force are known. */
function mayCover(
  { kind, supersededBy, supersedes }: PublishedNotice,
  stored: Stored,
  audience: Audience,
): string[] {
  const families = [stored.indexId, ...stored.alsoConcerns];
  const amended = kind === "event" && (supersededBy !== null || supersedes.length > 0);
  const series = audience.rulebooks.filter(({ id }) => amended && families.includes(id)).map(seriesOf);
  return audience.rulebooks
    .filter(
      (own) =>
        families.includes(own.id) ||
        families.includes(familyOf(audience, own.id)) ||
        series.includes(seriesOf(own)),
    )
    .map(({ id }) => id);
}
