import { z } from "zod";
import { indicesToday } from "../../governance/intraday/live-index";
import { Refusal } from "../../governance/refusal";
import { currentRulebook } from "../../governance/rulebooks/current-rulebook";
import { dateIn } from "../../market/time-zone";
import { membershipOn } from "../../queries/indices/membership";
import { homeOf } from "../../rulebook/home-currency";
import { day } from "../../wording/format";
import { endpoint } from "../endpoint";
import { askedDate, Constituent, date, OfIndex, orNull } from "../shapes";
import { limitOf } from "../../governance/audience/audience";

const Index = z
  .object({
    id: z.string(),
    name: z.string(),
    series: z.string().nullable(),
    zone: z.string().describe("The time zone in which its series' days begin, such as Asia/Hong_Kong."),
    currency: z.string().describe("Its home currency, in which its levels are given by default."),
    reviewMonths: z.array(z.int()).describe("1 is January."),
    reviewedWith: orNull(z.string()).describe("The index whose reviews decide this one too."),
    fedBy: orNull(z.string()).describe("The index that its universe comes from."),
    live: z.boolean().describe("Whether its rules calculate it during the day."),
  })
  .meta({ id: "Index" });

export const listIndices = endpoint({
  id: "listIndices",
  subscribers: "filtered",
  list: "indices",
  method: "GET",
  path: "/indices",
  scope: "read",
  summary: "Every index",
  response: z.object({ indices: z.array(Index) }),
  async handle(context) {
    const [{ workspace }, own] = [context, await limitOf(context)];
    const indices = (await indicesToday(workspace, workspace.now())).map(({ rulebook, live }) => ({
      ...rulebook,
      currency: homeOf(rulebook),
      reviewMonths: rulebook.calendar.months,
      fedBy: rulebook.fedBy?.index,
      live: live !== null,
    }));
    return { indices: indices.filter(({ id }) => own?.includes(id) ?? true) };
  },
});

export const getComposition = endpoint({
  id: "getConstituents",
  list: "constituents",
  method: "GET",
  path: "/indices/{indexId}/constituents",
  scope: "read",
  summary: "What an index holds on a day, heaviest first",
  description:
    "It follows from released reviews and events alone, and from its opening if it was brought in. Each line is at its last price on or before the day.",
  parameters: OfIndex.extend({
    date: askedDate.optional().describe("By default today, in the index's time zone."),
  }),
  response: z.object({ indexId: z.string(), date, constituents: z.array(Constituent) }),
  async handle({ workspace }, { indexId, date: asked }) {
    const { name, zone } = await currentRulebook(workspace, indexId);
    const on = asked ?? dateIn(zone, workspace.now());
    const membership = await membershipOn(workspace, indexId, on);
    if (!membership)
      throw new Refusal("not-found", `No released review of ${name} is in force on ${day(on)}.`);
    return { indexId, date: on, constituents: membership.lines };
  },
});
