import { z } from "zod";
import { indexToday } from "../../governance/intraday/live-index";
import { Refusal } from "../../governance/refusal";
import { livePoints, liveState } from "../../queries/live/live-board";
import { endpoint } from "../endpoint";
import { date, dateTime, liveStatus, OfIndex } from "../shapes";

const LiveLevel = z
  .object({
    indexId: z.string(),
    date: date.describe("The day of the figures. While the index is closed, the last on which it ran."),
    status: liveStatus,
    explanation: z.string(),
    level: z
      .number()
      .nullable()
      .describe("While it is held, the last good level. Null before the first tick."),
    calculatedAt: dateTime.nullable(),
    priced: z.number().describe("The share of the capitalisation that has a price, from 0 to 1."),
    previousClose: z.object({ date, level: z.number() }),
    minutes: z.array(z.object({ at: dateTime, level: z.number(), status: liveStatus })),
  })
  .meta({ id: "LiveLevel" });

export const getLive = endpoint({
  id: "getLiveLevel",
  method: "GET",
  path: "/indices/{indexId}/live",
  scope: "read",
  summary: "An index's level and status now, and the day so far",
  parameters: OfIndex,
  response: LiveLevel,
  async handle({ workspace }, { indexId }) {
    const now = workspace.now();
    const { rulebook, live: index } = await indexToday(workspace, indexId, now);
    if (!index) throw new Refusal("not-found", `${rulebook.name} is not calculated during the day.`);
    const state = await liveState(workspace, index, now);
    if (!state)
      throw new Refusal("not-found", index.obstacle ?? `${rulebook.name} has no daily level to start from.`);
    const points = await livePoints(workspace, indexId, state.date);
    return {
      ...state,
      indexId,
      calculatedAt: state.figures && new Date(state.figures.at).toISOString(),
      priced: state.figures?.priced ?? 0,
      previousClose: state.previous,
      minutes: points.map((point) => ({ ...point, at: new Date(point.at).toISOString() })),
    };
  },
});
