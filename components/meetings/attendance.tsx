import type { ReactNode } from "react";
import type { Context } from "@/lib/governance/command";
import { describeQuorum } from "@/lib/governance/committees/attendance";
import { isInsider, sitsOn } from "@/lib/governance/committees/committee";
import { whyNotConduct, type Meeting } from "@/lib/governance/committees/meeting";
import { roleTitles } from "@/lib/governance/roles";
import { listPeople } from "@/lib/queries/people";
import { FormDialog } from "../commands/form-dialog";
import { Badge } from "../ui/badge";
import { Card } from "../ui/card";
import { Row, Rows } from "../ui/rows";

export async function Attendance({
  meeting,
  context: { workspace, actor },
}: {
  meeting: Meeting;
  context: Context;
}): Promise<ReactNode> {
  const { id, committee, attendeeIds, guests, state } = meeting;
  const people = (await listPeople(workspace)).filter(
    (person) => person.active && isInsider(committee, person),
  );
  people.sort((a, b) => Number(sitsOn(committee, b)) - Number(sitsOn(committee, a)));
  const sitting = state === "sitting";
  return (
    <Card
      title="Attendance"
      description={
        sitting
          ? (await describeQuorum(workspace, meeting)).join(" ")
          : "Recording it opens the meeting. The minutes run from then."
      }
      actions={
        <FormDialog
          key={attendeeIds.join()}
          command="record-attendance"
          given={{ meetingId: id }}
          fields={[
            {
              kind: "several",
              name: "attendeeIds",
              label: "Present",
              options: people.map((person) => [person.id, person.name]),
              initial: sitting ? attendeeIds : [actor.id],
            },
            { kind: "text", name: "guests", label: "Guests", optional: true, initial: guests },
          ]}
          trigger={{
            variant: sitting ? "secondary" : "primary",
            children: "Record attendance…",
            blocked: whyNotConduct(meeting, actor),
          }}
          title="Who is present"
          description="Record it again if someone joins later."
          confirm="Record it"
          done="Attendance recorded"
        />
      }
    >
      <Rows>
        {[
          ...people.map((person) => (
            <Row
              key={person.id}
              actions={
                sitting &&
                (attendeeIds.includes(person.id) ? <Badge tone="good">Present</Badge> : <Badge>Absent</Badge>)
              }
            >
              <p>
                <span className="font-medium">{person.name}</span>{" "}
                <span className="text-muted">
                  {person.id === committee.chairId ? "Chair" : roleTitles(person.roles)}
                </span>
              </p>
            </Row>
          )),
          guests && <Row key="guests">Guests: {guests}</Row>,
        ]}
      </Rows>
    </Card>
  );
}
