import type { ReactNode } from "react";
import type { Context } from "@/lib/governance/command";
import { whyNotConduct, type Meeting } from "@/lib/governance/committees/meeting";
import { draftMinutes } from "@/lib/governance/committees/minutes";
import { whyNotPermitted } from "@/lib/governance/roles";
import { FormDialog } from "../commands/form-dialog";
import { Card } from "../ui/card";
import { DownloadLink } from "../ui/download-link";

export async function Minutes({
  meeting,
  context,
}: {
  meeting: Meeting;
  context: Context;
}): Promise<ReactNode> {
  const { id, state, minutesHash } = meeting;
  const { workspace, actor } = context;
  if (state === "cancelled") return <p>The meeting was cancelled.</p>;
  const text = minutesHash
    ? (await workspace.blobs.bytes(minutesHash)).toString()
    : await draftMinutes(workspace, meeting);
  return (
    <Card
      title={minutesHash ? "As filed" : "Draft"}
      description={
        minutesHash
          ? "Their hash is in the decision log."
          : "From the decision log. Add the discussion, then file them."
      }
      actions={
        minutesHash ? (
          <DownloadLink
            href={`/api/meetings/${id}/minutes`}
            about="Minutes"
            format="Text"
            blocked={whyNotPermitted(actor, "download")}
          />
        ) : (
          <FormDialog
            command="close-meeting"
            place="wide"
            given={{ meetingId: id }}
            fields={[{ kind: "code", name: "minutes", label: "Minutes", initial: text }]}
            trigger={{
              variant: "primary",
              children: "Edit and file…",
              blocked:
                whyNotConduct(meeting, actor) ??
                (state === "scheduled" ? "Record who is present first." : null),
            }}
            title="File the minutes"
            description="This closes the meeting. They cannot be edited afterwards. Any vote or decision whose entry they do not cite, such as one that arrives while you write, is added below them."
            confirm="File them"
            done="Minutes filed"
          />
        )
      }
    >
      <p className="px-4 py-3 text-[13px] leading-relaxed wrap-anywhere whitespace-pre-line">{text}</p>
    </Card>
  );
}
