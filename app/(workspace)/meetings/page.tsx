import type { Metadata } from "next";
import type { ReactNode } from "react";
import { FormDialog } from "@/components/commands/form-dialog";
import { Badge, type Tone } from "@/components/ui/badge";
import { buttonStyle } from "@/components/ui/button-style";
import { Card } from "@/components/ui/card";
import { Link } from "@/components/ui/link";
import { PageHeader } from "@/components/ui/page-header";
import { Row, Rows } from "@/components/ui/rows";
import { guardPage } from "@/lib/auth/guard-page";
import { isInsider } from "@/lib/governance/committees/committee";
import {
  listMeetings,
  whyNotConduct,
  whyNotConvene,
  type MeetingState,
} from "@/lib/governance/committees/meeting";
import { readClocks } from "@/lib/governance/rulebooks/today";
import { listCommittees } from "@/lib/queries/committees";
import { localMoment, zoneName } from "@/lib/wording/format";

export const metadata: Metadata = { title: "Meetings" };

const STATES: Readonly<Record<MeetingState, [Tone, string, action: string | null]>> = {
  scheduled: ["neutral", "Scheduled", "Open the agenda"],
  sitting: ["accent", "Sitting", "Join"],
  minuted: ["good", "Minuted", "Read the minutes"],
  cancelled: ["neutral", "Cancelled", null],
};

export default async function MeetingsPage(): Promise<ReactNode> {
  const { workspace, actor } = await guardPage("read");
  const convened = (await listCommittees(workspace)).filter((committee) => !whyNotConvene(committee, actor));
  const meetings = (await listMeetings(workspace.db)).filter(({ committee }) => isInsider(committee, actor));
  const { zoneOf } = await readClocks(workspace);
  const coming = meetings.filter(({ state }) => state === "scheduled" || state === "sitting");
  const lists = [
    ["Coming", "No meeting of yours is scheduled.", coming],
    [
      "Past",
      "The minutes of past meetings are kept here.",
      meetings.filter((meeting) => !coming.includes(meeting)).reverse(),
    ],
  ] as const;
  return (
    <>
      <PageHeader
        title="Meetings"
        description="A large-type agenda of what needs judgement, with votes as they arrive and minutes drafted from the log."
        actions={
          convened.length > 0 && (
            <FormDialog
              command="schedule-meeting"
              fields={[
                {
                  kind: "select",
                  name: "series",
                  label: "Committee",
                  options: convened.map(({ series }) => [series, `${series} (${zoneName(zoneOf(series))})`]),
                },
                { kind: "text", name: "title", label: "Title", initial: "Committee meeting" },
                { kind: "date", name: "date", label: "Date", initial: convened[0]?.today },
                { kind: "time", name: "time", label: "Time", initial: "09:00" },
                {
                  kind: "select",
                  name: "zone",
                  label: "Time zone",
                  options: [
                    ["series", "The committee’s own"],
                    ["UTC", "UTC"],
                  ],
                },
              ]}
              trigger={{ variant: "primary", children: "Schedule a meeting…" }}
              title="Schedule a meeting"
              description="Its agenda is whatever is before the committee when it is opened."
              confirm="Schedule it"
              done="Meeting scheduled"
            />
          )
        }
      />
      {lists.map(([title, none, own]) => (
        <Card key={title} title={title}>
          <Rows none={none}>
            {own.map((meeting) => {
              const [tone, label, action] = STATES[meeting.state];
              const cancel = meeting.state === "scheduled" && !whyNotConduct(meeting, actor) && (
                <FormDialog
                  command="close-meeting"
                  given={{ meetingId: meeting.id }}
                  fields={[]}
                  trigger={{ size: "small", children: "Cancel…" }}
                  title="Cancel this meeting"
                  description={meeting.title}
                  confirm="Cancel the meeting"
                  confirmVariant="danger"
                  done="Meeting cancelled"
                />
              );
              return (
                <Row
                  key={meeting.id}
                  actions={
                    <>
                      {cancel}
                      {action && (
                        <Link
                          href={`/meetings/${meeting.id}`}
                          className={buttonStyle({
                            size: "small",
                            variant: own === coming ? "primary" : "secondary",
                          })}
                        >
                          {action}
                        </Link>
                      )}
                    </>
                  }
                >
                  <p>
                    <span className="font-medium">{meeting.title}</span> <Badge tone={tone}>{label}</Badge>
                  </p>
                  <p className="text-[13px] text-muted">
                    {meeting.series}, {localMoment(meeting.startsAt, zoneOf(meeting.series))}
                  </p>
                </Row>
              );
            })}
          </Rows>
        </Card>
      ))}
    </>
  );
}
