import { z } from "zod";
import { BadCell } from "../../../intake/cells";
import { TABLE_SPECS } from "../../../intake/table-kinds";
import type { Column } from "../../../intake/table-spec";
import { OUTSIDE_YEARS } from "../../../market/calendar-date";
import {
  checkEvent,
  MARKET_EVENT_TYPES,
  type EventField,
  type MarketEvent,
} from "../../../market/market-event";
import { eventFieldName } from "../../../wording/explain-event";
import { command } from "../../command";
import { recordEvents } from "../record-events";
import { attachment, storableText } from "../../fields";
import { Refusal } from "../../refusal";

const COLUMNS = Object.entries(TABLE_SPECS.announcements.columns) as [EventField, Column<unknown>][];
const written = z.union([storableText(300), z.number(), z.boolean(), z.array(storableText(100))]).optional();
const Fields = z.object(
  Object.fromEntries(COLUMNS.map(([field]) => [field, written])) as Record<EventField, typeof written>,
);

/** Each field is read as the same column of a file would be. */
export const recordEvent = command({
  name: "record-event",
  permission: "prepare",
  input: Fields.extend({
    type: z.enum(MARKET_EVENT_TYPES),
    despiteDoubts: z.boolean().optional() /** Its source document. */,
    files: attachment,
  }),
  prepare(input, { workspace }) {
    const refuse = (field: EventField, cause: string): never => {
      throw new Refusal("invalid", `“${eventFieldName(input.type, field)}” ${cause}.`);
    };
    const fields = COLUMNS.flatMap(([field, { read, required }]) => {
      const cell = [input[field] || []].flat().join(";");
      if (cell === "" && input[field] !== 0) return required ? refuse(field, "is needed") : [];
      const value = read(cell || "0");
      return value instanceof BadCell
        ? refuse(field, value.cause === OUTSIDE_YEARS ? `is ${cell}, which ${value.cause}` : value.cause)
        : [[field, value] as const];
    });
    const facts = Object.fromEntries(fields) as unknown as MarketEvent;
    const fault = checkEvent(facts);
    if (fault) refuse(fault.field, fault.cause);
    return recordEvents(workspace, [{ facts }], {
      despiteDoubts: input.despiteDoubts,
      source: input.files.file,
    });
  },
});
