import type { Context } from "../../governance/command";
import { embargoLimits, recordReads } from "../../governance/reviews/embargo";
import type { Entry } from "../../ledger/entry";

type Placed = Pick<Entry, "reviewId" | "seq">;

/** For whatever hands out many entries at once. It holds for those that were logged before it was read. */
export interface LogAccess {
  maySee: (entry: Placed) => boolean;
  isEmbargoed: (entry: Placed) => boolean;
  /** Lists the person among those who saw the subjects of any of these that are under embargo. True if any is. */
  record: (entries: readonly Placed[], what: string, isDownload?: boolean) => Promise<boolean>;
}

export async function logAccess(context: Context): Promise<LogAccess> {
  const { workspace } = context;
  const own = await embargoLimits(context);
  const everyones = await embargoLimits({ workspace, actor: { id: "", name: "", roles: [] } });
  const within =
    (limits: ReadonlyMap<string, number>) =>
    ({ reviewId, seq }: Placed): boolean =>
      seq <= (limits.get(reviewId ?? "") ?? Infinity);
  const [maySee, isPublic] = [within(own), within(everyones)];
  return {
    maySee,
    isEmbargoed: (entry) => !isPublic(entry),
    async record(entries, what, isDownload = true) {
      const seen = entries.filter((entry) => maySee(entry) && !isPublic(entry));
      const ids = [...new Set(seen.flatMap(({ reviewId }) => reviewId ?? []))];
      const reviews = await workspace.db.review.findMany({ where: { id: { in: ids } } });
      const hashOf = (id: string): string => reviews.find((review) => review.id === id)?.revisionHash ?? "";
      await recordReads(
        context,
        ids.map((id) => ({ id, hash: hashOf(id) })),
        what,
        isDownload,
      );
      return ids.length > 0;
    },
  };
}
