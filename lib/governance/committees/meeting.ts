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
  startsAt: string;
  state: MeetingState;
  attendeeIds: string[];
  guests: string;
  openedSeq: number | null;
  minutesHash: string | null;
  committee: Committee;
}

export const meetingNumber = z.int32("Give the meeting's number.");

/** The earliest first. */
export async function listMeetings(db: Queries, where: { id?: number } = {}): Promise<Meeting[]> {
  const committees = new Map<string, Committee>();
  const meetings: Meeting[] = [];
  for (const { startsAt, closedAt, ...row } of await db.meeting.findMany({
    where,
    orderBy: { startsAt: "asc" },
  })) {
    const committee = committees.get(row.series) ?? (await readCommittee(db, row.series));
    committees.set(row.series, committee);
    const state = row.minutesHash
      ? "minuted"
      : closedAt
        ? "cancelled"
        : row.openedSeq === null
          ? "scheduled"
          : "sitting";
    meetings.push({ ...row, startsAt: startsAt.toISOString(), state, committee });
  }
  return meetings;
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
