import { dailyState } from "../../governance/daily-data/daily-store";
import { listedRulebooks } from "../../governance/rulebooks/current-rulebook";
import type { Workspace } from "../../governance/workspace";
import { monthName } from "../../wording/format";

/** No index can have it as its id. */
export const MARKET_DATA = "(market data)";

type Options = (readonly [id: string, label: string])[];

/** The indices that a rule may name, and those with a release whose data a trial can use, the latest first. */
export async function builderChoices(workspace: Workspace): Promise<Record<"indices" | "sources", Options>> {
  const names = new Map((await listedRulebooks(workspace)).map(({ id, name }) => [id, name]));
  const released = await workspace.db.review.findMany({
    where: { releasedHash: { not: null } },
    distinct: ["indexId"],
    select: { indexId: true, month: true },
    orderBy: [{ month: "desc" }, { releasedAt: "desc" }],
  });
  const hasSecurities = Object.keys((await dailyState(workspace)).state.books ?? {}).length > 0;
  return {
    indices: [...names],
    sources: [
      ...released.map(
        ({ indexId, month }) =>
          [indexId, `The data of ${names.get(indexId) ?? indexId}, ${monthName(month)}`] as const,
      ),
      ...(hasSecurities ? [[MARKET_DATA, "The market data as it is loaded"] as const] : []),
    ],
  };
}
