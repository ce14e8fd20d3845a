import { z } from "zod";
import { readEvent } from "../../governance/events/stored-event";
import { Refusal } from "../../governance/refusal";
import { MARKET_EVENT_TYPES, OWN_EVENT_TYPES } from "../../market/market-event";
import { eventRows } from "../../queries/events/event-list";
import { eventFile } from "../../queries/events/event-view";
import { eventReleases, releasedChanges } from "../../queries/events/released-event";
import { download } from "../../server/respond";
import { identifier } from "../../governance/fields";
import { endpoint } from "../endpoint";
import { date, dateTime, paging } from "../shapes";
import { SizedPage } from "../../queries/paging";

const number = z.coerce
  .number()
  .int()
  .min(1)
  .max(2 ** 31 - 1);
const OfEvent = z.object({ eventId: number });

const Event = z.object({
  id: z.int(),
  title: z.string(),
  type: z.enum([...MARKET_EVENT_TYPES, ...OWN_EVENT_TYPES]),
  lineId: z.string().describe("For a quarterly update, its month. For a re-weighting, the index."),
  announcedOn: date,
  date,
  withdrawn: z.boolean(),
});

export const listEvents = endpoint({
  id: "listEvents",
  method: "GET",
  path: "/events",
  scope: "read",
  summary: "The events on record: first those that await someone, and then the latest",
  description: "Outside a series, you see of its treatment only that it has been released.",
  parameters: z.object(paging),
  response: z.object({
    page: z.int(),
    pages: z.int(),
    events: z.array(Event.extend({ stages: z.array(z.object({ series: z.string(), stage: z.string() })) })),
  }),
  async handle(context, { page, pageSize }) {
    const { rows, ...paged } = await eventRows(context, new SizedPage(page, pageSize));
    return { ...paged, events: rows };
  },
});

export const getEvent = endpoint({
  id: "getEvent",
  method: "GET",
  path: "/events/{eventId}",
  scope: "read",
  summary: "An event, and the changes that have been released for it. Never a proposal",
  parameters: OfEvent,
  response: Event.extend({
    changes: z.array(
      z.object({
        indexId: z.string(),
        effective: date.describe("It is made before the open on this day."),
        change: z.string().describe("add, delete, update, split, rights or capital_repayment."),
        lineId: z.string(),
        name: z.string(),
        clause: z.string(),
        explanation: z.string(),
      }),
    ),
  }),
  async handle({ workspace }, { eventId }) {
    const event = await readEvent(workspace.db, eventId);
    const { id: lineId, type, announcedOn, date: on } = event.facts;
    return {
      ...event,
      type,
      lineId,
      announcedOn,
      date: on,
      changes: await releasedChanges(workspace, event),
    };
  },
});

export const listEventFiles = endpoint({
  id: "listEventFiles",
  list: "releases",
  method: "GET",
  path: "/events/{eventId}/files",
  scope: "files",
  summary: "Each release of an event, latest first, with its files and whether they still stand",
  parameters: OfEvent,
  response: z.object({
    eventId: z.int(),
    releases: z.array(
      z.object({
        release: z.int(),
        series: z.string(),
        at: dateTime,
        files: z.array(z.object({ name: z.string(), sha256: z.string(), superseded: z.boolean() })),
      }),
    ),
  }),
  handle: async ({ workspace }, { eventId }) => ({
    eventId,
    releases: await eventReleases(workspace, eventId),
  }),
});

export const getEventFile = endpoint({
  id: "getEventFile",
  method: "GET",
  path: "/events/{eventId}/files/{file}",
  scope: "files",
  summary: "A file that was released for an event, byte for byte",
  parameters: OfEvent.extend({
    file: identifier.describe("Its name in the list."),
    release: number
      .optional()
      .describe("By default the latest that has the file. Each series has its own changes."),
  }),
  response: "file",
  async handle(context, { eventId, file, release }) {
    const found = (await eventReleases(context.workspace, eventId)).find(
      (own) => own.release === (release ?? own.release) && own.files.some(({ name }) => name === file),
    );
    if (!found) throw new Refusal("not-found", "There is no such file.");
    return download(await eventFile(context, String(found.release), file));
  },
});
