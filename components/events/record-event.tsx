"use client";

import type { ReactNode } from "react";
import { SECURITY_TYPES, UNDERLYING_INDICES } from "@/lib/market/line";
import {
  EVENT_FIELDS,
  MARKET_EVENT_TYPES,
  OFFERINGS,
  type EventField,
  type MarketEventType,
} from "@/lib/market/market-event";
import { EVENT_NAMES, eventFieldName, OFFERING_NAMES } from "@/lib/wording/explain-event";
import { securityName } from "@/lib/wording/explain-evidence";
import { CommandDialog } from "../commands/command-dialog";
import { useFields, type FieldSpec } from "../commands/use-fields";

const FRACTION = "Such as 85% or 0.85.";
const HINTS: Partial<Record<EventField, string>> = {
  acceptance: FRACTION,
  freeFloat: FRACTION,
  newShares: "Give either this or the ratio.",
  offeredShares: "Without any greenshoe, locked-up shares or tranche for domestic retail.",
  country: "A country's name or two-letter code.",
  underlying: "Needed only where Groundwork does not run that index.",
};
const PROMINENT: readonly EventField[] = ["otherId", "afterClose", "offering", "localListingOn"];

function specOf(type: MarketEventType, name: EventField, optional: boolean): FieldSpec {
  const { takes } = EVENT_FIELDS[type];
  const folded =
    optional && takes.length > 4 && !PROMINENT.includes(name) && !(name === "shares" && type !== "hfcaa");
  const spec = {
    name,
    optional,
    folded,
    label: eventFieldName(type, name),
    hint: HINTS[name],
    when: ["type", type],
  } as const;
  if (name === "offering")
    return {
      ...spec,
      kind: "select",
      optional: false,
      options: OFFERINGS.map((kind) => [kind, OFFERING_NAMES[kind]]),
    };
  if (name === "securityType")
    return { ...spec, kind: "select", options: SECURITY_TYPES.map((kind) => [kind, securityName(kind)]) };
  if (name === "underlying")
    return { ...spec, kind: "several", options: UNDERLYING_INDICES.map((index) => [index, index]) };
  const isNew = name === "id" ? type === "new_issue" : type === "spin_off";
  if (name === "id" || name === "otherId")
    return isNew ? { ...spec, kind: "text", hint: "Its id." } : { ...spec, kind: "line" };
  return {
    ...spec,
    kind: name === "afterClose" ? "check" : name === "date" || name.endsWith("On") ? "date" : "text",
  };
}

export function RecordEvent({ today }: { today: string }): ReactNode {
  const { values, file, controls, missing, clear } = useFields([
    {
      kind: "select",
      name: "type",
      label: "Event",
      options: MARKET_EVENT_TYPES.map((type) => [type, EVENT_NAMES[type].title]),
    },
    ...MARKET_EVENT_TYPES.flatMap((type) => [
      specOf(type, "id", false),
      { ...specOf(type, "announcedOn", false), initial: today },
      ...(["date", ...EVENT_FIELDS[type].needs] as const).map((name) => specOf(type, name, false)),
      ...EVENT_FIELDS[type].takes.map((name) => specOf(type, name, true)),
    ]),
    {
      kind: "file",
      name: "files",
      label: "Source document (optional)",
      hint: "The announcement, kept with the event.",
    },
  ]);
  return (
    <CommandDialog
      trigger={{ variant: "primary", children: "Record an event…" }}
      title="Record an event"
      description="Give the facts as they were announced. Nothing changes until its treatment has been approved and released."
      confirm="Record it"
      anyway="Record it anyway"
      blocked={missing}
      onCancel={clear}
      onConfirm={(send, done) =>
        send("record-event", values as { type: (typeof MARKET_EVENT_TYPES)[number] }, {
          files: file && { file },
          onDone: () => done("Event recorded"),
          goTo: ({ eventIds }) => `/events/${eventIds[0]}`,
        })
      }
    >
      {controls}
    </CommandDialog>
  );
}
