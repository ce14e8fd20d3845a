import type { ReactNode } from "react";
import { APPEAL_OUTCOMES, STANDINGS } from "@/lib/governance/appeals/appeals";
import { may, type Actor } from "@/lib/governance/roles";
import type { AppealRow } from "@/lib/queries/appeals";
import { day, upperFirst } from "@/lib/wording/format";
import { FormDialog } from "../commands/form-dialog";
import { Signature } from "../ui/signature";
import { Thread } from "../committees/thread";
import { Badge } from "../ui/badge";
import { Link } from "../ui/link";
import { Row } from "../ui/rows";

const LABELS: Readonly<Record<string, string>> = { ...STANDINGS, ...APPEAL_OUTCOMES };

export function Appeal({ appeal, actor }: { appeal: AppealRow; actor: Actor }): ReactNode {
  const {
    id,
    kind,
    appellant,
    standing,
    organisations,
    grounds,
    receivedOn,
    handler,
    decision,
    independent,
    matter,
    documents,
  } = appeal;
  const title = `${kind === "appeal" ? "Appeal" : "Complaint"} from ${appellant}`;
  return (
    <Row
      id={id}
      actions={
        <>
          {may(actor, "handle") && (
            <FormDialog
              command="add-appeal-document"
              given={{ appealId: id }}
              fields={[
                { kind: "text", name: "text", label: "What it is" },
                { kind: "file", name: "files", label: "Document" },
              ]}
              trigger={{ size: "small", children: "Add a document…" }}
              title={title}
              description="It is kept exactly as it is, and cannot be removed."
              confirm="Add it"
              done="On the record"
            />
          )}
          {!decision && may(actor, "administer") && (
            <FormDialog
              command="assign-appeal"
              given={{ appealId: id }}
              fields={[
                {
                  kind: "select",
                  name: "handlerId",
                  label: "Handler",
                  options: independent,
                  initial: independent.find(([person]) => person === handler?.id)?.[0],
                },
              ]}
              trigger={{
                size: "small",
                children: handler ? "Reassign…" : "Assign…",
                blocked:
                  independent.length > 0
                    ? null
                    : "Everyone took part in what it is about. Add someone who did not.",
              }}
              title={title}
              description="Only people who took no part in what it is about are offered."
              confirm="Assign"
              done="Assigned"
            />
          )}
          {!decision && handler?.id === actor.id && (
            <FormDialog
              command="decide-appeal"
              given={{ appealId: id }}
              fields={[
                {
                  kind: "select",
                  name: "outcome",
                  label: "Outcome",
                  options: Object.entries(APPEAL_OUTCOMES),
                },
                { kind: "reason", name: "resolution", label: "Reasons" },
              ]}
              trigger={{ size: "small", variant: "primary", children: "Decide…" }}
              title={title}
              description="Upholding it changes no index by itself. It leaves a follow-up for the index managers."
              confirm="Record the decision"
              done="On the record"
            />
          )}
        </>
      }
    >
      <p className="font-medium">
        {title}{" "}
        <Badge tone={decision ? "neutral" : "caution"}>
          {decision ? LABELS[decision.outcome] : handler ? `With ${handler.name}` : "Not assigned"}
        </Badge>
      </p>
      <p className="text-[13px] text-muted">
        <Link href={matter.href} className="underline hover:text-accent">
          {upperFirst(matter.title)}
        </Link>{" "}
        · Received on {day(receivedOn)} · {LABELS[standing]}
        {organisations && `: ${organisations.split(/\s*\n\s*/).join("; ")}`}
      </p>
      <p className="max-w-3xl whitespace-pre-line">{grounds}</p>
      <Thread remarks={documents} files="/api/appeals/document?id=" className="px-0" />
      {decision && <Signature by={handler ?? undefined} at={decision.at} text={decision.resolution} />}
    </Row>
  );
}
