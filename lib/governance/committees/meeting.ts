import { z } from "zod";
import type { Queries } from "../../db/database";
import { manages, readCommittee, sitsOn, type Committee } from "./committee";
import { Refusal } from "../refusal";
import type { Actor } from "../roles";

export type MeetingState = "scheduled" | "sitting" | "minuted" | "cancelled";

export interface Meeting {
  id: number;
  series: string;
  title: string;
  scheduledFor: string;
  /** When it opened or, until it has, when it is scheduled to. */
  startsAt: string;
  state: MeetingState;
  attendeeIds: string[];
  guests: string;
  openedSeq: number | null;
  minutesHash: string | null;
  committee: Committee;
}

export const meetingNumber = z.int32("Give the meeting's number.");

type Filter = NonNullable<Parameters<Queries["meeting"]["findMany"]>[0]>["where"];

/** The earliest first. */
export async function listMeetings(db: Queries, where: Filter = {}): Promise<Meeting[]> {
  const committees = new Map<string, Committee>();
  const meetings: Meeting[] = [];
  const rows = await db.meeting.findMany({ where, orderBy: { id: "asc" } });
  const openings = await db.ledgerEntry.findMany({
    where: { seq: { in: rows.flatMap(({ openedSeq }) => openedSeq ?? []) } },
    select: { seq: true, at: true },
  });
  for (const { startsAt, closedAt, ...row } of rows) {
    const committee = committees.get(row.series) ?? (await readCommittee(db, row.series));
    committees.set(row.series, committee);
    const state = row.minutesHash
      ? "minuted"
      : closedAt
        ? "cancelled"
        : row.openedSeq === null
          ? "scheduled"
          : "sitting";
    const scheduledFor = startsAt.toISOString();
    const opened = openings.find(({ seq }) => seq === row.openedSeq);
    meetings.push({ ...row, scheduledFor, startsAt: opened?.at ?? scheduledFor, state, committee });
  }
  return meetings.sort((a, b) => a.startsAt.localeCompare(b.startsAt));
}

export async function readMeeting(db: Queries, id: number): Promise<Meeting> {
  const [meeting] = meetingNumber.safeParse(id).success ? await listMeetings(db, { id }) : [];
  if (!meeting) throw new Refusal("not-found", "There is no such meeting.");
  return meeting;
}

export function whyNotConvene(committee: Committee, actor: Actor): string | null {
  return sitsOn(committee, actor) || manages(committee, actor)
    ? null
    : `This is for the committee and the managers of ${committee.series}.`;
}

export function whyNotConduct({ committee, state }: Meeting, actor: Actor): string | null {
  return (
    whyNotConvene(committee, actor) ??
    (state === "minuted" || state === "cancelled" ? "The meeting has been closed." : null)
  );
}
